// The immutable lists of runtime/lists.ts.
import * as t from "@babel/types";
import type { Span } from "../source/source.ts";
import { LENGTH } from "./arrays.ts";
import { operation } from "./build.ts";
import type { Expression } from "./ir.ts";
import { Effect, guard, helper, kindTest, native, type Primitive } from "./primitive.ts";
import { array, property, runtimeValue } from "./primitives.ts";
import { withShortcut, type Shortcut } from "./shortcuts.ts";
import { ANY, Kind, LIST, OTHER, without } from "./types.ts";

/** Of a value that is not null. */
export const isList: Primitive = kindTest(LIST, ([value]) =>
  t.binaryExpression("!==", t.memberExpression(value!, t.identifier("head")), t.identifier("undefined")),
);

export const asList: Primitive = guard("asList", LIST);

export const listOf: Primitive = helper("listOf", { effect: Effect.none, result: LIST });
export const itemsOfList: Primitive = helper("itemsOfList", { effect: Effect.none, result: OTHER });

/** No other value has such a field. */
export function field(name: string): Shortcut {
  return { read: property(name), covers: asList };
}

export const tail: Primitive = withShortcut(
  helper("tail", { effect: Effect.fails, result: LIST }),
  field("tail"),
);

/** The head of a tail, or of a tail's tail, is a field too if the list turns out to be a record or a slice. */
export const head: Primitive = withShortcut(
  helper("head", { effect: Effect.fails, result: without(ANY, Kind.null | Kind.other) }),
  ["head", "item2", "item3", "item4", "item5", "item6"]
    .map(field)
    .reduceRight((shortcut, shorter) => ({ ...shorter, longer: { step: tail, shortcut } })),
);

export const cons: Primitive = helper("cons", { effect: Effect.none, result: LIST });
export const concatLists: Primitive = helper("concatLists", { effect: Effect.none, result: LIST });
export const listLength: Primitive = native(LENGTH, ([list]) =>
  t.memberExpression(list!, t.identifier("length")),
);

const emptyList = runtimeValue("EMPTY", LIST);

const [pair, triple, quadruple] = (["Pair", "Triple", "Quadruple"] as const).map((name) =>
  native(LIST, (items, emitter) => t.newExpression(emitter.helper(name), items)),
);

export function listLiteral(items: readonly Expression[], span: Span): Expression {
  const empty = operation(emptyList, [], span);
  if (items.length <= 1) return items[0] ? operation(cons, [items[0], empty], span) : empty;
  const record = [pair, triple, quadruple][items.length - 2];
  return record ? operation(record, items, span) : operation(listOf, [operation(array, items, span)], span);
}

/** There is only one empty list, so another list is equal to it only if it is the same. */
export function isEmptyLiteral(list: Expression | undefined): boolean {
  return list?.kind === "operation" && list.primitive === emptyList;
}

/** Puts the items of a short literal in front of a list, without making a list of them first. */
export function prependLiteral(front: Expression, back: Expression, span: Span): Expression | undefined {
  if (front.kind !== "operation") return undefined;
  const { primitive, operands } = front;
  const isSingle = primitive === cons && isEmptyLiteral(operands[1]);
  if (!isSingle && ![pair, triple, quadruple].includes(primitive)) return undefined;
  const items = isSingle ? operands.slice(0, 1) : operands;
  return items.reduceRight((rest, item) => operation(cons, [item, rest], span), back);
}
