// impure's bit operators. JavaScript's own are right for 32-bit operands.
import * as t from "@babel/types";
import { greaterOrEqual, lessOrEqual } from "../../core/comparisons.ts";
import type { HelperName } from "../../core/helper-name.ts";
import { onInt32 } from "../../core/integers.ts";
import {
  binary,
  Effect,
  helper,
  native,
  type Primitive,
  type Quick,
  type Traits,
} from "../../core/primitive.ts";
import {
  BOOLEAN,
  INTEGER,
  isWithin,
  Kind,
  SMALL,
  someWithin,
  typeOfKinds,
  union,
  type Type,
} from "../../core/types.ts";
import { byExponent } from "./arithmetic.ts";

const integerOrBoolean = (types: readonly Type[]): Type =>
  someWithin(types, INTEGER) ? INTEGER : union(INTEGER, BOOLEAN);

function shiftUpTo(longest: number, primitive: Primitive): Quick {
  return onInt32(primitive, ([, count], { constant, require }) => {
    require(greaterOrEqual, count!, constant(0));
    require(lessOrEqual, count!, constant(longest));
  });
}

function onBits(name: HelperName, quick: Quick, traits: Partial<Traits> = {}): Primitive {
  return helper(name, { effect: Effect.fails, result: integerOrBoolean, noun: "bits", quick, ...traits });
}

export const bitOr: Primitive = onBits("bitOr", onInt32(binary("|", SMALL)));
export const bitXor: Primitive = onBits("bitXor", onInt32(binary("^", SMALL)));

export const bitAnd: Primitive = onBits("bitAnd", onInt32(binary("&", SMALL)), {
  result(types) {
    const masks = types.filter((type) => isWithin(type, typeOfKinds(Kind.small, 0)));
    return masks.length > 0
      ? typeOfKinds(Kind.small, 0, Math.min(...masks.map(({ high }) => high)))
      : integerOrBoolean(types);
  },
});

export const bitNot: Primitive = onBits(
  "bitNot",
  onInt32(native(SMALL, ([value]) => t.unaryExpression("~", value!))),
  { result: INTEGER },
);

/** A shift by this much leaves a 32-bit integer safe. */
const LONGEST_LEFT_SHIFT = 21;

const doubled = native(SMALL, ([value, count]) =>
  t.binaryExpression("*", value!, t.binaryExpression("<<", t.numericLiteral(1), count!)),
);

export const shiftLeft: Primitive = onBits("shiftLeft", shiftUpTo(LONGEST_LEFT_SHIFT, doubled), {
  result: INTEGER,
  fold: byExponent((value, count) => value << count),
});

export const shiftRight: Primitive = onBits("shiftRight", shiftUpTo(31, binary(">>", SMALL)), {
  result: ([value]) => (isWithin(value!, SMALL) ? SMALL : INTEGER),
});
