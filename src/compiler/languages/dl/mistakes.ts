// Words DL's syntax errors.
import { parse } from "../../../../generated/parsers/dl.js";
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import {
  adviceTable,
  expected,
  foreign,
  justAfter,
  misspelt,
  unclosed,
  unopened,
} from "../../syntax/advice.ts";
import type { Explanation, Grammar } from "../../syntax/run-grammar.ts";
import type { Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";
import { dl } from "./language.ts";

type Expected = "value" | "form" | "integer" | "name" | "equals" | "in" | "then" | "else" | "close" | "end";

export const grammar: Grammar<Expected> = { parse, tokens: dl.tokens, explain };

const JOINTS = ["in", "then", "else"];
const FORMS = dl.tokens.keywords.filter((keyword) => !JOINTS.includes(keyword));

const FOREIGN = adviceTable({
  "+": "Write `(add a b)`.",
  "- sub minus dec neg": "Add a negative number: `(add (var n) (val -1))`.",
  "* / % mul mult div mod": "The only arithmetic is `add`. Build the rest by recursion.",
  "< <= > >= == != eq le lt gt ge": "`if` compares its first two operands itself: `(if a b then t else e)`.",
  "lambda fn fun def define": "Write `(function x body)`, and name it with `let`.",
  "begin do seq": "Write `(block first second ...)`.",
  "print println display return": "A program prints its own value, and a function gives that of its body.",
  "while for loop": "Repeat by recursion: write a function that calls itself.",
  "len length size": "An array does not tell its length: keep that in a variable.",
  "list array": "An array is `(arr a b ...)`.",
  letrec: "Write `let`: a function sees the name that it is given.",
  ",": "Only white space separates operands.",
  "[ ] { }": "The only brackets are `(` and `)`. An array is `(arr a b ...)`.",
  "\" '": "There are no strings. A name is written without quotes.",
  "#": "A comment starts with `//` or `;`.",
});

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
  const problem = (mayBeForeign && foreign(span, "DL", FOREIGN)) || describe(place, around);

  // These leave every bracket where it was meant to be: a bare operand, or one of several `)` that are missing.
  const isBare = stuck.expected === "value" && /^[-+]?\d+$/.test(textOf(word)) && keyword !== "function";
  if (isBare || (stuck.expected === "close" && around.imbalance > 1)) return problem;
  // Otherwise parts may now stand in the wrong form, and any form around could seem to have too many or too few.
  const isMisfit = (later: Stuck<Expected>): boolean =>
    /^(close|end)$/.test(later.expected) ||
    /^(\)|in|then|else|)$/.test(later.found) ||
    later.opened?.start === opened?.start;
  const isContained =
    around.imbalance === 0 &&
    /^(form|integer|name|equals)$/.test(stuck.expected) &&
    FOREIGN.get(stuck.found) !== FOREIGN.get("<");
  const mayHaveMoved = ({ opened: other }: Stuck): boolean =>
    isContained ? other?.start === opened?.start : (other?.start ?? -1) < span.start;
  return { ...problem, causes: (later) => mayHaveMoved(later) && isMisfit(later) };
}

function shapeOf(keyword: string): string {
  const form = dl.keywords.get(keyword)?.form;
  return form ? `The form is \`${form}\`.` : "A program is one expression, such as `(add (val 1) (val 2))`.";
}

function describe(place: Place, around: Surroundings): Problem {
  const { found, span, word, next, keyword, shape } = place;
  const number = /^[-+]?\d+$/.test(textOf(word))
    ? `A number is written \`(val ${textOf(word)})\`.`
    : undefined;
  if (found === "" && place.opened) {
    const outermost = around.bracketsAround(span)[0] ?? place.opened;
    const suspect = around.suspectBracket(outermost);
    if (suspect || place.expected === "close") return unclosed(place, suspect);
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
        const second = around
          .between(span.end)
          .find((token) => around.bracketAround(token)?.start === place.opened!.start);
        const infix = second && foreign(second, "DL", FOREIGN);
        if (infix) return infix;
      }
      if (found === "(" || number) {
        const hint =
          "Brackets do not group: each pair is one form. To call a function, write `(call f argument)`.";
        return expected("a keyword", place, number ?? hint);
      }
      return unknownForm(place, around);
    case "integer":
      if (found === "-" && isName(next)) {
        const hint =
          "DL cannot negate a variable directly: count down from it, and add `(val -1)` at each step.";
        return { span, message: "`val` takes only a number that is written out", hint };
      }
      if (found === "(")
        return expected("an integer after `val`", place, "Any other form needs no `val` around it.");
      return expected("an integer after `val`", place, isName(found) ? readAdvice(found) : shape);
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

function unknownForm(place: Place, around: Surroundings): Problem {
  const { found, span } = place;
  if (JOINTS.includes(found))
    return expected("a form", place, `\`${found}\` has no bracket of its own. ${shapeOf(found)}`);
  const isVariable = around
    .between(0)
    .some(
      (token) => token.text === found && token.kind === "name" && around.before(token)?.kind === "keyword",
    );
  const hint = `To read the variable write \`(var ${found})\`; to call it, \`(call (var ${found}) argument)\`.`;
  return (
    (isVariable ? undefined : misspelt(span, FORMS)) ??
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
  if (/^[-+]?\d+$/.test(word)) {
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
  if (JOINTS.includes(found) || (isLeaf && found === "(") || suspect) {
    const fix =
      suspect && suspect.start !== place.opened!.start
        ? undefined
        : rewrite(justAfter(around.before(span)!), ")");
    return { ...unclosed(place, suspect), fix };
  }
  if (found !== "(") return expected("`)`", place, shape);
  const advice = EXTRA_OPERAND.get(keyword) ?? "To run several expressions, wrap them in `(block ...)`.";
  const doubt = around.imbalance > 0 ? ", or lacks its `)`" : "";
  return { span, message: `\`${keyword}\` has one operand too many${doubt}`, hint: `${shape} ${advice}` };
}
