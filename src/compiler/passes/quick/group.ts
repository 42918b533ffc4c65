import type { Primitive } from "../../core/primitive.ts";
import { INTEGER } from "../../core/types.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import { cheapest } from "../types/simplify.ts";
import type { Guards } from "./guards.ts";

/** An operation, or several that are nested, with one quick path. */
export interface Group {
  /** In the order of evaluation. */
  readonly operands: readonly Value[];
  quick(operands: readonly Value[], guards: Guards): Value;
  /** The operations as they were written. */
  general(operands: readonly Value[]): Value;
}

export function alone(operation: Operation): Group {
  const { primitive, operands } = operation;
  return { operands, quick: primitive.quick!, general: (operands) => ({ ...operation, operands }) };
}

/** Whether it is one of the `primitives`, or would be if its operands were known to be integers. */
export function isOnIntegers(value: Value, ...primitives: Primitive[]): value is Operation {
  return (
    value.kind === "operation" &&
    value.operands.length === 2 &&
    primitives.includes(cheapest(value.primitive, [INTEGER, INTEGER]))
  );
}
