// `[]`, slices, `in` and `len`, on vectors, strings and dictionaries.
// Of impure's values, only vectors and plain strings have a `length`.
import * as t from "@babel/types";
import { MOST_ITEMS } from "../../../../runtime/impure/vectors.ts";
import { element, LENGTH, length, push } from "../../core/arrays.ts";
import { greater, greaterOrEqual, less } from "../../core/comparisons.ts";
import { add } from "../../core/doubles.ts";
import type { HelperName } from "../../core/helper-name.ts";
import {
  Effect,
  helper,
  native,
  type Guard,
  type Primitive,
  type Quick,
  type Traits,
} from "../../core/primitive.ts";
import { isDefined, isNotNull, isString, property, storeItem } from "../../core/primitives.ts";
import {
  ANY,
  BOOLEAN,
  isWithin,
  Kind,
  LIST,
  OTHER,
  SMALL,
  STRING,
  union,
  UNSET,
  type Type,
} from "../../core/types.ts";
import { isWord } from "../../core/words.ts";
import { isVector, TEXT } from "./representation.ts";

export const SEQUENCE = union(LIST, STRING);

const hasLength = (type: Type): boolean => isWithin(type, SEQUENCE);

/** What the types have shown of an index. */
type Index = "unknown" | "small" | "natural" | "negative";

/** Gives a container's length, and tests whatever else must be true of it. */
type Measure = <Value>(items: Value, guard: Guard<Value>) => Value;

const ofVector: Measure = (items, { apply, require }) => {
  require(isVector, items);
  return apply(length, items);
};

/** No position is below the `undefined` that this gives for a dictionary. */
const ofAnything: Measure = (items, { apply, require }) => {
  require(isNotNull, items);
  return apply(property("length"), items);
};

const ofSequence: Measure = (items, guard) => {
  guard.require(isDefined, ofAnything(items, guard));
  return guard.apply(length, items);
};

const asKnown: Measure = (items, { apply }) => apply(length, items);

/** For a container, an index, and whatever else `unchecked` takes. */
function inBounds(measure: Measure, known: Index, unchecked: Primitive): Quick {
  return ([items, index, ...others], guard) => {
    const { apply, constant, require } = guard;
    const size = measure(items!, guard);
    const position = known === "negative" ? apply(add, size, index!) : index!;
    if (known === "unknown") require(isWord, position);
    else if (known !== "natural") require(greaterOrEqual, position, constant(0));
    if (known !== "negative") require(less, position, size);
    return apply(unchecked, items!, position, ...others);
  };
}

function indexOfType(type: Type): Index {
  if (!isWithin(type, SMALL)) return "unknown";
  return type.low >= 0 ? "natural" : type.high < 0 ? "negative" : "small";
}

/** Its quick path tests only what the types leave open. */
function indexing(
  name: HelperName,
  measure: Measure,
  unchecked: Primitive,
  traits: Partial<Traits>,
): Primitive {
  const byKey = helper(name, traits);
  const expected = traits.expects!;
  const variants = new Map<string, Primitive>();

  function variant(isAsExpected: boolean, known: Index): Primitive {
    const key = `${isAsExpected} ${known}`;
    const quick = inBounds(isAsExpected ? asKnown : measure, known, unchecked);
    const self: Primitive =
      variants.get(key) ??
      helper(name, {
        ...traits,
        specialize([owner, index]) {
          if (!(index!.kinds & Kind.small) || isWithin(owner!, OTHER)) return byKey;
          const best = variant(isWithin(owner!, expected), indexOfType(index!));
          return best === self ? undefined : best;
        },
        gamble: ([owner], operands, gambler) =>
          owner!.kinds & expected.kinds ? quick(operands, gambler) : undefined,
        quick,
      });
    variants.set(key, self);
    return self;
  }

  return variant(false, "unknown");
}

export const itemAt: Primitive = indexing("itemAt", ofAnything, element, {
  effect: Effect.fails,
  result: ([owner]) => (isWithin(owner!, TEXT) ? union(owner!, STRING) : ANY),
  noun: "item",
  expects: SEQUENCE,
});

export const storeAt: Primitive = indexing("storeAt", ofVector, storeItem, {
  result: ([, , value]) => value!,
  expects: LIST,
});

/** Its result is not for the program. */
export const appendItem: Primitive = helper("appendItem", {
  result: UNSET,
  quick([items, value], guard) {
    const { apply, constant, require } = guard;
    require(less, ofVector(items!, guard), constant(MOST_ITEMS));
    return apply(push, items!, value!);
  },
});

const popLast = native(
  ANY,
  ([items]) => t.callExpression(t.memberExpression(items!, t.identifier("pop")), []),
  {
    effect: Effect.writes,
  },
);

const popWithoutIndex = helper("popItem", {
  noun: "item",
  quick([items], guard) {
    guard.require(greater, ofVector(items!, guard), guard.constant(0));
    return guard.apply(popLast, items!);
  },
});

export const popItem: Primitive = helper("popItem", {
  specialize: ([, index]) => (index!.kinds === Kind.unset ? popWithoutIndex : undefined),
});

const includes = native(BOOLEAN, ([part, text]) =>
  t.callExpression(t.memberExpression(text!, t.identifier("includes")), [part!]),
);

const isInString = helper("isIn", {
  effect: Effect.fails,
  result: BOOLEAN,
  quick(operands, { apply, require }) {
    require(isString, operands[0]!);
    return apply(includes, ...operands);
  },
});

export const isIn: Primitive = helper("isIn", {
  effect: Effect.fails,
  result: BOOLEAN,
  specialize: ([, container]) => (isWithin(container!, STRING) ? isInString : undefined),
});

export const sliceOf: Primitive = helper("sliceOf", {
  effect: Effect.fails,
  result: ([owner]) => (hasLength(owner!) ? owner! : isWithin(owner!, TEXT) ? TEXT : union(LIST, TEXT)),
  noun: "slice",
});

export const sizeOf: Primitive = helper("sizeOf", {
  effect: Effect.fails,
  result: LENGTH,
  noun: "size",
  expects: SEQUENCE,
  specialize: ([owner]) => (hasLength(owner!) ? length : undefined),
  gamble: ([owner], operands, gambler) =>
    owner!.kinds & SEQUENCE.kinds ? ofSequence(operands[0]!, gambler) : undefined,
  quick: ([items], guard) => ofSequence(items!, guard),
});
