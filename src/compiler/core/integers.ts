// Arithmetic on exact integers. Operands must be known, or checked, to be integers.
// Where the bounds show that a result is safe, each is JavaScript's own operator.
import * as t from "@babel/types";
import { narrow } from "../../../runtime/integers.ts";
import type { HelperName } from "./helper-name.ts";
import { greater, greaterOrEqual, lessOrEqual } from "./comparisons.ts";
import { mathFunction } from "./doubles.ts";
import type { Shape } from "./ir.ts";
import {
  binary,
  Effect,
  helper,
  kindTest,
  native,
  type Guard,
  type Primitive,
  type Quick,
  type Traits,
} from "./primitive.ts";
import { isNumber } from "./primitives.ts";
import {
  BOOLEAN,
  INTEGER,
  isWithin,
  Kind,
  SAFE,
  SMALL,
  TRUE,
  typeOfKinds,
  typeOfLiteral,
  union,
  without,
  type Type,
} from "./types.ts";
import { INT32, isInt32 } from "./words.ts";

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

/** For a language whose only numbers are integers, or for a value that is known to be one. */
export const SMALL_SHAPE: Shape = { type: SMALL, test: kindTest(SMALL, isNumber.emit) };

export const INT32_SHAPE: Shape = { type: INT32, test: isInt32 };

/** A quick path for operands of any type that turn out to be 32-bit integers. `limits` may add tests. */
export function onInt32(primitive: Primitive, limits?: Limits): Quick {
  return (operands, guard) => {
    for (const operand of operands) guard.require(isInt32, operand);
    limits?.(operands, guard);
    return guard.apply(primitive, ...operands);
  };
}

type Limits = <Value>(operands: readonly Value[], guard: Guard<Value>) => void;

const limit = (name: string): t.Expression => t.memberExpression(t.identifier("Number"), t.identifier(name));
const UNSAFE = typeOfKinds(Kind.double);
export const isTooHigh: Primitive = kindTest(UNSAFE, ([value]) =>
  t.binaryExpression(">", value!, limit("MAX_SAFE_INTEGER")),
);
const isTooLow = kindTest(UNSAFE, ([value]) => t.binaryExpression("<", value!, limit("MIN_SAFE_INTEGER")));
const isTooLarge = kindTest(UNSAFE, (values, emitter) =>
  isTooHigh.emit([mathFunction("abs").emit(values, emitter)], emitter),
);

/** `isTooHigh`, of a sum whose terms are not negative. */
export const isSumTooHigh: Primitive = { ...isTooHigh };

/** Keeps a folded integer short enough to read, and quick to compute. */
const LARGEST_FOLDED = 2n ** 128n;

/** Folds an operation on two integer literals. `compute` gives nothing for those that it would rather not. */
export function folding(compute: (left: bigint, right: bigint) => bigint | undefined): Traits["fold"] {
  return (literals) => {
    if (!literals.every((literal) => isWithin(typeOfLiteral(literal), INTEGER))) return undefined;
    const result = compute(...(literals.map((literal) => BigInt(literal!)) as [bigint, bigint]));
    return result !== undefined && -LARGEST_FOLDED <= result && result <= LARGEST_FOLDED
      ? narrow(result)
      : undefined;
  };
}

interface Growth {
  readonly exact: (left: bigint, right: bigint) => bigint;
  readonly bounds: Bounds;
  /** Computes it for two small operands, and is exact whenever the result is safe. */
  onDoubles(types: readonly Type[]): Primitive["emit"];
  /** A better gamble, on small operands, than to test the result against the bounds that it may pass. */
  readonly gamble?: Primitive["gamble"];
  readonly quick: Quick;
}

/** Its result on doubles, which may be past the safe integers, and is then inexact. */
function unchecked({ bounds, onDoubles }: Growth, types: readonly Type[]): Primitive {
  const result = ([left, right]: readonly Type[]): Type =>
    union(without(within(...bounds(left!, right!)), Kind.big), UNSAFE);
  return native(result, onDoubles(types));
}

