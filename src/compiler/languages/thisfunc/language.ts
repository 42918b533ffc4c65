import { describeKeywords, describeLibrary } from "../../names/library.ts";
import { DECIMAL, NAME } from "../../syntax/tokens.ts";
import { callInBrackets, count } from "../describing.ts";
import type { Language } from "../language.ts";

const library = describeLibrary({
  Numbers: {
    "add(a, b)": "a + b",
    "sub(a, b)": "a - b",
    "mul(a, b)": "a times b",
    "div(a, b)": "a / b. Division by zero is an error",
    "pow(a, b)": "a to the power b. One with no real result is an error",
    "sqrt(x)": "The square root. That of a negative number is an error",
    "sin(x)": "The sine of x radians",
    "cos(x)": "The cosine of x radians",
  },
  Tests: {
    "eq(a, b)": "1 if they are equal, otherwise 0. Lists are compared item by item",
    "le(a, b)": "1 if a <= b, otherwise 0",
    "nand(a, b)": "0 if both are true, otherwise 1. `b` does not run when `a` is false",
    "if(test, a, b)": "`b` if `test` is 0 or the empty list, otherwise `a`. Only that one runs",
  },
  Lists: {
    "list(...)": "A list of any number of items",
    "head(l)": "The first item. An error on an empty list",
    "tail(l)": "All but the first item, in constant time. An error on an empty list",
    "length(l)": "The number of items, in constant time",
    "concat(a, b)": "Two lists joined, in time that follows the length of `a`",
    "map(f, l)": "The list of what `f` gives for each item. `f` may be a built-in",
    "filter(f, l)": "The items for which `f` gives true",
  },
});

/** A declaration's arrow, or a parameter. */
const MARK = /^[ \t]*[^\s(]+[ \t]*<-|[(,][ \t]*#\d/gm;

export const thisFunc: Language<"thisfunc"> = {
  name: "thisfunc",
  title: "ThisFunc",
  extensions: [".tf", ".thisfunc"],
  dialects: [],
  tokens: {
    lineComments: ["//", ";", "#"],
    number: `[-+]?${DECIMAL}`,
    parameter: "#[0-9]+",
    keywords: ["exit"],
    callee: String.raw`${NAME}(?=\s*(?:\(|<-))`,
    operators: ["<-"],
    separators: [","],
    brackets: [
      ["(", ")"],
      ["[", "]"],
    ],
    indentation: 2,
  },
  keywords: describeKeywords({ exit: ["exit", "On a line of its own, ends the program"] }),
  library,
  writeCall: callInBrackets,
  score(code) {
    if (/^\s*\(/.test(code)) return 0;
    // With no declaration, a program is calls of built-ins, and has no operators.
    const [, first = ""] = /^\s*(\w+)\s*\(/.exec(code) ?? [];
    return 10 * count(code, MARK) + Number(library.has(first) && !/[={}":*/]/.test(code));
  },
  typings: {
    argument: "number | readonly Argument[] | ((value: Result) => Argument | boolean)",
    result: "any",
  },
};
