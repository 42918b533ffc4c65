// Warns of calls that are certain to have the wrong number of arguments.
import { wrongArgumentCount, type Findings } from "../../names/findings.ts";
import type { Span } from "../../source/source.ts";
import { miscount } from "./builtin.ts";
import { BUILTINS } from "./library.ts";
import { libraryName, type Survey } from "./survey.ts";
import { withoutBrackets, type Node } from "./resolved.ts";
import { definitionOf, type Usage } from "./usage.ts";

/** How many arguments the library gives to the function that it is given, with so many operands of its own. */
const CALLS_BACK = new Map<string | undefined, (operands: number) => number>([
  ["map", (operands) => operands - 1],
  ["for_each", (operands) => operands - 1],
  ["filter", () => 1],
  ["reduce", () => 2],
  ["fold_right", () => 2],
]);

export function checkCounts(usage: Usage, survey: Survey, { warnings }: Findings): void {
  function checkLibrary(name: string, count: number, span: Span): boolean {
    const builtin = BUILTINS.get(name);
    const message = builtin && miscount(name, builtin, count);
    if (message) warnings.add({ span, message });
    return !message;
  }

  function checkFunction(callee: Node, count: number, span: Span): void {
    const isFixed = callee.kind === "name" && (callee.local || !survey.isOpenEnded);
    const lambda = isFixed ? definitionOf(usage.variableOf(callee)) : callee;
    if (lambda?.kind !== "lambda" || lambda.collects || lambda.names.length === count) return;
    // Until the program's own function is defined, the name may mean the library's.
    if (
      isFixed &&
      !callee.local &&
      BUILTINS.has(callee.text) &&
      !miscount(callee.text, BUILTINS.get(callee.text)!, count)
    )
      return;
    const name = isFixed ? callee.text : "lambda";
    const parameters = lambda.names.map(({ text }) => text);
    warnings.add(
      wrongArgumentCount(span, { kind: "function", name, span, definition: lambda.span, parameters }, count),
    );
  }

  for (const { node } of usage.all("call")) {
    const { parts, span } = node;
    if (parts.some(({ kind }) => kind === "spread")) continue;
    const count = parts.length - 1;
    const name = libraryName(parts[0], survey);
    if (name === undefined) checkFunction(withoutBrackets(parts[0]), count, span);
    else if (checkLibrary(name, count, span) && CALLS_BACK.has(name)) {
      const [callback, given] = [withoutBrackets(parts[1]!), CALLS_BACK.get(name)!(count)];
      const inner = libraryName(callback, survey);
      if (inner === undefined) checkFunction(callback, given, span);
      else checkLibrary(inner, given, callback.span);
    }
  }
}