/** An operation whose result may be too large for a double. */
function growing(name: HelperName, growth: Growth): Primitive {
  const { bounds, onDoubles } = growth;
  const result = (types: readonly Type[]): Type =>
    areSmall(types) ? within(...bounds(types[0]!, types[1]!)) : INTEGER;
  const specialize = (types: readonly Type[]): Primitive | undefined =>
    isWithin(result(types), SMALL) ? native(result, onDoubles(types)) : undefined;
  const primitive: Primitive = helper(name, {
    effect: Effect.fails,
    result,
    specialize,
    fold: folding(growth.exact),
    quick: growth.quick,
    gamble(types, operands, gambler) {
      const { apply, require, refuse } = gambler;
      if (!areSmall(types)) {
        for (const operand of operands) require(SMALL_SHAPE.test, operand);
        return apply(primitive, ...operands);
      }
      const better = growth.gamble?.(types, operands, gambler);
      if (better) return better;
      const [low, high] = bounds(types[0]!, types[1]!);
      const value = apply(unchecked(growth, types), ...operands);
      refuse(low >= -SAFE ? isTooHigh : high <= SAFE ? isTooLow : isTooLarge, value);
      return value;
    },
  });
  return primitive;
}

/** Bets that both operands are small, and the divisor positive. */
function requireDivisible<Value>(operands: readonly Value[], { constant, require }: Guard<Value>): void {
  for (const operand of operands) require(SMALL_SHAPE.test, operand);
  require(greater, operands[1]!, constant(0));
}

const operator = (symbol: "+" | "-" | "*" | "%"): Primitive["emit"] => binary(symbol, SMALL).emit;

const SUM: Growth = {
  exact: (a, b) => a + b,
  bounds: (a, b) => [a.low + b.low, a.high + b.high],
  onDoubles: () => operator("+"),
  quick: onInt32(binary("+", SMALL)),
  // A sum of naturals has a test of its own, which may be put off until its loop ends.
  gamble(types, operands, { apply, refuse }) {
    if (types.some(({ low }) => low < 0)) return undefined;
    const sum = apply(unchecked(SUM, types), ...operands);
    refuse(isSumTooHigh, sum);
    return sum;
  },
};

export const add: Primitive = growing("add", SUM);

export const subtract: Primitive = growing("subtract", {
  exact: (a, b) => a - b,
  bounds: (a, b) => [a.low - b.high, a.high - b.low],
  onDoubles: () => operator("-"),
  quick: onInt32(binary("-", SMALL)),
});

const LARGEST_ROOT = Math.floor(Math.sqrt(SAFE));

// Zero times a negative number would be -0.
const product: Primitive["emit"] = (operands, emitter) => plusZero(operator("*")(operands, emitter));

/** Of two 32-bit integers. */
const isProductSafe = native(
  (types) => (types.some((type) => isWithin(type, within(-(2 ** 21), 2 ** 21))) ? TRUE : BOOLEAN),
  (factors, emitter) =>
    t.binaryExpression(
      "<=",
      mathFunction("abs").emit([operator("*")(factors, emitter)], emitter),
      limit("MAX_SAFE_INTEGER"),
    ),
);

export const multiply: Primitive = growing("multiply", {
  exact: (a, b) => a * b,
  bounds(a, b) {
    const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
    return [Math.min(...corners), Math.max(...corners)];
  },
  onDoubles: (types) => (types.every(({ low }) => low >= 0) ? operator("*") : product),
  quick: onInt32(native(SMALL, product), (factors, { require }) => require(isProductSafe, ...factors)),
  // A test of a square's root bounds that too, which often spares the test of its next step.
  gamble(_, [left, right], { apply, constant, require }) {
    if (left !== right) return undefined;
    require(lessOrEqual, left!, constant(LARGEST_ROOT));
    require(greaterOrEqual, left!, constant(-LARGEST_ROOT));
    return apply(binary("*", within(0, LARGEST_ROOT ** 2)), left!, right!);
  },
});

