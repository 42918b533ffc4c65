// The library's functions that call functions.
import * as t from "@babel/types";
import { apart, filterItems, foldItems, forEachItem, replaceItems, type Items } from "../../core/arrays.ts";
import { branch, constant, operation, sequence, withValue, withValues } from "../../core/build.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, identity, native, type Primitive } from "../../core/primitive.ts";
import { array, arrayItems, asListType } from "../../core/primitives.ts";
import { checked, type Term } from "../../core/terms.ts";
import { BOOLEAN, CLOSURE, isWithin, LIST } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { withCallee, type Caller } from "../callees.ts";
import { builtin, type Builtin } from "./builtin.ts";
import { isTruthy } from "./operators.ts";
import { itemsIn, vectorOf, walkOf, type Walk } from "./walks.ts";

export const applyTo: Primitive = helper("applyTo", { control: "transfers" });

const callableCheck = (name: HelperName): Primitive =>
  helper(name, {
    effect: Effect.fails,
    specialize: ([value]) => (isWithin(value!, CLOSURE) ? identity : undefined),
  });
const [asCallable, asKey] = [callableCheck("asCallable"), callableCheck("asKey")];
const isAbsent = helper("isAbsent", { effect: Effect.none, result: BOOLEAN });
const sortItems = helper("sortItems", { effect: Effect.fails, result: LIST });
const zipItems = helper("zipItems", { effect: Effect.fails, result: LIST });
const spreadLast = helper("spreadLast", { effect: Effect.fails, result: LIST });
const unchain = helper("unchain", { effect: Effect.reads, result: LIST });

export function method(name: string): Primitive {
  return native(LIST, ([items]) => t.callExpression(t.memberExpression(items!, t.identifier(name)), []), {
    effect: Effect.reads,
  });
}

type Loop<Kind extends Items = Items> = (
  items: Kind,
  apply: (item: Expression) => Expression,
  span: Span,
) => Expression;

/** A function and one collection or, where the count allows, several side by side. */
function overCollections<Kind extends Items>(
  name: string,
  count: "2" | "2+",
  walk: (collection: Term, user: string) => Walk<Kind>,
  loop: Loop<NoInfer<Kind> | Expression>,
): Builtin {
  return builtin(count, ([callee, first, others], span) => {
    if (!others || arrayItems(others.value)?.length === 0) {
      const { operands, items } = walk(first!, name);
      const overOne = (call: Caller): Expression =>
        apart(
          name,
          operands,
          (values) => loop(items(values), (value) => call([{ value, span }], span), span),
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
    const reversed = (): Term => ({
      value: operation(method("toReversed"), [checked(itemsIn, collection!, name)], span),
      span,
    });
    const walk = walkOf(isFromRight ? reversed() : collection!, name);
    const operands = { initial: initial!.value, ...walk.operands };
    const loop = (call: Caller): Expression => {
      const combine = (total: Expression, item: Expression): Expression =>
        call(
          (isFromRight ? [item, total] : [total, item]).map((value) => ({ value, span })),
          span,
        );
      return apart(
        name,
        operands,
        ([initial, ...rest]) => foldItems(walk.items(rest), initial!, combine, span),
        span,
      );
    };
    return withCallee(callee!, name, loop, asCallable);
  });
}

/** `map` works on a copy, since its function may change the vector. */
function onCopy(loop: Loop<Expression>): Loop<Expression> {
  return (items, apply, span) =>
    withValue("items", operation(method("slice"), [items], span), (copy) => loop(copy, apply, span));
}

const vector = (items: Expression): Expression => operation(asListType, [items], items.span);

/** All the keys are computed first, by `mapping`, so the sort itself calls none of the program's functions. */
function sorted(mapping: Loop<Expression>): Builtin {
  return builtin("1-3", ([collection, key, reverse], span) => {
    const items = checked(itemsIn, collection!, "sorted");
    const unkeyed = constant(undefined, span);
    if (key!.value.kind === "constant" && (key!.value.value ?? null) === null)
      return operation(sortItems, [items, unkeyed, reverse!.value], span);
    return withValues("operand", [items, key!.value, reverse!.value], ([given, callee, isReversed]) =>
      withValue("items", operation(method("slice"), [given!], span), (copy) => {
        const keysBy = (call: Caller): Expression =>
          apart(
            "sorted",
            { items: copy },
            ([all]) => mapping(all!, (value) => call([{ value, span }], span), span),
            span,
          );
        const keys = withCallee({ ...key!, value: callee! }, "sorted", keysBy, asKey);
        return operation(
          sortItems,
          [copy, branch(operation(isAbsent, [callee!], span), unkeyed, keys, span), isReversed!],
          span,
        );
      }),
    );
  });
}

const mapInPlace = onCopy((items, apply, span) => vector(replaceItems(items, apply, span)));

export const HIGHER_ORDER: Readonly<Record<string, Builtin>> = {
  map: overCollections("map", "2+", vectorOf, mapInPlace),
  sorted: sorted(mapInPlace),
  filter: overCollections("filter", "2", walkOf, (items, apply, span) =>
    vector(filterItems(items, (item) => isTruthy(apply(item)), span)),
  ),
  for_each: overCollections("for_each", "2+", walkOf, (items, apply, span) =>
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

const mapResumably = onCopy(chained((link, _chain, _item, result) => link(result)));

export const RESUMABLE: Readonly<Record<string, Builtin>> = {
  map: overCollections("map", "2+", vectorOf, mapResumably),
  sorted: sorted(mapResumably),
  filter: overCollections(
    "filter",
    "2",
    walkOf,
    chained((link, chain, item, result) => branch(isTruthy(result), link(item), chain, item.span)),
  ),
};
