// Arithmetic on doubles.
import * as t from "@babel/types";
import { same } from "./comparisons.ts";
import type { Shape } from "./ir.ts";
import { binary, Effect, guard, helper, native, resultOf, type Primitive } from "./primitive.ts";
import { isNumber, not } from "./primitives.ts";
import { excludesZero, NUMBER, typeOfLiteral } from "./types.ts";

/** Only a count is folded. Any other sum reads better as it was written. */
function folding(compute: (left: number, right: number) => number): Primitive["fold"] {
  return (literals) =>
    literals.every(Number.isSafeInteger) ? compute(...(literals as [number, number])) : undefined;
}

export const add: Primitive = binary("+", NUMBER, { fold: folding((a, b) => a + b) });
export const subtract: Primitive = binary("-", NUMBER, { fold: folding((a, b) => a - b) });
export const multiply: Primitive = binary("*", NUMBER);
export const divide: Primitive = binary("/", NUMBER);
export const negate: Primitive = native(NUMBER, ([value]) => t.unaryExpression("-", value!));
export const isNonZero: Primitive = native(
  ([value]) => resultOf(not, [resultOf(same, [value!, typeOfLiteral(0)])]),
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
