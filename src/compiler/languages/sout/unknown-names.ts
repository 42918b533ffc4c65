import type { Problem } from "../../diagnostics/problem.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { adviceTable } from "../../syntax/advice.ts";
import { lineOf } from "../../syntax/stuck.ts";
import { BUILTINS } from "./library.ts";
import { KEYWORDS } from "./mistakes.ts";
import type { Binding, FunctionScope } from "./resolve.ts";
import type { Name } from "./syntax.ts";

const ABSENT = adviceTable({
  "print println display echo": "Print with `(sout value)`.",
  "let define": "Declare with `(var name value)` or `(def name {a b} body)`.",
  "set setq": "Store with `(put name value)`.",
  "lambda fn": "Name the function with `(def name {a b} body)`, and pass that name.",
  "while for loop": "Repeat by recursion: define a function that calls itself.",
  return: "A function gives its first value, so write the value alone.",
  and: "Write `(& a b)`.",
  or: "Write `(| a b)`.",
  mod: "Write `(% a b)`.",
  list: "A list is written `[1 2 3]`.",
  "car first": "Write `(head items)`.",
  "cdr rest": "Write `(tail items)`.",
  "then else": "It belongs directly inside `(if test then a else b)`. Is a bracket misplaced?",
});

export function unknownName(
  { text, span }: Name,
  candidates: readonly Binding[],
  scope: FunctionScope,
): Problem {
  const declaration = candidates[0]?.declarations[0] ?? scope.visible.get(text)?.declarations[0];
  if (declaration) {
    return {
      span,
      message: `\`${text}\` has no value yet`,
      hint: `It is declared on line ${lineOf(declaration.span)}, which has not run.`,
    };
  }
  const hint =
    ABSENT.get(text) ??
    didYouMean(text, namesIn(scope)) ??
    `Declare it with \`(var ${text} value)\` or \`(def ${text} {...} body)\`.`;
  return { span, message: `there is no variable or function named \`${text}\``, hint };
}

function* namesIn(innermost: FunctionScope): Iterable<string> {
  for (let scope: FunctionScope | undefined = innermost; scope; scope = scope.parent)
    yield* scope.visible.keys();
  yield* BUILTINS.keys();
  yield* KEYWORDS;
}
