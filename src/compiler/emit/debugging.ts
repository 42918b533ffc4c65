// The shapes that code takes for a debugger. V8 stops at every JavaScript statement and, on coming back from a
// call, at the next call. An editor skips the stops that are not mapped, so all but one a step must be such.
import * as t from "@babel/types";
import { stop } from "../core/primitives.ts";
import type { Value } from "../flat/ir.ts";
import { property } from "./literals.ts";
import type { Origins } from "./origins.ts";

/** One object holds a function's partial results, so that they do not crowd the user's variables. */
const PARTIAL = "$";

export function isStop(value: Value): boolean {
  return value.kind === "operation" && value.primitive === stop;
}

export function partialResult(name: string): t.MemberExpression {
  return t.memberExpression(t.identifier(PARTIAL), t.identifier(name));
}

/** The closure keeps it out of a register, which would move the stop of `$.result = call()` on to the call. */
export function partialResultsDeclarator(): t.VariableDeclarator {
  const self = t.arrowFunctionExpression([], t.identifier(PARTIAL));
  return t.variableDeclarator(t.identifier(PARTIAL), t.objectExpression([property("self", self)]));
}

/** Gives the helper that finds a callee a statement of its own. */
export function withCalleeApart(statement: t.Statement, origins: Origins): t.Statement[] {
  const callee = callIn(statement)?.callee;
  if (callee?.type !== "MemberExpression" || callee.object.type !== "CallExpression") return [statement];
  const store = t.assignmentExpression("=", partialResult("callee$"), callee.object);
  callee.object = partialResult("callee$");
  return [origins.at(undefined, () => t.expressionStatement(store)), statement];
}

/** The call whose result a statement stores or returns. */
function callIn(statement: t.Statement): t.CallExpression | undefined {
  const effect = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  const stored = effect?.type === "AssignmentExpression" ? effect.right : undefined;
  const value = statement.type === "ReturnStatement" ? statement.argument : stored;
  return value?.type === "CallExpression" ? value : undefined;
}
