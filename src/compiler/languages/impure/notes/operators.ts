// Operators that mean something else in mathematics, in Python or in the original interpreter.
import { rewrite, type Note } from "../../../diagnostics/problem.ts";
import { joinSpans, textOf } from "../../../source/source.ts";
import { withoutBrackets, type Node, type Operators } from "../resolved.ts";
import { libraryName, type Survey } from "../survey.ts";
import type { Usage } from "../usage.ts";
import {
  COMPARISON,
  countOf,
  isWrittenIn,
  libraryCallee,
  LOGICAL,
  quote,
  signOf,
  split,
  words,
} from "./shapes.ts";

const BITWISE = words("& | << >>");

const TYPE_NAMES = new Map(
  Object.entries({ string: "str", integer: "int", vector: "list", dictionary: "dict", boolean: "bool" }),
);

export function* misreadOperators(usage: Usage, survey: Survey): Iterable<Note | undefined> {
  const runs = usage.all("operators").map(({ node }) => node);
  // Who works on bits knows what `^` is.
  const usesBits = runs.some((run) => countOf(BITWISE, run) > 0);
  // A comparison by itself is in doubt only if it may be of what one of these gives.
  const fewest = usage.globals.has("input") || usage.globals.has("type") ? 1 : 2;

  /** The library function that gave a value, or all the values of a variable. */
  function sourceOf(node: Node): string | undefined {
    if (node.kind !== "name") return libraryCallee(node, survey);
    const { writes } = usage.variableOf(node);
    const [first] = writes;
    const isOnly = writes.length === 1 && (node.local || !survey.isOpenEnded);
    return isOnly && first!.value ? libraryCallee(first!.value, survey) : undefined;
  }

  function neverEqual(text: Node, other: Node, run: Node): Note | undefined {
    const source = sourceOf(text);
    const note = {
      span: run.span,
      code: "never-equal",
      message: `these are never equal: \`${source}\` gives a string`,
    };
    if (source === "input" && /^(integer|float)$/.test(other.kind))
      return { ...note, hint: "Make it a number first: `int(input())`." };
    if (source !== "type") return undefined;
    const isType = other.kind === "name" && (libraryName(other, survey) ?? survey.classes.has(other.text));
    const meant = isType ? other.text : other.kind === "constant" && TYPE_NAMES.get(String(other.value));
    if (!meant) return undefined;
    const fix = isWrittenIn(other, run) ? rewrite(other.span, `"${meant}"`) : undefined;
    return { ...note, hint: `Compare it with \`"${meant}"\`, or use \`isinstance\`.`, fix };
  }

  for (const run of runs) {
    for (let index = 0; index < run.operators.length; index++) {
      const operator = run.operators[index];
      if (operator === "^" && !usesBits) yield caretAsPower(run, index);
      if (operator === "**") yield negatedPower(run, index);
      if (operator === "**" || operator === "/") yield splitFraction(run, index);
    }
    if (countOf(COMPARISON, run) < fewest) continue;
    for (const test of split(run, LOGICAL)) {
      if (countOf(COMPARISON, test) < fewest) continue;
      const sides = split(test, COMPARISON);
      const signs = (test as Operators).operators.filter((operator) => COMPARISON.has(operator));
      const [left, right] = sides.map(withoutBrackets) as [Node, Node];
      if (sides.length > 2) yield chainedComparison(test, sides, signs);
      else if (/^([=!]=|is)$/.test(signs[0]!))
        yield neverEqual(left, right, test) ?? neverEqual(right, left, test);
    }
  }
}

function chainedComparison(
  run: Node,
  [, middle, last]: readonly Node[],
  [first, second]: readonly string[],
): Note | undefined {
  // `a < b == flag` compares two booleans, as it seems to.
  const isChain = /^[<>]/.test(second!) || (first === second && last!.kind !== "constant");
  if (!isChain) return undefined;
  const isSimple = middle!.parts.length === 0 && isWrittenIn(middle!, run);
  return {
    span: run.span,
    code: "chained-comparison",
    message: `comparisons do not chain: this compares \`True\` or \`False\` with \`${quote(last!, "the last value")}\``,
    hint: `Join two of them: \`a ${first} b && b ${second} c\`.`,
    fix: isSimple ? rewrite(middle!.span, `${textOf(middle!.span)} && ${textOf(middle!.span)}`) : undefined,
  };
}

function caretAsPower(run: Operators, index: number): Note | undefined {
  const [base, exponent] = [run.parts[index]!, run.parts[index + 1]!];
  const textIn = (node: Node): string => (node.kind === "integer" || node.kind === "float" ? node.text : "");
  if (!/^(2|10)$|\./.test(textIn(base)) && !/^[23]$|\./.test(textIn(exponent))) return undefined;
  const sign = signOf(run, index);
  const hint = "A power is written `**`.";
  return {
    span: sign ?? run.span,
    code: "xor-as-power",
    message: "`^` is the exclusive or of bits",
    hint,
    fix: sign && rewrite(sign, "**"),
  };
}

function negatedPower(run: Operators, index: number): Note | undefined {
  const [base, exponent] = [run.parts[index]!, run.parts[index + 1]!];
  const isEven = exponent.kind === "integer" && /^\d*[02468]$/.test(exponent.text);
  if (!isEven || base.kind !== "prefix" || base.operator !== "-" || base.parts[0].kind === "integer")
    return undefined;
  if (!signOf(run, index)) return undefined;
  const [span, meant] = [joinSpans(base.span, exponent.span), joinSpans(base.parts[0].span, exponent.span)];
  return {
    span,
    code: "negated-power",
    message: "the `-` is applied before the power, so it has no effect",
    hint: "To negate the power, write `-(x ** 2)`.",
    fix: rewrite(meant, `(${textOf(meant)})`),
  };
}

/** In `9 ** 1/2` and `6 / 2/3`, the fraction looks like one number. */
function splitFraction(run: Operators, index: number): Note | undefined {
  const { parts, operators } = run;
  const [top, bottom] = [parts[index + 1]!, parts[index + 2]];
  if (operators[index + 1] !== "/" || top.kind !== "integer" || !signOf(run, index + 1)) return undefined;
  const fraction = joinSpans(top.span, bottom!.span);
  const isSetApart = /^ \d+\/\d+$/.test(fraction.source.text.slice(fraction.start - 1, fraction.end));
  if (!isSetApart && !(operators[index] === "**" && top.text === "1")) return undefined;
  const [sign, text] = [operators[index]!, textOf(fraction)];
  return {
    span: fraction,
    code: "split-fraction",
    message: `\`${text}\` is not one number: the \`${sign}\` takes only \`${top.text}\``,
    hint: `Write \`${sign} (${text})\`.`,
    fix: rewrite(fraction, `(${text})`),
  };
}
