// The immutable lists of runtime/lists.ts.
import * as t from "@babel/types";
import type { Span } from "../source/source.ts";
import { LENGTH } from "./arrays.ts";
import { branch, constant, operation, withValue } from "./build.ts";
import type { Expression, Operation, Shape } from "./ir.ts";
import { Effect, guard, helper, kindTest, native, type Primitive } from "./primitive.ts";
import { array, isDefined, property, runtimeValue } from "./primitives.ts";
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

const ITEM = without(ANY, Kind.null | Kind.other);
const asItem = native(ITEM, ([value]) => value!);
const head = helper("head", { effect: Effect.fails, result: ITEM });

export const tail: Primitive = helper("tail", { effect: Effect.fails, result: LIST });
export const cons: Primitive = helper("cons", { effect: Effect.none, result: LIST });
export const concatLists: Primitive = helper("concatLists", { effect: Effect.none, result: LIST });
export const listLength: Primitive = native(LENGTH, ([list]) =>
  t.memberExpression(list!, t.identifier("length")),
);

const emptyList = runtimeValue("EMPTY", LIST);

const tuple = native(LIST, (operands, emitter) => t.newExpression(emitter.helper("Tuple"), operands));

/** Only a tuple has these. */
const LATER_FIELDS = ["second", "third", "fourth"].map(property);

export function listLiteral(items: readonly Expression[], span: Span): Expression {
  const empty = operation(emptyList, [], span);
  if (items.length <= 1) return items[0] ? operation(cons, [items[0], empty], span) : empty;
  if (items.length <= 1 + LATER_FIELDS.length)
    return operation(tuple, [constant(items.length, span), ...items], span);
  return operation(listOf, [operation(array, items, span)], span);
}

/** The head of a checked list. Of a tail, or a tail's tail, it is a field if the list turns out to be a tuple. */
export function headOf(list: Expression, span: Span): Expression {
  const isOf = (node: Expression, primitive: Primitive): node is Operation =>
    node.kind === "operation" && node.primitive === primitive;
  const tails: Operation[] = [];
  while (tails.length < LATER_FIELDS.length && isOf(list, asList) && isOf(list.operands[0]!, tail)) {
    tails.push(list.operands[0]);
    list = list.operands[0].operands[0]!;
  }
  if (tails.length === 0) return operation(head, [list], span);
  return withValue("list", list, (whole) => {
    const field = operation(LATER_FIELDS[tails.length - 1]!, [whole], span);
    const rest = tails.reduceRight((inner: Expression, step) => operation(tail, [inner], step.span), whole);
    return branch(
      operation(isDefined, [field], span),
      operation(asItem, [field], span),
      operation(head, [rest], span),
      span,
    );
  });
}

/** The item of a literal that has only one. */
export function onlyItem(list: Expression): Expression | undefined {
  const [item, rest] = list.kind === "operation" && list.primitive === cons ? list.operands : [];
  return rest?.kind === "operation" && rest.primitive === emptyList ? item : undefined;
}
