// The library's functions that call functions.
import * as t from "@babel/types";
import {
  apart,
  element,
  filterItems,
  foldItems,
  forEachItem,
  indexesOf,
  length,
  replaceItems,
  type Loop,
} from "../../core/arrays.ts";
import { branch, call, constant, operation, sequence, withValue, withValues } from "../../core/build.ts";
import { greater } from "../../core/comparisons.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, identity, native, withTraits, type Primitive } from "../../core/primitive.ts";
import { arrayItems, asListType, isNumber } from "../../core/primitives.ts";
import { checked, type Term } from "../../core/terms.ts";
import { BOOLEAN, CLOSURE, INTEGER, isWithin, LIST } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { withCallee, type Caller } from "../callees.ts";
import { builtin, type Builtin } from "./builtin.ts";
import { gathering } from "./gathering.ts";
import { isTruthy } from "./operators.ts";
import { boundsOf, isRange, range, reversalOf } from "./ranges.ts";
import { columns, fewIn, itemsIn, sideBySide, walkOf, zipItems } from "./walks.ts";

export const applyTo: Primitive = helper("applyTo", { control: "transfers" });

const callableCheck = (name: HelperName): Primitive =>
  helper(name, {
    effect: Effect.fails,
    specialize: ([value]) => (isWithin(value!, CLOSURE) ? identity : undefined),
  });
const [asCallable, asKey] = [callableCheck("asCallable"), callableCheck("asKey")];
const isAbsent = helper("isAbsent", { effect: Effect.none, result: BOOLEAN });
const sortItems = helper("sortItems", { effect: Effect.fails, result: LIST });
const blanks = helper("blanks", { effect: Effect.reads, result: LIST });
const prepend = native(LIST, ([first, others]) => t.arrayExpression([first!, t.spreadElement(others!)]), {
  effect: Effect.reads,
});
const integerAt: Primitive = withTraits(element, { result: INTEGER });
const spreadLast = helper("spreadLast", { effect: Effect.fails, result: LIST });

export function method(name: string): Primitive {
  return native(LIST, ([items]) => t.callExpression(t.memberExpression(items!, t.identifier(name)), []), {
    effect: Effect.reads,
  });
}

export function reversed(collection: Term, user: string, span: Span): Expression {
  return isRange(collection.value)
    ? reversalOf(collection.value)
    : operation(method("toReversed"), [checked(itemsIn, collection, user)], span);
}

/** Runs `make` for each index of a vector that nothing else holds, and may overwrite that. */
type Mapping = (items: Expression, make: (index: Expression) => Expression, span: Span) => Expression;

type OverOne = (name: string, collection: Term, call: Caller, span: Span) => Expression;

/** For a loop that sees the changes that its function makes to the collection. */
function walking(loop: Loop): OverOne {
  return (name, collection, call, span) => {
    const { operands, items } = walkOf(collection, name);
    const apply = (value: Expression): Expression => call([{ value, span }], span);
    return apart(name, operands, (values) => loop(items(values), apply, span), span);
  };
}

/** For one that does not, and so works on a copy. */
function copying(mapping: Mapping): OverOne {
  return (name, collection, call, span) => {
    const { value } = collection;
    const apply = (item: Expression): Expression => call([{ value: item, span }], span);
    const overRange = ([items]: Expression[]): Expression =>
      mapping(
        items!,
        (index) => apply(isIndexes(value) ? index : operation(integerAt, [items!, index], span)),
        span,
      );
    if (isRange(value)) return apart(name, { items: value }, overRange, span);
    const overCopy = ([items]: Expression[]): Expression =>
      withRoomFor(items!, (results) =>
        mapping(results, (index) => apply(operation(element, [items!, index], span)), span),
      );
    return apart(
      name,
      { items: operation(method("slice"), [checked(itemsIn, collection, name)], span) },
      overCopy,
      span,
    );
  };
}

/** Results overwrite the copy only if it holds numbers: V8 never takes an array of objects for one of numbers again. */
function withRoomFor(copy: Expression, body: (results: Expression) => Expression): Expression {
  const { span } = copy;
  const [zero, size] = [constant(0, span), operation(length, [copy], span)];
  const startsWithNumber = operation(isNumber, [operation(element, [copy, zero], span)], span);
  const holdsNumbers = branch(
    operation(greater, [size, zero], span),
    startsWithNumber,
    constant(false, span),
    span,
  );
  return withValue("results", branch(holdsNumbers, copy, operation(blanks, [size], span), span), body);
}

