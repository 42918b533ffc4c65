// What to write in place of the signs, forms and names that other languages have.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { adviceTable } from "../../syntax/advice.ts";

export const PREFIX = "An operator comes first, inside brackets: `(- n 1)`.";

export const FOREIGN_SIGNS = adviceTable({
  "==": "Compare with `(= a b)`.",
  "!= <> /=": "Write `(not (= a b))`.",
  "!": "Write `(not a)`. Store with `(put name value)`.",
  "&&": "Write `(& a b)`.",
  "||": "Write `(| a b)`.",
  "=>": "Write `(>= a b)`.",
  ":= += -= *= ++": "Store with `put`: `(put x (+ x 1))`.",
  "^ **": "Multiply, or define a function for powers.",
  ",": "Only white space separates items. A decimal point is a dot.",
  "'": 'A string is written in double quotes, and a list in square brackets: `"text"`, `[1 2]`.',
});

/** These have a syntax of their own, so what stands in them says nothing more about the program. */
export const FOREIGN_FORMS = adviceTable({
  "define defun defn fun func function":
    "Define a function with `(def name {a b} body ...)`, and a variable with `(var name value)`.",
  "let letrec defvar": "Declare with `(var name value)`. It lasts to the end of the function.",
  "set setq setf": "Store with `(put name value)`.",
  "lambda fn": "Name the function with `(def name {a b} body)`, and pass that name.",
  "cond case switch when unless elif": "Nest `if`: `(if a x (if b y z))`.",
  "while for loop do dotimes": "Repeat by recursion: define a function that calls itself.",
});

export const FOREIGN_NAMES = adviceTable({
  "print println display echo": "Print with `(sout value)`.",
  "begin progn": "A sequence needs no word: `((sout a) (sout b))`.",
  return: "A function gives its first value, so write the value alone.",
  and: "Write `(& a b)`.",
  or: "Write `(| a b)`.",
  "mod modulo remainder": "Write `(% a b)`.",
  list: "A list is written `[1 2 3]`.",
  "nil null": "The empty list is `[]`, and `(empty items)` tests for it.",
  "car first": "Write `(head items)`.",
  "cdr rest": "Write `(tail items)`.",
  "len size": "Write `(length items)`.",
  append: "Join two lists with `(concat a b)`, or put an item in front with `(cons item items)`.",
  "sqrt abs pow floor min max": "The library has only `+ - * / %` for numbers. Define the rest with `def`.",
  "then else": "It belongs directly inside `(if test then a else b)`. Is a bracket misplaced?",
});

/** For the `name` in `name(a b)`. */
export function callOutsideBrackets(name: Span): Problem {
  const text = textOf(name);
  return {
    span: name,
    message: `\`${text}\` is not called here: the name goes inside the brackets`,
    hint: `Write \`(${text} ...)\`.`,
    fix: rewrite(name.source.span(name.start, name.end + 1), `(${text} `),
  };
}
