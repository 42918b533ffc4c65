// What other languages have and DL lacks.
import type { Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { adviceTable, foreign } from "../../syntax/advice.ts";
import { NAME } from "../../syntax/tokens.ts";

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

export function borrowed(span: Span): Problem | undefined {
  const problem = foreign(span, "DL", FOREIGN);
  return problem && !isVariable(span) ? problem : undefined;
}

export function isComparison(word: string): boolean {
  return FOREIGN.get(word) === FOREIGN.get("<");
}

const BOUND_NAME = new RegExp(String.raw`\b(?:let|function)\s+(${NAME})`, "gu");

/** Whether the text binds this name anywhere. */
export function isVariable(span: Span): boolean {
  return [...span.source.text.matchAll(BOUND_NAME)].some(([, name]) => name === textOf(span));
}
