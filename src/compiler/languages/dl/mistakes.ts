// Words DL's syntax errors.
import { parse } from "../../../../generated/parsers/dl.js";
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { expected, misspelt, unclosed, unopened } from "../../syntax/advice.ts";
import type { Explanation, Grammar } from "../../syntax/run-grammar.ts";
import type { Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";
import { borrowed, isComparison, isVariable } from "./foreign.ts";
import { dl } from "./language.ts";

type Expected = "value" | "form" | "integer" | "name" | "equals" | "in" | "then" | "else" | "close" | "end";

export const grammar: Grammar<Expected> = { parse, tokens: dl.tokens, explain };

const JOINTS = ["in", "then", "else"];
const FORMS = dl.tokens.keywords.filter((keyword) => !JOINTS.includes(keyword));

const EXTRA_OPERAND = new Map([
  ["add", "To add more, nest: `(add a (add b c))`."],
  ["call", "A function takes one argument. For two, nest: `(call (call f a) b)`."],
]);

/** Where the parser stopped, and in which form. */
interface Place extends Stuck<Expected> {
  /** What was found, with the digits after a sign. */
  readonly word: Span;
  /** The token after that. */
  readonly next: string;
  readonly keyword: string;
  readonly shape: string;
}

function explain(stuck: Stuck<Expected>, around: Surroundings): Explanation<Expected> {
  const { span, opened } = stuck;
  const token = around.after(span.source.span(span.start));
  const word = token?.kind === "number" ? token : span;
  const keyword = (opened && around.after(opened)?.text) ?? "";
  const place = { ...stuck, word, next: around.after(word)?.text ?? "", keyword, shape: shapeOf(keyword) };
  const mayBeForeign = token?.kind !== "number" && !/^(name|equals|integer)$/.test(stuck.expected);
  const problem = (mayBeForeign && borrowed(span)) || describe(place, around);
  return { ...problem, causes: consequencesOf(place, around) };
}

/** After a mistake, parts may stand in the wrong form, so that the forms around seem to have too many or too few. */
function consequencesOf(place: Place, { imbalance }: Surroundings): Explanation<Expected>["causes"] {
  const { expected, span, opened, word, keyword } = place;
  // These leave every part where it was meant to be: a bare number, or one of several `)` that are missing.
  if (expected === "value" && isNumber(word) && keyword !== "function") return undefined;
  if (expected === "close" && imbalance > 1) return undefined;
  const isContained = staysInItsForm(place, imbalance);
  return (later) => {
    if (later.opened?.start === opened?.start) return !isContained || later.found !== "";
    if (isContained || (later.opened?.start ?? -1) >= span.start) return false;
    const lacksJoint = JOINTS.includes(later.expected) && imbalance !== 0;
    return lacksJoint || /^(close|end)$/.test(later.expected) || ["", ")", ...JOINTS].includes(later.found);
  };
}

/** A wrong word moves no bracket. A comparison stands for two operands, and a keyword may lack its `(`. */
function staysInItsForm({ expected, found }: Place, imbalance: number): boolean {
  if (found === "(") return expected !== "close" && (expected === "form" ? imbalance === 0 : imbalance >= 0);
  return !["", ")", ...JOINTS, ...FORMS].includes(found) && !isComparison(found);
}

function isNumber(word: Span): boolean {
  return /^[-+]?\d+$/.test(textOf(word));
}

function shapeOf(keyword: string): string {
  const form = dl.keywords.get(keyword)?.form;
  return form ? `The form is \`${form}\`.` : "A program is one expression, such as `(add (val 1) (val 2))`.";
}

function describe(place: Place, around: Surroundings): Problem {
  const { found, span, word, next, keyword, shape } = place;
  const number = isNumber(word) ? `A number is written \`(val ${textOf(word)})\`.` : undefined;
  if (found === "" && place.opened) {
    const outermost = around.bracketsAround(span)[0] ?? place.opened;
    const suspect = around.suspectBracket(outermost);
    if (suspect || place.expected === "close") return unclosed(place, around, suspect);
  }
  if (found === ")" && around.imbalance < 0 && place.opened && (next === "(" || JOINTS.includes(next)))
    return {
      span,
      message: `this \`)\` closes \`${keyword}\` too soon`,
      hint: shape,
      fix: rewrite(span, ""),
    };

  switch (place.expected) {
    case "value":
      return (
        bareOperand(place) ??
        missingArgument(place, around) ??
        (keyword ? undefined : unopened(place)) ??
        expected(keyword ? `another operand of \`${keyword}\`` : "an expression", place, shape)
      );
    case "form":
      if (found === "(") {
        const second = around.find(
          "after",
          span,
          (token) => around.bracketAround(token)?.start === place.opened!.start,
        );
        const infix = second && borrowed(second);
        if (infix) return infix;
      }
      if (found === "(" || number) {
        const hint =
          "Brackets do not group: each pair is one form. To call a function, write `(call f argument)`.";
        return expected("a keyword", place, number ?? hint);
      }
      return unknownForm(place);
    case "integer":
      if (found === "-" && isName(next)) {
        const hint =
          "DL cannot negate a variable directly: count down from it, and add `(val -1)` at each step.";
        return { span, message: "`val` takes only a number that is written out", hint };
      }
      if (found === "(")
        return expected("an integer after `val`", place, "Any other form needs no `val` around it.");
      if (!isName(found)) return expected("an integer after `val`", place, shape);
      return {
        ...expected("an integer after `val`", place, readAdvice(found)),
        fix: isVariable(span) ? rewrite(around.before(span)!, "var") : undefined,
      };
    case "name":
      if (keyword === "var" && number) return expected("a name after `var`", place, number);
      if (keyword === "set" && found === "(" && next === "at")
        return {
          span,
          message: "an array's items cannot be changed",
          hint: "Make a new array, with `arr` or `gen`.",
        };
      return expected(
        `a name after \`${keyword}\``,
        place,
        `The name stands bare, with no brackets. ${shape}`,
      );
    case "equals":
      if (!isName(found)) return expected("`=` after the name", place, shape);
      return expected(
        "`=` after the name",
        place,
        "A name is one word, and a function is `(let f = (function x ...) in ...)`.",
      );
    case "in": {
      const hint =
        next === "="
          ? "A `let` binds one name. For more, nest: `(let x = a in (let y = b in body))`."
          : `${found === ")" ? "Whatever uses the variable goes inside its `let`. " : ""}${shape}`;
      return (next === "=" ? undefined : misspelt(span, ["in"])) ?? expected("`in`", place, hint);
    }
    case "then":
    case "else":
      return misspelt(span, [place.expected]) ?? expected(`\`${place.expected}\``, place, shape);
    case "close":
      return overfull(place, around);
    case "end": {
      const hint =
        "A program is one expression. To run several, wrap them in `(block ...)`; or is there a `)` too many above?";
      return unopened(place) ?? expected("the end of the program", place, hint);
    }
  }
}

function isName(word: string): boolean {
  return /^[\p{ID_Start}_]/u.test(word) && !JOINTS.includes(word);
}

function readAdvice(name: string): string {
  return /^(true|false)$/.test(name)
    ? "DL has no booleans: write `(val 1)` and `(val 0)`."
    : `To read a variable, write \`(var ${name})\`.`;
}

function unknownForm(place: Place): Problem {
  const { found, span } = place;
  if (JOINTS.includes(found))
    return expected("a form", place, `\`${found}\` has no bracket of its own. ${shapeOf(found)}`);
  const hint = `To read the variable write \`(var ${found})\`; to call it, \`(call (var ${found}) argument)\`.`;
  return (
    (isVariable(span) ? undefined : misspelt(span, FORMS)) ??
    expected("a keyword such as `add`, `let` or `call`", place, isName(found) ? hint : undefined)
  );
}

function missingArgument(place: Place, around: Surroundings): Problem | undefined {
  if (place.keyword !== "call" || place.found !== ")" || around.before(place.span)?.text !== ")")
    return undefined;
  return expected(
    "the argument of `call`",
    place,
    "Every function takes one. If it needs none, pass `(val 0)`.",
  );
}

/** A number or name where a whole form belongs. */
function bareOperand({ word: span, next, keyword }: Place): Problem | undefined {
  const word = textOf(span);
  if (isNumber(span)) {
    const fix = rewrite(span, `(val ${word})`);
    return { span, message: "a number cannot stand bare", hint: `Write \`(val ${word})\`.`, fix };
  }
  if (word === "=" && keyword === "set")
    return { span, message: "`set` takes no `=`", hint: shapeOf("set"), fix: rewrite(span, "") };
  if (!isName(word)) return undefined;
  if (FORMS.includes(word) && next !== ")") {
    const fix = rewrite(span.source.span(span.start), "(");
    return { span, message: `a \`(\` is missing before \`${word}\``, hint: shapeOf(word), fix };
  }
  if (keyword === "function" && next !== ")") {
    const hint = `For more, nest functions: \`(function a (function ${word} ...))\`, and call with \`(call (call f x) y)\`. Its name comes from a \`let\`.`;
    return { span, message: "a function has one parameter", hint };
  }
  return {
    span,
    message: "a name cannot stand bare",
    hint: readAdvice(word),
    fix: rewrite(span, `(var ${word})`),
  };
}

/** A form is complete, but something other than its `)` follows. */
function overfull(place: Place, around: Surroundings): Problem {
  const { found, span, keyword, shape } = place;
  if (keyword === "val" && found === ".") return { span, message: "DL has only whole numbers" };
  const suspect = around.imbalance > 0 ? around.suspectBracket(place.opened!, span.start) : undefined;
  const isLeaf = keyword === "val" || keyword === "var";
  if (JOINTS.includes(found) || (isLeaf && found === "(") || suspect) return unclosed(place, around, suspect);
  if (found !== "(") return expected("`)`", place, shape);
  const advice = EXTRA_OPERAND.get(keyword) ?? "To run several expressions, wrap them in `(block ...)`.";
  const doubt = around.imbalance > 0 ? ", or lacks its `)`" : "";
  return { span, message: `\`${keyword}\` has one operand too many${doubt}`, hint: `${shape} ${advice}` };
}
