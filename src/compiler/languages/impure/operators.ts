// impure's operators, and the cheaper primitives that they become where their operands' types are known.
import * as t from "@babel/types";
import { branch, constant, operation } from "../../core/build.ts";
import { greater, greaterOrEqual, less, lessOrEqual, same } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import * as integers from "../../core/integers.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, kindTest, type Builder, type Primitive, type Traits } from "../../core/primitive.ts";
import type { Term } from "../../core/terms.ts";
import { negated } from "../../core/truth.ts";
import {
  ANY,
  BOOLEAN,
  INTEGER,
  isWithin,
  Kind,
  NUMBER,
  SMALL,
  STRING,
  typeOfKinds,
  union,
  without,
  type Type,
} from "../../core/types.ts";
import type { HelperName } from "../../core/helper-name.ts";
import { joinSpans } from "../../source/source.ts";
import { box, FLOAT, isSmall, PLAIN, REAL, toDouble, unbox } from "./representation.ts";

const all = (types: readonly Type[], type: Type): boolean => types.every((one) => isWithin(one, type));

function failing(name: HelperName, traits: Partial<Traits> = {}): Primitive {
  return helper(name, { effect: Effect.fails, ...traits });
}

function onDoubles<Value>(
  primitive: Primitive,
  operands: readonly Value[],
  { apply }: Builder<Value>,
): Value {
  return apply(primitive, ...operands.map((operand) => apply(unbox, operand)));
}

const floatOperand = failing("floatOperand", { result: NUMBER, expects: FLOAT, expand: toDouble.expand! });

/** Takes any value, the operator and a double. The first can be checked on its own only if the last is sure to be computed. */
function withFloat(onFloats: Primitive): Primitive {
  return failing("withFloat", {
    result: NUMBER,
    expects: FLOAT,
    expand([type], [left, symbol, right], { apply, constant, mayFail }) {
      if (isWithin(type!, REAL)) return apply(onFloats, apply(unbox, left!), right!);
      return mayFail(right!)
        ? undefined
        : apply(onFloats, apply(floatOperand, left!, symbol!, constant(true)), right!);
    },
  });
}

/** With a float on either side, the result is a float or an error. */
function arithmetic(
  name: HelperName,
  symbol: string,
  onIntegers: Primitive | undefined,
  onFloats?: Primitive,
): Primitive {
  const hasFloat = (types: readonly Type[]): boolean => types.some((type) => isWithin(type, FLOAT));
  return failing(name, {
    result: (types) =>
      hasFloat(types)
        ? FLOAT
        : symbol === "+" && all(types, STRING)
          ? STRING
          : without(ANY, Kind.null | Kind.closure | BOOLEAN.kinds),
    specialize: (types) => (all(types, INTEGER) ? onIntegers : undefined),
    quick: onIntegers?.quick,
    expand(types, [left, right], { apply, constant }) {
      if (!onFloats || !hasFloat(types)) return undefined;
      if (right === undefined) return apply(box, apply(onFloats, apply(unbox, left!)));
      const double = isWithin(types[1]!, REAL)
        ? apply(unbox, right)
        : apply(floatOperand, right, constant(symbol), constant(false));
      return apply(box, apply(withFloat(onFloats), left!, constant(symbol), double));
    },
    gamble(types, operands, { apply, require }) {
      if (hasFloat(types)) return undefined;
      // What meets an integer is most likely another.
      const isLikely =
        types.some((type) => isWithin(type, SMALL)) && types.every(({ kinds }) => kinds & Kind.small);
      if (!onIntegers || !isLikely) return undefined;
      for (const operand of operands) require(isSmall, operand);
      return apply(onIntegers, ...operands);
    },
  });
}

/** A bigint is not `===` to the double of the same value. */
function areComparedExactly(types: readonly Type[]): boolean {
  return all(types, INTEGER) || all(types, NUMBER);
}

function comparison(name: HelperName, native: Primitive, traits: Partial<Traits> = {}): Primitive {
  return failing(name, {
    result: BOOLEAN,
    specialize: (types) => (all(types, PLAIN) ? native : undefined),
    quick: integers.onInt32(native),
    expand: (types, operands, build) => (all(types, REAL) ? onDoubles(native, operands, build) : undefined),
    ...traits,
  });
}

