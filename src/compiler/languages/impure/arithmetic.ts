// impure's arithmetic, and the cheaper primitives that it becomes where its operands' types are known or likely.
import { LONGEST_STRING } from "../../../../runtime/text.ts";
import { length } from "../../core/arrays.ts";
import { lessOrEqual } from "../../core/comparisons.ts";
import * as doubles from "../../core/doubles.ts";
import type { HelperName } from "../../core/helper-name.ts";
import * as integers from "../../core/integers.ts";
import { binary, Effect, helper, type Primitive, type Traits } from "../../core/primitive.ts";
import { isString } from "../../core/primitives.ts";
import {
  allWithin,
  ANY,
  BOOLEAN,
  INTEGER,
  Kind,
  LIST,
  NUMBER,
  SMALL,
  someWithin,
  STRING,
  union,
  without,
} from "../../core/types.ts";
import { box, FLOAT, isSmall, REAL, TEXT, unbox } from "./representation.ts";

interface Rules extends Partial<Traits> {
  readonly onIntegers?: Primitive;
  /** Where it differs from `onDoubles`, it fails as impure's operator does. */
  readonly onFloats?: Primitive;
}

const CALCULATED = without(ANY, Kind.null | Kind.closure | BOOLEAN.kinds);

/** With a float on either side, the result is a float or an error. */
function arithmetic(name: HelperName, { onIntegers, onFloats, ...traits }: Rules): Primitive {
  return helper(name, {
    effect: Effect.fails,
    result: (types) => (someWithin(types, FLOAT) ? FLOAT : CALCULATED),
    specialize: (types) => (allWithin(types, INTEGER) ? onIntegers : undefined),
    onDoubles: onFloats,
    expand: (types, operands, { apply }) =>
      onFloats && someWithin(types, FLOAT) && allWithin(types, REAL)
        ? apply(box, apply(onFloats, ...operands.map((operand) => apply(unbox, operand))))
        : undefined,
    gamble(types, operands, { apply, require }) {
      if (someWithin(types, FLOAT)) return undefined;
      // What meets an integer is most likely another.
      const isLikely = someWithin(types, SMALL) && types.every(({ kinds }) => kinds & Kind.small);
      if (!onIntegers || !isLikely) return undefined;
      for (const operand of operands) require(isSmall, operand);
      return apply(onIntegers, ...operands);
    },
    ...traits,
  });
}

/** It gives NaN wherever impure's operator would fail. */
const orNaN = (name: HelperName): Primitive => helper(name, { effect: Effect.none, result: NUMBER });

const joinTexts = helper("plus", {
  effect: Effect.fails,
  result: (types) => (allWithin(types, STRING) ? STRING : TEXT),
  noun: "text",
  quick(operands, { apply, constant, require }) {
    for (const operand of operands) require(isString, operand);
    const total = apply(doubles.add, ...operands.map((operand) => apply(length, operand)));
    require(lessOrEqual, total, constant(LONGEST_STRING));
    return apply(binary("+", STRING), ...operands);
  },
});

const joinLists = helper("plus", { effect: Effect.fails, result: LIST });

export const plus: Primitive = arithmetic("plus", {
  onIntegers: integers.add,
  onFloats: doubles.add,
  noun: "sum",
  quick: integers.add.quick,
  specialize: (types) =>
    allWithin(types, INTEGER)
      ? integers.add
      : someWithin(types, TEXT)
        ? joinTexts
        : someWithin(types, LIST)
          ? joinLists
          : undefined,
});

export const minus: Primitive = arithmetic("minus", {
  onIntegers: integers.subtract,
  onFloats: doubles.subtract,
  noun: "difference",
  quick: integers.subtract.quick,
});

export const negative: Primitive = arithmetic("negative", {
  onIntegers: integers.negate,
  onFloats: doubles.negate,
  quick: integers.onInt32(integers.negate.specialize!([SMALL])!),
});

export const times: Primitive = arithmetic("times", {
  onIntegers: integers.multiply,
  onFloats: doubles.multiply,
  noun: "product",
  quick: integers.multiply.quick,
});

export const over: Primitive = arithmetic("over", {
  onFloats: doubles.quotient,
  onDoubles: orNaN("floatQuotient"),
  noun: "quotient",
});

export const floorOver: Primitive = arithmetic("floorOver", {
  onIntegers: integers.divide,
  onDoubles: orNaN("floatFloorQuotient"),
  noun: "quotient",
  quick: integers.divide.quick,
});

export const modulus: Primitive = arithmetic("modulus", {
  onIntegers: integers.remainder,
  onDoubles: orNaN("floatModulus"),
  // A string on the left is formatted, with a float too.
  result: (types) =>
    someWithin(types, FLOAT) ? (types[0]!.kinds & TEXT.kinds ? union(FLOAT, TEXT) : FLOAT) : CALCULATED,
  noun: "rest",
  quick: integers.remainderOnInt32,
});

export function byExponent(compute: (value: bigint, exponent: bigint) => bigint): Traits["fold"] {
  return integers.folding((value, exponent) =>
    exponent >= 0 && exponent <= 128 ? compute(value, exponent) : undefined,
  );
}

export const power: Primitive = arithmetic("power", {
  onDoubles: orNaN("finitePower"),
  noun: "power",
  fold: byExponent((base, exponent) => base ** exponent),
});

export const absolute: Primitive = arithmetic("absolute", {
  onFloats: doubles.mathFunction("abs"),
  result: (types) => [SMALL, INTEGER, FLOAT].find((type) => allWithin(types, type)) ?? CALCULATED,
  noun: "size",
  quick: integers.onInt32(doubles.mathFunction("abs")),
});
