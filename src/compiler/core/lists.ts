// The immutable lists of runtime/lists.ts.
import * as t from "@babel/types";
import type { Span } from "../source/source.ts";
import { LENGTH } from "./arrays.ts";
import { operation } from "./build.ts";
import type { Expression, Shape } from "./ir.ts";
import { Effect, guard, helper, kindTest, native, type Primitive } from "./primitive.ts";
import { array, runtimeValue } from "./primitives.ts";
import { ANY, Kind, LIST, OTHER, without } from "./types.ts";

export const LIST_SHAPE: Shape = {
  type: LIST,
  test: kindTest(LIST, ([value], emitter) =>
    t.binaryExpression("instanceof", value!, emitter.helper("List")),
  ),
};

export const asList: Primitive = guard("asList", LIST);
export const listOf: Primitive = helper("listOf", { effect: Effect.none, result: LIST });
export const itemsOfList: Primitive = helper("itemsOfList", { effect: Effect.none, result: OTHER });
export const head: Primitive = helper("head", {
  effect: Effect.fails,
  result: without(ANY, Kind.null | Kind.other),
});
export const tail: Primitive = helper("tail", { effect: Effect.fails, result: LIST });
export const cons: Primitive = helper("cons", { effect: Effect.none, result: LIST });
export const concatLists: Primitive = helper("concatLists", { effect: Effect.none, result: LIST });
export const listLength: Primitive = native(LENGTH, ([list]) =>
  t.memberExpression(list!, t.identifier("length")),
);

const emptyList = runtimeValue("EMPTY", LIST);

/** A literal of up to this many items is made of cells, whose tails cost nothing. */
const LONGEST_LINKED = 8;

export function listLiteral(items: readonly Expression[], span: Span): Expression {
  if (items.length > LONGEST_LINKED) return operation(listOf, [operation(array, items, span)], span);
  return items.reduceRight(
    (rest, item) => operation(cons, [item, rest], span),
    operation(emptyList, [], span),
  );
}

/** The item of a literal that has only one. */
export function onlyItem(list: Expression): Expression | undefined {
  const [item, rest] = list.kind === "operation" && list.primitive === cons ? list.operands : [];
  return rest?.kind === "operation" && rest.primitive === emptyList ? item : undefined;
}
