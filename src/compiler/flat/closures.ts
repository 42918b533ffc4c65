// Calls of a closure whose procedure is known, and the reading of what it captured.
import * as t from "@babel/types";
import { native, withTraits, type Primitive } from "../core/primitive.ts";
import { ANY, union, UNSET } from "../core/types.ts";
import { waitingAt } from "../source/source.ts";
import { call, operation } from "./build.ts";
import type { Call, Operation, Procedure, Value } from "./ir.ts";
import { isRemovable } from "./traverse.ts";

/** As runtime/closures.ts lays them out. More values than this go in an array in the first. */
export const CAPTURE_FIELDS = ["first", "second"];

export function capturedField(closure: t.Expression, index: number, count: number): t.Expression {
  const field = (index: number): t.Expression =>
    t.memberExpression(closure, t.identifier(CAPTURE_FIELDS[index]!));
  return count > CAPTURE_FIELDS.length
    ? t.memberExpression(field(0), t.numericLiteral(index), true)
    : field(index);
}

interface Captured extends Primitive {
  readonly index: number;
}

function captured({ closure, parameters }: Procedure, index: number): Captured {
  const emit: Primitive["emit"] = ([value]) => capturedField(value!, index, closure!.captures);
  return withTraits(native(union(ANY, UNSET), emit), { loads: parameters[index]!, index });
}

/** Which of a closure's captured values a primitive reads, if it does. */
export function capturedIndex(primitive: Primitive): number | undefined {
  return (primitive as Partial<Captured>).index;
}

/** The direct call that an unknown one is, if its callee is a closure of `procedure` and the arguments suit it. */
export function callOfClosure(procedure: Procedure, unknown: Operation): Call | undefined {
  const span = waitingAt(unknown.span);
  const [callee, count, ...given] = unknown.operands as [Value, Value, ...Value[]];
  const { arity, captures } = procedure.closure!;
  if (count.kind !== "constant" || count.value !== arity) return undefined;
  if (callee.kind === "closure") return call(procedure, callee.operands.concat(given), span);
  if (captures > 0 ? callee.kind !== "variable" : !isRemovable(callee)) return undefined;
  const held = Array.from({ length: captures }, (_, index) =>
    operation(captured(procedure, index), [callee], span),
  );
  return call(procedure, held.concat(given), span);
}
