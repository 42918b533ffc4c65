// Closures as runtime/closures.ts lays them out. They copy what they capture, which a loop may go on to change.
import * as t from "@babel/types";
import { CAPTURE_FIELDS, capturedField } from "../flat/closures.ts";
import type { Procedure } from "../flat/ir.ts";
import { literal } from "./literals.ts";
import { Scope } from "./names.ts";

export function newClosure(
  { closure }: Procedure,
  entry: t.Identifier,
  captured: t.Expression[],
  closureClass: t.Identifier,
): t.Expression {
  const fields = captured.length > CAPTURE_FIELDS.length ? [t.arrayExpression(captured)] : captured;
  return t.newExpression(closureClass, [literal(closure!.label), literal(closure!.arity), entry, ...fields]);
}

/** The code of a closure that captures something: it calls the procedure `name` with those values first. */
export function emitEntry({ closure, parameters }: Procedure, name: string, entry: string): t.Statement {
  const { captures } = closure!;
  const names = new Scope([name]);
  const own = parameters.slice(captures).map((parameter) => t.identifier(names.take(parameter.name)));
  const captured = Array.from({ length: captures }, (_, index) =>
    capturedField(t.thisExpression(), index, captures),
  );
  const call = t.callExpression(t.identifier(name), [...captured, ...own]);
  return t.functionDeclaration(t.identifier(entry), own, t.blockStatement([t.returnStatement(call)]));
}
