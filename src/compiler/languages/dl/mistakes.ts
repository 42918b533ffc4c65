// Words DL's syntax errors.
import { parse } from "../../../../generated/parsers/dl.js";
import type { Problem } from "../../diagnostics/problem.ts";
import { textOf } from "../../source/source.ts";
import {
  adviceTable,
  expected,
  foreign,
  misspelt,
  openBrackets,
  suspectBracket,
  tokenAfter,
  unclosed,
  unopened,
} from "../../syntax/advice.ts";
import type { Grammar } from "../../syntax/parse.ts";
import type { Stuck } from "../../syntax/stuck.ts";

type Expected = "value" | "form" | "integer" | "name" | "equals" | "in" | "then" | "else" | "close" | "end";

const SHAPES = new Map([
  ["val", "(val 5)"],
  ["var", "(var x)"],
  ["add", "(add a b)"],
  ["if", "(if a b then t else e)"],
  ["let", "(let x = value in body)"],
  ["function", "(function x body)"],
  ["call", "(call f argument)"],
  ["set", "(set x value)"],
  ["block", "(block first second ...)"],
  ["arr", "(arr a b ...)"],
  ["gen", "(gen length f)"],
  ["at", "(at array index)"],
]);

export const grammar: Grammar<Expected> = {
  parse,
  keywords: [...SHAPES.keys(), "in", "then", "else"],
  explain,
};

const FOREIGN = adviceTable({
  "+": "Write `(add a b)`.",
  "- sub": "Add a negative number: `(add (var n) (val -1))`.",
  "* / mul div mod": "The only arithmetic is `add`. Build the rest by recursion.",
  "< <= > >= == eq": "`if` compares its first two operands itself: `(if a b then t else e)`.",
  "lambda fn fun def define": "Write `(function x body)`, and name it with `let`.",
  "begin do seq": "Write `(block first second ...)`.",
  print: "A program prints its own value.",
  ",": "Only white space separates operands.",
  "[ ] { }": "The only brackets are `(` and `)`. An array is `(arr a b ...)`.",
  "\" '": "There are no strings. A name is written without quotes.",
  "#": "A comment starts with `//` or `;`.",
});

const EXTRA_OPERAND = new Map([
  ["add", "To add more, nest: `(add a (add b c))`."],
  ["call", "A function takes one argument. For two, nest: `(call (call f a) b)`."],
]);

const TOKENS = /(?:\/\/|;).*|[()\n]/g;

function explain(stuck: Stuck<Expected>): Problem {
  const { found, span } = stuck;
  const open = openBrackets(span, TOKENS);
  const opened = open.at(-1);
  const keyword = opened ? textOf(tokenAfter(opened)) : "";
  const shape = SHAPES.has(keyword) ? `The form is \`${SHAPES.get(keyword)}\`.` : undefined;
  if (found === "" && opened && stuck.expected === "close")
    return unclosed(stuck, suspectBracket(open[0]!, TOKENS) ?? opened);
  const isNegative = found === "-" && /\d/.test(span.source.text.charAt(span.end));
  const borrowed =
    !isNegative && stuck.expected !== "name" && stuck.expected !== "equals" && foreign(span, "DL", FOREIGN);
  if (borrowed) return borrowed;
  const word = isNegative ? `-${textOf(tokenAfter(span))}` : found;

  switch (stuck.expected) {
    case "value":
      return (
        bareOperand(stuck, word, keyword) ??
        expected(
          keyword ? `another operand of \`${keyword}\`` : "an expression",
          stuck,
          shape ?? "A program is one expression, such as `(add (val 1) (val 2))`.",
        )
      );
    case "form":
      if (found === "(")
        return expected(
          "a keyword",
          stuck,
          "Brackets do not group: each pair is one form. To call a function, write `(call f argument)`.",
        );
      if (/^-?\d/.test(word)) return expected("a keyword", stuck, `A number is written \`(val ${word})\`.`);
      return (
        misspelt(span, [...SHAPES.keys()]) ??
        expected(
          "a keyword such as `add`, `let` or `call`",
          stuck,
          isName(found)
            ? `To read the variable write \`(var ${found})\`; to call it, \`(call (var ${found}) argument)\`.`
            : undefined,
        )
      );
    case "integer":
      return expected(
        "an integer after `val`",
        stuck,
        isName(found) ? `To read a variable, write \`(var ${found})\`.` : shape,
      );
    case "name":
      return expected(
        `a name after \`${keyword}\``,
        stuck,
        keyword === "var" && /^-?\d/.test(word)
          ? `A number is written \`(val ${word})\`.`
          : `The name stands bare, with no brackets. ${shape}`,
      );
    case "equals":
      return expected("`=` after the name", stuck, shape);
    case "in":
    case "then":
    case "else":
      return misspelt(span, [stuck.expected]) ?? expected(`\`${stuck.expected}\``, stuck, shape);
    case "close":
      return overfull(stuck, word, keyword, shape!);
    case "end":
      return (
        unopened(stuck) ??
        expected(
          "the end of the program",
          stuck,
          "A program is one expression. To run several, wrap them in `(block ...)`; or is there a `)` too many above?",
        )
      );
  }
}

function isName(word: string): boolean {
  return /^[\p{ID_Start}_]/u.test(word) && !["in", "then", "else"].includes(word);
}

/** A number or name where a whole form belongs. */
function bareOperand({ span }: Stuck, word: string, keyword: string): Problem | undefined {
  if (/^-?\d+$/.test(word))
    return { span, message: "a number cannot stand bare", hint: `Write \`(val ${word})\`.` };
  if (!isName(word)) return undefined;
  if (SHAPES.has(word) && textOf(tokenAfter(span)) !== ")") {
    return {
      span,
      message: `a \`(\` is missing before \`${word}\``,
      hint: `The form is \`${SHAPES.get(word)}\`.`,
    };
  }
  const nest = keyword === "function" ? " A function has one parameter; for more, nest functions." : "";
  return {
    span,
    message: "a name cannot stand bare",
    hint: `To read the variable, write \`(var ${word})\`.${nest}`,
  };
}

/** A form is complete, but something other than its `)` follows. */
function overfull(stuck: Stuck, word: string, keyword: string, shape: string): Problem {
  const { found, span } = stuck;
  if (keyword === "val" && found === ".") return { span, message: "DL has only whole numbers" };
  const takesMany = keyword === "block" || keyword === "arr";
  const bare = takesMany && bareOperand(stuck, word, keyword);
  if (bare) return bare;
  const isLeaf = keyword === "val" || keyword === "var";
  if (["in", "then", "else"].includes(found) || (isLeaf && found === "(")) return unclosed(stuck);
  if (found !== "(") return expected("`)`", stuck, shape);
  const suspect = suspectBracket(stuck.opened!, TOKENS, span.start);
  if (suspect) return unclosed(stuck, suspect);
  const advice = EXTRA_OPERAND.get(keyword) ?? "To run several expressions, wrap them in `(block ...)`.";
  return {
    span,
    message: `\`${keyword}\` has one operand too many, or lacks its \`)\``,
    hint: `${shape} ${advice}`,
  };
}
