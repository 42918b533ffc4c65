// `[]`, slices and `len`, on vectors, strings and dictionaries.
import { MOST_ITEMS } from "../../../../runtime/impure/vectors.ts";
import { element, LENGTH, length, push } from "../../core/arrays.ts";
import { greaterOrEqual, less } from "../../core/comparisons.ts";
import { Effect, helper, type Primitive, type Traits } from "../../core/primitive.ts";
import { orElse, property, storeItem } from "../../core/primitives.ts";
import {
  ANY,
  BOOLEAN,
  isWithin,
  Kind,
  LIST,
  OTHER,
  STRING,
  union,
  UNSET,
  type Type,
} from "../../core/types.ts";
import { isSmall, isVector, TEXT } from "./representation.ts";

/** Of impure's values, only vectors and plain strings have one. */
const lengthIfAny = property(["length"], true);
const isIndex = helper("isIndex", { effect: Effect.none, result: BOOLEAN });

const hasLength = (type: Type): boolean => isWithin(type, union(LIST, STRING));

/** For a container, an index, and whatever else `unchecked` takes. */
function gambleOnVector(unchecked: Primitive): Traits["gamble"] {
  return ([owner], operands, { apply, constant, require }) => {
    if (!(owner!.kinds & Kind.list)) return undefined;
    const [vector, index] = operands;
    require(isVector, vector!);
    require(isSmall, index!);
    require(greaterOrEqual, index!, constant(0));
    require(less, index!, apply(length, vector!));
    return apply(unchecked, ...operands);
  };
}

export const itemAt: Primitive = helper("itemAt", {
  effect: Effect.fails,
  result: ([owner]) => (isWithin(owner!, STRING) ? STRING : ANY),
  noun: "item",
  expects: LIST,
  gamble: gambleOnVector(element),
  quick: ([items, index], { apply, when }) =>
    when([apply(isIndex, index!, apply(lengthIfAny, items!))], apply(element, items!, index!)),
});

export const storeAt: Primitive = helper("storeAt", {
  result: ([, , value]) => value!,
  expects: LIST,
  gamble: gambleOnVector(storeItem),
  quick: ([items, index, value], { apply, when }) =>
    when(
      [apply(isVector, items!), apply(isIndex, index!, apply(length, items!))],
      apply(storeItem, items!, index!, value!),
    ),
});

/** Its result is not for the program. */
export const appendItem: Primitive = helper("appendItem", {
  result: UNSET,
  quick: ([items, value], { apply, constant, when }) =>
    when(
      [apply(isVector, items!), apply(less, apply(length, items!), constant(MOST_ITEMS))],
      apply(push, items!, value!),
    ),
});

export const sliceOf: Primitive = helper("sliceOf", {
  effect: Effect.fails,
  result: ([owner]) => (hasLength(owner!) ? owner! : union(LIST, TEXT)),
  noun: "slice",
});

export const sizeOf: Primitive = helper("sizeOf", {
  effect: Effect.fails,
  result: LENGTH,
  noun: "size",
  expects: LIST,
  specialize: ([owner]) => (hasLength(owner!) ? length : undefined),
  quick: ([items], { apply, general }) => apply(orElse, apply(lengthIfAny, items!), general),
});

export const dictionaryOf: Primitive = helper("dictionaryOf", { effect: Effect.fails, result: OTHER });
