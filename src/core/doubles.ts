// Arithmetic on doubles.
import * as t from "@babel/types";
import { binary, guard, native, type Primitive } from "./primitive.ts";
import { BOOLEAN, NUMBER } from "./types.ts";

export const add: Primitive = binary("+", NUMBER);
export const subtract: Primitive = binary("-", NUMBER);
export const multiply: Primitive = binary("*", NUMBER);
export const divide: Primitive = binary("/", NUMBER);
export const negate: Primitive = native(NUMBER, ([value]) => t.unaryExpression("-", value!));
export const isNonZero: Primitive = native(BOOLEAN, ([value]) =>
  t.binaryExpression("!==", value!, t.numericLiteral(0)),
);
export const asNumber: Primitive = guard("asNumber", NUMBER);

export function mathFunction(name: string): Primitive {
  return native(NUMBER, (operands) =>
    t.callExpression(t.memberExpression(t.identifier("Math"), t.identifier(name)), operands),
  );
}