function negationType(types: readonly Type[]): Type {
  return areSmall(types) ? within(-types[0]!.high, -types[0]!.low) : INTEGER;
}

export const negate: Primitive = helper("negate", {
  effect: Effect.none,
  result: negationType,
  specialize: (types) =>
    areSmall(types)
      ? native(negationType, ([value]) => t.binaryExpression("-", t.numericLiteral(0), value!))
      : undefined,
});

function quotientType(types: readonly Type[]): Type {
  if (!areSmall(types)) return INTEGER;
  const [{ low, high }, divisor] = types as [Type, Type];
  if (divisor.low < 0) return within(-Math.max(-low, high), Math.max(-low, high));
  const least = Math.max(divisor.low, 1);
  return within(Math.floor(Math.min(low, 0) / least), Math.floor(Math.max(high, 0) / least));
}

const floored: Primitive["emit"] = ([left, right], emitter) =>
  mathFunction("floor").emit([t.binaryExpression("/", left!, right!)], emitter);

/** V8 divides 32-bit integers as such only in this form. */
const truncated: Primitive["emit"] = ([left, right]) =>
  t.binaryExpression("|", t.binaryExpression("/", left!, right!), t.numericLiteral(0));

const areNatural: Limits = ([dividend, divisor], { constant, require }) => {
  require(greaterOrEqual, dividend!, constant(0));
  require(greater, divisor!, constant(0));
};

export const divide: Primitive = helper("divide", {
  effect: Effect.fails,
  result: quotientType,
  specialize: (types) =>
    areSmall(types) && types[1]!.low > 0
      ? native(quotientType, isWithin(types[0]!, within(0, INT32.high)) ? truncated : floored)
      : undefined,
  gamble(_, operands, gambler) {
    requireDivisible(operands, gambler);
    return gambler.apply(native(quotientType, floored), ...operands);
  },
  quick: onInt32(native(SMALL, truncated), areNatural),
});

function remainderType([, divisor]: readonly Type[]): Type {
  return isWithin(divisor!, SMALL)
    ? within(Math.min(divisor!.low + 1, 0), Math.max(divisor!.high - 1, 0))
    : INTEGER;
}

/** By a positive divisor. It writes each operand more than once, and so takes both twice to keep them in variables. */
const flooredRemainder = native(remainderType, ([dividend, divisor]) => {
  // Of a negative number JavaScript's `%` may give -0, which would turn V8 to doubles.
  const complement = (value: t.Expression): t.Expression =>
    t.binaryExpression("-", t.unaryExpression("-", t.numericLiteral(1)), value);
  const rest = (value: t.Expression): t.Expression => t.binaryExpression("%", value, divisor!);
  return t.conditionalExpression(
    t.binaryExpression(">=", dividend!, t.numericLiteral(0)),
    rest(dividend!),
    t.binaryExpression(
      "-",
      t.binaryExpression("-", divisor!, t.numericLiteral(1)),
      rest(complement(dividend!)),
    ),
  );
});

/** For operands that need not be integers. */
export const remainderOnInt32: Quick = onInt32(binary("%", SMALL), areNatural);

export const remainder: Primitive = helper("remainder", {
  effect: Effect.fails,
  result: remainderType,
  // Not only on 32 bits, since the dividend is so often a product.
  quick(operands, guard) {
    for (const operand of operands) guard.require(SMALL_SHAPE.test, operand);
    areNatural(operands, guard);
    return guard.apply(binary("%", SMALL), ...operands);
  },
  gamble([dividend], operands, gambler) {
    requireDivisible(operands, gambler);
    return dividend!.low >= 0
      ? gambler.apply(native(remainderType, operator("%")), ...operands)
      : gambler.apply(flooredRemainder, ...operands, ...operands);
  },
  specialize: (types) =>
    areSmall(types) && types[0]!.low >= 0 && types[1]!.low > 0
      ? native(remainderType, operator("%"))
      : undefined,
});