/** Whether each of its items is its own index. */
function isIndexes(value: Expression): boolean {
  if (!isRange(value) || value.primitive !== range) return false;
  const { start, step } = boundsOf(value);
  return start.kind === "constant" && start.value === 0 && step.kind === "constant" && step.value === 1;
}

/** A function and one collection or, given a `mapping` for them, several side by side. */
function overCollections(name: string, overOne: OverOne, mapping?: Mapping): Builtin {
  return builtin(mapping ? "2+" : "2", ([callee, first, others], span) => {
    if (!mapping || arrayItems(others!.value)?.length === 0)
      return withCallee(callee!, name, (call) => overOne(name, first!, call, span), asCallable);
    const few = fewIn(others!.value);
    const all = operation(prepend, [first!.value, others!.value], span);
    const table = few
      ? columns([first!.value, ...few], name, span)
      : operation(zipItems, [all, constant(name, span)], span);
    const loop = ([callee, table]: Expression[]): Expression =>
      few
        ? sideBySide(table!, few.length + 1, (items, rowAt) =>
            mapping(items, (index) => call(callee!, rowAt(index), span), span),
          )
        : mapping(
            table!,
            (index) => operation(applyTo, [callee!, operation(element, [table!, index], span)], span),
            span,
          );
    return apart(name, { callee: checked(asCallable, callee!, name), table }, loop, span);
  });
}

function fold(name: string, isFromRight: boolean): Builtin {
  return builtin("3", ([callee, initial, collection], span) => {
    const walk = walkOf(isFromRight ? { value: reversed(collection!, name, span), span } : collection!, name);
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

const vector = (items: Expression): Expression => operation(asListType, [items], items.span);

/** All the keys are computed first, by `mapping`, so the sort itself calls none of the program's functions. */
function sorted(mapping: Mapping): Builtin {
  return builtin("1-3", ([collection, key, reverse], span) => {
    const items = checked(itemsIn, collection!, "sorted");
    const unkeyed = constant(undefined, span);
    if (key!.value.kind === "constant" && (key!.value.value ?? null) === null)
      return operation(sortItems, [items, unkeyed, reverse!.value], span);
    return withValues("operand", [items, key!.value, reverse!.value], ([given, callee, isReversed]) =>
      withValue("items", operation(method("slice"), [given!], span), (copy) => {
        const keysBy = (call: Caller): Expression =>
          copying(mapping)("sorted", { value: copy, span }, call, span);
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

const mapInPlace: Mapping = (items, make, span) => vector(replaceItems(items, make, span));

const forEach: Loop = (items, apply, span) =>
  sequence([forEachItem(items, apply, span), constant(null, span)], span);

const keepTrue: Loop = (items, apply, span) =>
  vector(filterItems(items, (item) => isTruthy(apply(item)), span));

function byIndex(loop: Loop): Mapping {
  return (items, make, span) => loop(indexesOf(items, span), make, span);
}

export const HIGHER_ORDER: Readonly<Record<string, Builtin>> = {
  map: overCollections("map", copying(mapInPlace), mapInPlace),
  sorted: sorted(mapInPlace),
  filter: overCollections("filter", walking(keepTrue)),
  for_each: overCollections("for_each", walking(forEach), byIndex(forEach)),
  reduce: fold("reduce", false),
  fold_right: fold("fold_right", true),
  apply: builtin("1+", ([callee, rest], span) =>
    operation(applyTo, [callee!.value, operation(spreadLast, [rest!.value], span)], span),
  ),
};

const mapResumably = byIndex(gathering((keep, _, result) => keep(result)));

export const RESUMABLE: Readonly<Record<string, Builtin>> = {
  map: overCollections("map", copying(mapResumably), mapResumably),
  sorted: sorted(mapResumably),
  filter: overCollections(
    "filter",
    walking(
      gathering((keep, item, result) =>
        branch(isTruthy(result), keep(item), constant(null, item.span), item.span),
      ),
    ),
  ),
};
