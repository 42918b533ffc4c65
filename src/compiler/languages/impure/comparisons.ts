// impure's comparisons, and the cheaper primitives that they become where their operands' types are known or likely.
import * as t from "@babel/types";
import { greater, greaterOrEqual, less, lessOrEqual, same } from "../../core/comparisons.ts";
import type { HelperName } from "../../core/helper-name.ts";
import {
  Effect,
  helper,
  native,
  resultOf,
  whenAll,
  type Primitive,
  type Traits,
} from "../../core/primitive.ts";
import { isString } from "../../core/primitives.ts";
import {
  allWithin,
  BOOLEAN,
  INTEGER,
  Kind,
  NUMBER,
  someWithin,
  STRING,
  TRUE,
  typeOfKinds,
  type Type,
} from "../../core/types.ts";
import { isInt32 } from "../../core/words.ts";
import { FLOAT, PLAIN, REAL, TEXT, unbox } from "./representation.ts";

/** Any integer compares as it stands, but only for a short one is there a quick test. */
const isExact = native(
  (types) => (allWithin(types, INTEGER) ? TRUE : resultOf(isInt32, types)),
  isInt32.emit,
);

function comparison(name: HelperName, compare: Primitive, traits: Partial<Traits>): Primitive {
  return helper(name, {
    effect: Effect.fails,
    result: BOOLEAN,
    onDoubles: compare,
    quick: whenAll(isExact, compare),
    expand: (types, operands, { apply }) =>
      allWithin(types, REAL)
        ? apply(compare, ...operands.map((operand) => apply(unbox, operand)))
        : undefined,
    ...traits,
  });
}

function ordering(name: HelperName, compare: Primitive): Primitive {
  // The core's own comparisons take their operands for numbers.
  const comparePlain = native(BOOLEAN, compare.emit);
  const ofTexts = helper(name, {
    effect: Effect.fails,
    result: BOOLEAN,
    specialize: (types) => (allWithin(types, STRING) ? comparePlain : undefined),
    quick: whenAll(isString, comparePlain),
  });
  return comparison(name, compare, {
    specialize: (types) =>
      allWithin(types, PLAIN) ? compare : someWithin(types, TEXT) ? ofTexts : undefined,
  });
}

export const isLess: Primitive = ordering("isLess", less);
export const isAtMost: Primitive = ordering("isAtMost", lessOrEqual);
export const isGreater: Primitive = ordering("isGreater", greater);
export const isAtLeast: Primitive = ordering("isAtLeast", greaterOrEqual);

/** Such a value equals only itself. */
const UNIQUE = typeOfKinds(Kind.null | Kind.string);

const areSimple = native(BOOLEAN, (operands, emitter) => {
  const [left, right] = operands.map((operand) => isInt32.emit([operand], emitter));
  return t.logicalExpression(
    "||",
    isString.emit(operands, emitter),
    t.logicalExpression("&&", left!, right!),
  );
});

/** A bigint is not `===` to the double of the same value. */
const exactEquality = (types: readonly Type[]): Primitive | undefined =>
  allWithin(types, INTEGER) || allWithin(types, NUMBER) || someWithin(types, UNIQUE) ? same : undefined;

const equalsSmall = comparison("isEqual", same, { effect: Effect.reads, specialize: exactEquality });

export const isEqual: Primitive = comparison("isEqual", same, {
  effect: Effect.reads,
  specialize: (types) =>
    types.every(({ kinds }) => kinds & Kind.string) ? exactEquality(types) : equalsSmall,
  quick(operands, { apply, require }) {
    require(areSimple, ...operands);
    return apply(same, ...operands);
  },
});

export const isIdentical: Primitive = helper("isIdentical", {
  effect: Effect.none,
  result: BOOLEAN,
  specialize: (types) =>
    types.some(({ kinds }) => !(kinds & (FLOAT.kinds | Kind.wrapped | Kind.other | Kind.closure)))
      ? same
      : undefined,
});
