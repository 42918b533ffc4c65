import { describeKeywords } from "../../names/library.ts";
import { count } from "../describing.ts";
import type { Language } from "../language.ts";

const keywords = describeKeywords({
  val: ["(val 5)", "That integer, of any size and sign"],
  var: ["(var x)", "The nearest enclosing `x`"],
  add: ["(add a b)", "The sum of two integers"],
  "if then else": [
    "(if a b then t else e)",
    "`t` if `a <= b`, otherwise `e`. Only that branch runs. The `course` dialect tests `a > b` instead",
  ],
  "let in": ["(let x = value in body)", "`body`, with `x` bound to `value`"],
  function: [
    "(function x body)",
    "A closure of one parameter. Scope is lexical, and variables are shared, not copied",
  ],
  call: ["(call f argument)", "Evaluates `f`, then `argument`, then the function's body"],
  set: ["(set x value)", "Stores `value` in the nearest `x`, which must exist, and gives it"],
  block: ["(block first second ...)", "Runs one or more expressions, and gives the last"],
  arr: ["(arr a b ...)", "An array of the values"],
  gen: ["(gen length f)", "The array of `f(0)` to `f(length - 1)`"],
  at: ["(at array index)", "An item of an array, counted from 0"],
});

const MARK = /\(\s*(val\s+[-+]?\d+\s*\)|var\s+\p{ID_Continue}+\s*\)|let\s+\p{ID_Continue}+\s*=)/gu;

export const dl: Language<"dl"> = {
  name: "dl",
  title: "DL",
  extensions: [".dl"],
  dialects: [
    { name: "standard", summary: "`if` tests a <= b" },
    { name: "course", summary: "`if` tests a > b" },
  ],
  tokens: {
    lineComments: ["//", ";"],
    number: "[-+]?[0-9]+",
    keywords: [...keywords.keys()],
    namesFollow: ["var", "let", "set", "function"],
    operators: ["="],
    separators: [],
    brackets: [["(", ")"]],
    indentation: 2,
  },
  keywords,
  library: new Map(),
  writeCall: (name, operands) => operands.reduce((callee, one) => `(call ${callee} ${one})`, `(var ${name})`),
  score: (code) => (/^\s*\(/.test(code) ? 10 * count(code, MARK) : 0),
  typings: {
    argument: "number | bigint | readonly Argument[] | ((value: Result) => Argument)",
    result: "any",
  },
};
