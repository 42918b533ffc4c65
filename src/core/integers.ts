// Arithmetic on exact integers. Operands must be known, or checked, to be integers.
// Where the bounds show that a result is safe, each is JavaScript's own operator.
import * as t from "@babel/types";
import type { HelperName } from "../emit/link.ts";
import { binary, Effect, helper, native, type Primitive } from "./primitive.ts";
import { excludesZero, INTEGER, isWithin, Kind, SAFE, SMALL, typeOfKinds, type Type } from "./types.ts";

type Bounds = (left: Type, right: Type) => [low: number, high: number];

const areSmall = (types: readonly Type[]): boolean => types.every((type) => isWithin(type, SMALL));

function within(low: number, high: number): Type {
  const mayOverflow = low < -SAFE || high > SAFE;
  return typeOfKinds(
    mayOverflow ? INTEGER.kinds : Kind.small,
    Math.max(low, -SAFE) + 0,
    Math.min(high, SAFE) + 0,
  );
}

const plusZero = (value: t.Expression): t.Expression => t.binaryExpression("+", value, t.numericLiteral(0));

/** `onDoubles` computes it for two small operands, and is exact whenever the result is safe. */
function growing(
  name: HelperName,
  bounds: Bounds,
  onDoubles: (types: readonly Type[]) => Primitive["emit"],
): Primitive {
  const result = (types: readonly Type[]): Type =>
    areSmall(types) ? within(...bounds(types[0]!, types[1]!)) : INTEGER;
  return helper(name, {
    effect: Effect.fails,
    result,
    specialize: (types) => (isWithin(result(types), SMALL) ? native(result, onDoubles(types)) : undefined),
  });
}

const operator = (symbol: "+" | "-" | "*" | "%"): Primitive["emit"] => binary(symbol, SMALL).emit;

export const add: Primitive = growing(
  "add",
  (a, b) => [a.low + b.low, a.high + b.high],
  () => operator("+"),
);

export const subtract: Primitive = growing(
  "subtract",
  (a, b) => [a.low - b.high, a.high - b.low],
  () => operator("-"),
);

export const multiply: Primitive = growing(
  "multiply",
  (a, b) => {
    const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
    return [Math.min(...corners), Math.max(...corners)];
  },
  // Zero times a negative number would be -0.
  (types) =>
    types.every(({ low }) => low >= 0)
      ? operator("*")
      : (operands, emitter) => plusZero(operator("*")(operands, emitter)),
);

export const negate: Primitive = helper("negate", {
  effect: Effect.none,
  result: (types) => (areSmall(types) ? within(-types[0]!.high, -types[0]!.low) : INTEGER),
});

function quotientType(types: readonly Type[]): Type {
  if (!areSmall(types)) return INTEGER;
  const [{ low, high }, divisor] = types as [Type, Type];
  if (divisor.low < 0) return within(-Math.max(-low, high), Math.max(-low, high));
  const least = Math.max(divisor.low, 1);
  return within(Math.floor(Math.min(low, 0) / least), Math.floor(Math.max(high, 0) / least));
}

export const divide: Primitive = helper("divide", {
  effect: Effect.fails,
  result: quotientType,
  specialize(types) {
    if (!areSmall(types) || !excludesZero(types[1]!)) return undefined;
    return native(quotientType, ([left, right]) => {
      const floor = t.memberExpression(t.identifier("Math"), t.identifier("floor"));
      const quotient = t.callExpression(floor, [t.binaryExpression("/", left!, right!)]);
      return types[1]!.low > 0 ? quotient : plusZero(quotient);
    });
  },
});

function remainderType([, divisor]: readonly Type[]): Type {
  return isWithin(divisor!, SMALL)
    ? within(Math.min(divisor!.low + 1, 0), Math.max(divisor!.high - 1, 0))
    : INTEGER;
}

export const remainder: Primitive = helper("remainder", {
  effect: Effect.fails,
  result: remainderType,
  specialize: (types) =>
    areSmall(types) && types[0]!.low >= 0 && types[1]!.low > 0
      ? native(remainderType, operator("%"))
      : undefined,
});
