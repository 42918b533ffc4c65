// A formula is arithmetic on probable floats. It is computed in plain doubles, and gives NaN if anything is unexpected.
import type { Boxing } from "../../core/ir.ts";
import { Effect, resultOf, type Primitive } from "../../core/primitive.ts";
import { ANY, BOOLEAN, isWithin, NUMBER, type Type } from "../../core/types.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import type { LikelyFloats } from "./likely-floats.ts";

/** Operands are written out again in the tests of those around them, so only so many levels are taken at once. */
const DEEPEST_FORMULA = 8;

export type Formula = Operation & { readonly primitive: { readonly onDoubles: Primitive } };

export function isFormula(value: Value, likely: LikelyFloats): value is Formula {
  return value.kind === "operation" && !!value.primitive.onDoubles && value.operands.some(likely.likenessOf);
}

export function isBox(
  value: Value,
  { box }: Boxing,
): value is Operation & { readonly primitive: Boxing["box"] } {
  return value.kind === "operation" && value.primitive === box;
}

export function typeOf({ primitive, operands }: Operation): Type {
  return resultOf(
    primitive,
    operands.map(() => ANY),
  );
}

export function isComparison(value: Operation): boolean {
  return !!value.primitive.onDoubles && isWithin(typeOf(value), BOOLEAN);
}

/** It takes the double of its first operand. */
export function isConversion(formula: Formula): boolean {
  return isWithin(typeOf(formula), NUMBER);
}

/** Whether it can be part of a formula: computed with tests in place of errors, and so in any order and twice. */
export function isQuiet(value: Value, likely: LikelyFloats, boxing: Boxing, depth = 1): boolean {
  if (value.kind !== "operation") return value.kind === "variable" || value.kind === "constant";
  const { effect, quick } = value.primitive;
  if (depth > DEEPEST_FORMULA || effect === Effect.writes) return false;
  const isInner = isFormula(value, likely);
  if (isInner ? !isWithin(boxing.type, typeOf(value)) : effect === Effect.fails && !quick) return false;
  // Only a formula can take another's double.
  return value.operands.every(
    (one) => isQuiet(one, likely, boxing, depth + 1) && (isInner || !isFormula(one, likely)),
  );
}
