// impure's bit operators. JavaScript's own are right for 32-bit operands, and masks and hashes are mostly unsigned.
import * as t from "@babel/types";
import { lessOrEqual } from "../../core/comparisons.ts";
import type { HelperName } from "../../core/helper-name.ts";
import {
  binary,
  Effect,
  helper,
  native,
  whenAll,
  type Primitive,
  type Quick,
  type Traits,
} from "../../core/primitive.ts";
import {
  allWithin,
  BOOLEAN,
  INTEGER,
  isWithin,
  Kind,
  SAFE,
  SMALL,
  someWithin,
  typeOfKinds,
  union,
  type Type,
} from "../../core/types.ts";
import { INT32, isWord, WORD } from "../../core/words.ts";
import { byExponent } from "./arithmetic.ts";
import { isSmall } from "./representation.ts";

const NATURAL = typeOfKinds(Kind.small, 0);
const upTo = (high: number): Type => typeOfKinds(Kind.small, 0, high);

const integerOrBoolean = (types: readonly Type[]): Type =>
  someWithin(types, INTEGER) ? INTEGER : union(INTEGER, BOOLEAN);

/** A fast loop bets on its quick path, unless an operand is known to be no small integer. */
function onBits(name: HelperName, quick: Quick, traits: Partial<Traits>): Primitive {
  return helper(name, {
    effect: Effect.fails,
    noun: "bits",
    quick,
    gamble: (types, operands, gambler) =>
      types.every(({ kinds }) => kinds & Kind.small) ? quick(operands, gambler) : undefined,
    ...traits,
  });
}

type Result = (types: readonly Type[]) => Type;

/** For operands whose result is a word. JavaScript's operator gives its highest bit as a sign. */
function unsigned(operator: "&" | "|" | "^", result: Result): Primitive {
  const signed = binary(operator, result);
  return native(
    result,
    (operands, emitter) => t.binaryExpression(">>>", signed.emit(operands, emitter), t.numericLiteral(0)),
    {
      specialize: (types) => (isWithin(result(types), INT32) ? signed : undefined),
    },
  );
}

function merging(name: HelperName, operator: "|" | "^"): Primitive {
  function result(types: readonly Type[]): Type {
    if (!allWithin(types, WORD)) return allWithin(types, INT32) ? INT32 : integerOrBoolean(types);
    return upTo(2 ** (32 - Math.clz32(types[0]!.high | types[1]!.high)) - 1);
  }
  const ofWords = unsigned(operator, result);
  return onBits(name, whenAll(isWord, ofWords), {
    result,
    specialize: (types) => (allWithin(types, WORD) || allWithin(types, INT32) ? ofWords : undefined),
  });
}

export const bitOr: Primitive = merging("bitOr", "|");
export const bitXor: Primitive = merging("bitXor", "^");

function masked(types: readonly Type[]): Type {
  const masks = types.filter((type) => isWithin(type, NATURAL));
  if (masks.length > 0) return upTo(Math.min(...masks.map(({ high }) => high)));
  return allWithin(types, INT32) ? INT32 : integerOrBoolean(types);
}

/** A word sees only the low 32 bits, which are what JavaScript keeps of any safe integer. */
const maskedByWord = unsigned("&", masked);

/** Its quick path takes the operand at `place` for the word. */
function masking(place: 0 | 1, choose?: Traits["specialize"]): Primitive {
  const quick: Quick = (operands, { apply, require }) => {
    require(isWord, operands[place]!);
    require(isSmall, operands[1 - place]!);
    return apply(maskedByWord, ...operands);
  };
  return onBits("bitAnd", quick, {
    result: masked,
    specialize: (types) =>
      allWithin(types, SMALL) && (someWithin(types, WORD) || allWithin(types, INT32))
        ? maskedByWord
        : choose?.(types),
  });
}

const maskedByRight = masking(1);

export const bitAnd: Primitive = masking(0, ([, right]) =>
  isWithin(right!, WORD) ? maskedByRight : undefined,
);

/** The integers that fit in 32 bits, with a sign or without. */
const SHORT = union(INT32, WORD);

function complemented([value]: readonly Type[]): Type {
  return isWithin(value!, SHORT) ? typeOfKinds(Kind.small, -1 - value!.high, -1 - value!.low) : INTEGER;
}

const complement = native(complemented, ([value]) =>
  t.binaryExpression("-", t.unaryExpression("-", t.numericLiteral(1)), value!),
);

export const bitNot: Primitive = onBits("bitNot", whenAll(isWord, complement), {
  result: complemented,
  specialize: (types) => (allWithin(types, SHORT) ? complement : undefined),
});

/** Shifts a word by up to `longest` places. */
function shifting(longest: number, ofWords: Primitive): Quick {
  return (operands, guard) => {
    const shifted = whenAll(isWord, ofWords)(operands, guard);
    guard.require(lessOrEqual, operands[1]!, guard.constant(longest));
    return shifted;
  };
}

function leftShifted([value, count]: readonly Type[]): Type {
  const high = value!.high * 2 ** count!.high;
  return isWithin(value!, NATURAL) && isWithin(count!, upTo(30)) && high <= SAFE ? upTo(high) : INTEGER;
}

const doubled = native(leftShifted, ([value, count]) => {
  const power = t.binaryExpression("<<", t.numericLiteral(1), count!);
  return t.isNumericLiteral(value, { value: 1 }) ? power : t.binaryExpression("*", value!, power);
});

/** Its quick path is for shifts of up to `longest` places, which must leave the operand safe. */
function leftShift(longest: number, choose?: Traits["specialize"]): Primitive {
  return onBits("shiftLeft", shifting(longest, doubled), {
    result: leftShifted,
    specialize: (types) => (isWithin(leftShifted(types), SMALL) ? doubled : choose?.(types)),
    fold: byExponent((value, count) => value << count),
  });
}

const shiftOfShort = leftShift(30);

export const shiftLeft: Primitive = leftShift(21, ([value]) =>
  isWithin(value!, upTo(2 ** 22)) ? shiftOfShort : undefined,
);

function rightShifted([value]: readonly Type[]): Type {
  return isWithin(value!, SMALL)
    ? typeOfKinds(Kind.small, Math.min(value!.low, 0), Math.max(value!.high, 0))
    : INTEGER;
}

const [halvedWord, halvedInt32] = [binary(">>>", rightShifted), binary(">>", rightShifted)];

export const shiftRight: Primitive = onBits("shiftRight", shifting(31, halvedWord), {
  result: rightShifted,
  specialize([value, count]) {
    if (!isWithin(count!, upTo(31))) return undefined;
    return isWithin(value!, INT32) ? halvedInt32 : isWithin(value!, WORD) ? halvedWord : undefined;
  },
});
