// impure's operators, and the cheaper primitives that they become where their operands' types are known.
import * as t from "@babel/types";
import { LENGTH, length } from "../../core/arrays.ts";
import { branch, constant, operation } from "../../core/build.ts";
import { greater, greaterOrEqual, less, lessOrEqual, same } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import * as integers from "../../core/integers.ts";
import type { Expression } from "../../core/ir.ts";
import {
  Effect,
  helper,
  identity,
  kindTest,
  type Builder,
  type Primitive,
  type Traits,
} from "../../core/primitive.ts";
import type { Term } from "../../core/terms.ts";
import { negated } from "../../core/truth.ts";
import {
  ANY,
  BOOLEAN,
  excludesZero,
  INTEGER,
  isWithin,
  Kind,
  LIST,
  NUMBER,
  OTHER,
  STRING,
  typeOfKinds,
  union,
  without,
  type Type,
} from "../../core/types.ts";
import type { HelperName } from "../../emit/link.ts";
import { joinSpans } from "../../source/source.ts";

export const FLOAT = typeOfKinds(Kind.double | Kind.boxed);

/** What converts to a double with no check. */
const REAL = union(FLOAT, NUMBER);

/** What JavaScript's own comparisons are right for. */
const PLAIN = union(NUMBER, INTEGER);

/** From a JavaScript double, as Sout would hold it, to a float. */
export const box: Primitive = helper("float", {
  effect: Effect.none,
  result: FLOAT,
  specialize: ([value]) => (value!.kinds === Kind.double ? identity : undefined),
});

export const unbox: Primitive = helper("unboxed", {
  effect: Effect.none,
  result: ([value]) => (isWithin(value!, NUMBER) ? value! : NUMBER),
  specialize: ([value]) => (isWithin(value!, NUMBER) ? identity : undefined),
  undoes: box,
});

/** Any number as a double. It takes the name of what needs it. */
export const toDouble: Primitive = helper("doubleOf", {
  effect: Effect.fails,
  result: NUMBER,
  expand: ([type], [value], { apply }) => (isWithin(type!, REAL) ? apply(unbox, value!) : undefined),
});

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

/** With a float on either side, the result is a float or an error. */
function arithmetic(name: HelperName, onIntegers: Primitive | undefined, onFloats?: Primitive): Primitive {
  const hasFloat = (types: readonly Type[]): boolean => types.some((type) => isWithin(type, FLOAT));
  return failing(name, {
    result: (types) => (hasFloat(types) ? FLOAT : without(ANY, Kind.null | Kind.closure | BOOLEAN.kinds)),
    specialize: (types) => (all(types, INTEGER) ? onIntegers : undefined),
    expand: (types, operands, build) =>
      onFloats && hasFloat(types) && all(types, REAL)
        ? build.apply(box, onDoubles(onFloats, operands, build))
        : undefined,
  });
}

function comparison(name: HelperName, native: Primitive, traits: Partial<Traits> = {}): Primitive {
  return failing(name, {
    result: BOOLEAN,
    specialize: (types) => (all(types, PLAIN) ? native : undefined),
    expand: (types, operands, build) => (all(types, REAL) ? onDoubles(native, operands, build) : undefined),
    ...traits,
  });
}

/** None and a string equal only themselves. */
const isEqual = comparison("isEqual", same, {
  effect: Effect.reads,
  specialize: (types) =>
    all(types, PLAIN) || types.some((type) => isWithin(type, typeOfKinds(Kind.null | Kind.string)))
      ? same
      : undefined,
});

const isIdentical = helper("isIdentical", {
  effect: Effect.none,
  result: BOOLEAN,
  specialize: (types) =>
    types.some(({ kinds }) => !(kinds & (FLOAT.kinds | Kind.other | Kind.closure))) ? same : undefined,
});

const divideDoubles = failing("quotient", {
  result: NUMBER,
  specialize: ([, divisor]) => (excludesZero(divisor!) ? doubles.divide : undefined),
});

const onBits = (name: HelperName): Primitive =>
  failing(name, { result: (types) => (all(types, INTEGER) ? INTEGER : union(INTEGER, BOOLEAN)) });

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
  { "<<": onBits("shiftLeft"), ">>": onBits("shiftRight") },
  {
    "+": arithmetic("plus", integers.add, doubles.add),
    "-": arithmetic("minus", integers.subtract, doubles.subtract),
  },
  {
    "*": arithmetic("times", integers.multiply, doubles.multiply),
    "/": arithmetic("over", undefined, divideDoubles),
    "//": arithmetic("floorOver", integers.divide),
    "%": arithmetic("modulus", integers.remainder),
  },
  { "**": arithmetic("power", undefined) },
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

export const negative: Primitive = arithmetic("negative", integers.negate, doubles.negate);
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

export const itemAt: Primitive = failing("itemAt", {
  result: ([owner]) => (isWithin(owner!, STRING) ? STRING : ANY),
});
export const storeAt: Primitive = helper("storeAt", { result: ([, , value]) => value! });
export const sliceOf: Primitive = failing("sliceOf", { result: union(LIST, STRING) });
export const sizeOf: Primitive = failing("sizeOf", {
  result: LENGTH,
  specialize: (types) => (all(types, LIST) ? length : undefined),
});
export const dictionaryOf: Primitive = failing("dictionaryOf", { result: OTHER });
