// `[]`, slices, `in` and `len`, on vectors, strings and dictionaries.
// Of impure's values, only vectors and plain strings have a `length`.
import * as t from "@babel/types";
import { MOST_ITEMS } from "../../../../runtime/impure/vectors.ts";
import { element, LENGTH, length, push } from "../../core/arrays.ts";
import { greater, greaterOrEqual, less } from "../../core/comparisons.ts";
import { add } from "../../core/doubles.ts";
import type { HelperName } from "../../core/helper-name.ts";
import { Effect, helper, native, type Primitive, type Quick, type Traits } from "../../core/primitive.ts";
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
import { isSmall, isVector, TEXT } from "./representation.ts";

const hasLength = (type: Type): boolean => isWithin(type, union(LIST, STRING));

/** What the types have shown of an index. */
type Index = "unknown" | "small" | "natural" | "negative";

/** For a container that passes `test` or needs none, an index, and whatever else `unchecked` takes. */
function inBounds(test: Primitive | undefined, known: Index, unchecked: Primitive): Quick {
  return ([items, index, ...others], { apply, constant, require }) => {
    if (test) require(test, items!);
    const size = apply(length, items!);
    const position = known === "negative" ? apply(add, size, index!) : index!;
    if (known === "unknown") require(isSmall, position);
    if (known !== "natural") require(greaterOrEqual, position, constant(0));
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
  test: Primitive,
  unchecked: Primitive,
  traits: Partial<Traits>,
): Primitive {
  const byKey = helper(name, traits);
  const variants = new Map<string, Primitive>();

  function variant(isOfVector: boolean, known: Index): Primitive {
    const key = `${isOfVector} ${known}`;
    const self: Primitive =
      variants.get(key) ??
      helper(name, {
        ...traits,
        expects: LIST,
        specialize([owner, index]) {
          if (!(index!.kinds & Kind.small) || isWithin(owner!, OTHER)) return byKey;
          const best = variant(isWithin(owner!, LIST), indexOfType(index!));
          return best === self ? undefined : best;
        },
        gamble: ([owner], operands, gambler) =>
          owner!.kinds & Kind.list ? inBounds(isVector, known, unchecked)(operands, gambler) : undefined,
        quick: inBounds(isOfVector ? undefined : test, known, unchecked),
      });
    variants.set(key, self);
    return self;
  }

  return variant(false, "unknown");
}

export const itemAt: Primitive = indexing("itemAt", isNotNull, element, {
  effect: Effect.fails,
  result: ([owner]) => (isWithin(owner!, TEXT) ? union(owner!, STRING) : ANY),
  noun: "item",
});

export const storeAt: Primitive = indexing("storeAt", isVector, storeItem, {
  result: ([, , value]) => value!,
});

/** Its result is not for the program. */
export const appendItem: Primitive = helper("appendItem", {
  result: UNSET,
  quick([items, value], { apply, constant, require }) {
    require(isVector, items!);
    require(less, apply(length, items!), constant(MOST_ITEMS));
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
  quick([items], { apply, constant, require }) {
    require(isVector, items!);
    require(greater, apply(length, items!), constant(0));
    return apply(popLast, items!);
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
  expects: LIST,
  specialize: ([owner]) => (hasLength(owner!) ? length : undefined),
  quick([items], { apply, require }) {
    require(isNotNull, items!);
    require(isDefined, apply(property("length"), items!));
    return apply(length, items!);
  },
});

export const dictionaryOf: Primitive = helper("dictionaryOf", { effect: Effect.fails, result: OTHER });
