// Arithmetic on doubles.
import * as t from "@babel/types";
import { same } from "./comparisons.ts";
import { binary, guard, native, type Primitive } from "./primitive.ts";
import { BOOLEAN, NUMBER, typeOfLiteral } from "./types.ts";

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
export const asNumber: Primitive = guard("asNumber", NUMBER);

export function mathFunction(name: string): Primitive {
  return native(NUMBER, (operands) =>
    t.callExpression(t.memberExpression(t.identifier("Math"), t.identifier(name)), operands),
  );
}