/** None and a string equal only themselves. */
const isEqual = comparison("isEqual", same, {
  effect: Effect.reads,
  specialize: (types) =>
    areComparedExactly(types) || types.some((type) => isWithin(type, typeOfKinds(Kind.null | Kind.string)))
      ? same
      : undefined,
});

const isIdentical = helper("isIdentical", {
  effect: Effect.none,
  result: BOOLEAN,
  specialize: (types) =>
    types.some(({ kinds }) => !(kinds & (FLOAT.kinds | Kind.other | Kind.closure))) ? same : undefined,
});

const onBits = (name: HelperName): Primitive =>
  failing(name, { result: (types) => (all(types, INTEGER) ? INTEGER : union(INTEGER, BOOLEAN)) });

function byExponent(compute: (value: bigint, exponent: bigint) => bigint): Traits["fold"] {
  return integers.folding((value, exponent) =>
    exponent >= 0 && exponent <= 128 ? compute(value, exponent) : undefined,
  );
}

/** From the loosest. `!` is the grammar's. */
const LEVELS: readonly Record<string, Primitive | undefined>[] = [
  { "||": undefined },
  { "&&": undefined },
  {
    "==": isEqual,
    "!=": isEqual,
    "<": comparison("isLess", less),
    "<=": comparison("isAtMost", lessOrEqual),
    ">": comparison("isGreater", greater),
    ">=": comparison("isAtLeast", greaterOrEqual),
    is: isIdentical,
    in: failing("isIn", { result: BOOLEAN }),
  },
  { "|": onBits("bitOr") },
  { "&": onBits("bitAnd"), "^": onBits("bitXor") },
  {
    "<<": { ...onBits("shiftLeft"), fold: byExponent((value, count) => value << count) },
    ">>": onBits("shiftRight"),
  },
  {
    "+": arithmetic("plus", "+", integers.add, doubles.add),
    "-": arithmetic("minus", "-", integers.subtract, doubles.subtract),
  },
  {
    "*": arithmetic("times", "*", integers.multiply, doubles.multiply),
    "/": arithmetic("over", "/", undefined, doubles.quotient),
    "//": arithmetic("floorOver", "//", integers.divide),
    "%": arithmetic("modulus", "%", integers.remainder),
  },
  {
    "**": { ...arithmetic("power", "**", undefined), fold: byExponent((base, exponent) => base ** exponent) },
  },
];

export function levelOf(operator: string): number {
  return LEVELS.findIndex((level) => operator in level);
}

export function applyOperator(left: Term, operator: string, right: Term): Expression {
  const span = joinSpans(left.span, right.span);
  if (operator === "&&") return branch(isNotFalse(left.value), right.value, constant(false, span), span);
  if (operator === "||") return branch(isNotFalse(left.value), constant(true, span), right.value, span);
  const isDivision = operator === "/" || operator === "//" || operator === "%";
  const result = operation(
    LEVELS[levelOf(operator)]![operator]!,
    [left.value, right.value],
    isDivision ? right.span : span,
  );
  return operator === "!=" ? negated(result) : result;
}

export const negative: Primitive = arithmetic("negative", "-", integers.negate, doubles.negate);
export const bitNot: Primitive = failing("bitNot", { result: INTEGER });

const notFalse: Primitive = {
  ...kindTest(without(ANY, Kind.false), ([value]) =>
    t.binaryExpression("!==", value!, t.booleanLiteral(false)),
  ),
  isTruth: true,
};

/** The test of `if`, `&&` and `||`. */
export function isNotFalse(value: Expression): Expression {
  return operation(notFalse, [value], value.span);
}

const truthy = helper("isTruthy", {
  effect: Effect.reads,
  result: BOOLEAN,
  isTruth: true,
  specialize: (types) => (all(types, PLAIN) ? doubles.isNonZero : undefined),
});

/** The test of `while` and `!`. */
export function isTruthy(value: Expression): Expression {
  return operation(truthy, [value], value.span);
}
