// Arithmetic on doubles.
import * as t from "@babel/types";
import { same } from "./comparisons.ts";
import type { Shape } from "./ir.ts";
import { binary, Effect, guard, helper, native, type Primitive } from "./primitive.ts";
import { isNumber } from "./primitives.ts";
import { BOOLEAN, excludesZero, NUMBER, typeOfLiteral } from "./types.ts";

export const add: Primitive = binary("+", NUMBER);
export const subtract: Primitive = binary("-", NUMBER);
export const multiply: Primitive = binary("*", NUMBER);
export const divide: Primitive = binary("/", NUMBER);
export const negate: Primitive = native(NUMBER, ([value]) => t.unaryExpression("-", value!));
export const isNonZero: Primitive = native(
  BOOLEAN,
  ([value]) => t.binaryExpression("!==", value!, t.numericLiteral(0)),
  {
    refine: ([value], outcome) => same.refine!([value!, typeOfLiteral(0)], !outcome).slice(0, 1),
  },
);
export const NUMBER_SHAPE: Shape = { type: NUMBER, test: isNumber };

export const asNumber: Primitive = guard("asNumber", NUMBER, isNumber);

/** Fails on a divisor of zero. */
export const quotient: Primitive = helper("quotient", {
  effect: Effect.fails,
  result: NUMBER,
  specialize: ([, divisor]) => (excludesZero(divisor!) ? divide : undefined),
  gamble(_, operands, { apply, require }) {
    require(isNonZero, operands[1]!);
    return apply(divide, ...operands);
  },
});

export function mathFunction(name: string): Primitive {
  return native(NUMBER, (operands) =>
    t.callExpression(t.memberExpression(t.identifier("Math"), t.identifier(name)), operands),
  );
}
