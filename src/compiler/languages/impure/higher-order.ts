// The library's functions that call functions.
import * as t from "@babel/types";
import { apart, filterItems, foldItems, forEachItem, replaceItems } from "../../core/arrays.ts";
import { branch, constant, operation, sequence, withValue } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, identity, native, type Primitive } from "../../core/primitive.ts";
import { array, arrayItems, asListType } from "../../core/primitives.ts";
import { checked } from "../../core/terms.ts";
import { CLOSURE, isWithin, LIST } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { withCallee, type Caller } from "../callees.ts";
import { builtin, type Builtin } from "./builtin.ts";
import { isTruthy } from "./operators.ts";

export const itemsIn: Primitive = helper("itemsIn", {
  effect: Effect.fails,
  result: LIST,
  specialize: ([value]) => (value!.kinds === LIST.kinds ? identity : undefined),
});
export const applyTo: Primitive = helper("applyTo", { control: "transfers" });

const asCallable = helper("asCallable", {
  effect: Effect.fails,
  specialize: ([value]) => (isWithin(value!, CLOSURE) ? identity : undefined),
});
const zipItems = helper("zipItems", { effect: Effect.fails, result: LIST });
const spreadLast = helper("spreadLast", { effect: Effect.fails, result: LIST });
const unchain = helper("unchain", { effect: Effect.reads, result: LIST });

export function method(name: string): Primitive {
  return native(LIST, ([items]) => t.callExpression(t.memberExpression(items!, t.identifier(name)), []), {
    effect: Effect.reads,
  });
}

type Loop = (items: Expression, apply: (item: Expression) => Expression, span: Span) => Expression;

/** A function and one collection or, where the count allows, several side by side. */
function overCollections(name: string, count: "2" | "2+", loop: Loop): Builtin {
  return builtin(count, ([callee, first, others], span) => {
    if (!others || arrayItems(others.value)?.length === 0) {
      const overOne = (call: Caller): Expression =>
        apart(
          name,
          { items: checked(itemsIn, first!, name) },
          ([items]) => loop(items!, (value) => call([{ value, span }], span), span),
          span,
        );
      return withCallee(callee!, name, overOne, asCallable);
    }
    const rows = operation(zipItems, [first!.value, others.value, constant(name, span)], span);
    const overRows = ([callee, rows]: Expression[]): Expression =>
      loop(rows!, (row) => operation(applyTo, [callee!, row], span), span);
    return apart(name, { callee: checked(asCallable, callee!, name), rows }, overRows, span);
  });
}

function fold(name: string, isFromRight: boolean): Builtin {
  return builtin("3", ([callee, initial, collection], span) => {
    const items = checked(itemsIn, collection!, name);
    const operands = {
      initial: initial!.value,
      items: isFromRight ? operation(method("toReversed"), [items], span) : items,
    };
    const loop = (call: Caller): Expression => {
      const combine = (total: Expression, item: Expression): Expression =>
        call(
          (isFromRight ? [item, total] : [total, item]).map((value) => ({ value, span })),
          span,
        );
      return apart(name, operands, ([initial, items]) => foldItems(items!, initial!, combine, span), span);
    };
    return withCallee(callee!, name, loop, asCallable);
  });
}

/** `map` works on a copy, since its function may change the vector. */
function onCopy(loop: Loop): Loop {
  return (items, apply, span) =>
    withValue("items", operation(method("slice"), [items], span), (copy) => loop(copy, apply, span));
}

const vector = (items: Expression): Expression => operation(asListType, [items], items.span);

export const HIGHER_ORDER: Readonly<Record<string, Builtin>> = {
  map: overCollections(
    "map",
    "2+",
    onCopy((items, apply, span) => vector(replaceItems(items, apply, span))),
  ),
  filter: overCollections("filter", "2", (items, apply, span) =>
    vector(filterItems(items, (item) => isTruthy(apply(item)), span)),
  ),
  for_each: overCollections("for_each", "2+", (items, apply, span) =>
    sequence([forEachItem(items, apply, span), constant(null, span)], span),
  ),
  reduce: fold("reduce", false),
  fold_right: fold("fold_right", true),
  apply: builtin("1+", ([callee, rest], span) =>
    operation(applyTo, [callee!.value, operation(spreadLast, [rest!.value], span)], span),
  ),
};

/** Gathers results in a chain of pairs, which never changes, so that a continuation can go back into the loop. */
function chained(
  add: (
    link: (value: Expression) => Expression,
    chain: Expression,
    item: Expression,
    result: Expression,
  ) => Expression,
): Loop {
  return (items, apply, span) => {
    const step = (chain: Expression, item: Expression): Expression =>
      add((value) => operation(array, [chain, value], span), chain, item, apply(item));
    return operation(unchain, [foldItems(items, constant(null, span), step, span)], span);
  };
}

export const RESUMABLE: Readonly<Record<string, Builtin>> = {
  map: overCollections("map", "2+", onCopy(chained((link, _chain, _item, result) => link(result)))),
  filter: overCollections(
    "filter",
    "2",
    chained((link, chain, item, result) => branch(isTruthy(result), link(item), chain, item.span)),
  ),
};
