// Loops over JavaScript arrays, for the built-ins that call functions. Being core IR, they are stack-safe like
// the user's own code, and call a known function directly.
import * as t from "@babel/types";
import type { Span } from "../source/source.ts";
import {
  assign,
  branch,
  call,
  constant,
  lambda,
  loop,
  operation,
  read,
  scope,
  sequence,
  temporary,
} from "./build.ts";
import { less } from "./comparisons.ts";
import type { Expression, Variable } from "./ir.ts";
import { binary, Effect, native, type Primitive } from "./primitive.ts";
import { array, storeItem } from "./primitives.ts";
import { ANY, isWithin, Kind, OTHER, STRING, typeOfKinds, UNSET } from "./types.ts";

export const LENGTH = typeOfKinds(Kind.small, 0, 2 ** 32);

/** Of a JavaScript array, or of anything else with a `length`. */
export const length: Primitive = native(
  LENGTH,
  ([items]) => t.memberExpression(items!, t.identifier("length")),
  {
    effect: Effect.reads,
  },
);

/** An item of an array or a string that is known to be there. */
export const element: Primitive = native(
  ([items]) => (isWithin(items!, STRING) ? STRING : ANY),
  ([items, index]) => t.memberExpression(items!, index!, true),
  { effect: Effect.reads },
);

export const push: Primitive = native(
  UNSET,
  ([items, value]) => t.callExpression(t.memberExpression(items!, t.identifier("push")), [value!]),
  { effect: Effect.writes },
);

const allocate: Primitive = native(OTHER, (size) => t.newExpression(t.identifier("Array"), size), {
  effect: Effect.reads,
});

const successor: Primitive = binary("+", LENGTH);

/** Runs `turn` for 0, 1, ... while that is below `limit`, which is evaluated each time. */
function countUp(limit: Expression, turn: (index: Expression) => Expression, span: Span): Expression {
  const index = temporary("index");
  const current = read(index, span);
  const step = assign(index, operation(successor, [current, constant(1, span)], span), span);
  const turns = loop(operation(less, [current, limit], span), sequence([turn(current), step], span), span);
  return scope([index], sequence([assign(index, constant(0, span), span), turns], span));
}

/** Puts a loop in a function of its own, so that the user's function stays readable and its frames small. */
export function apart(
  name: string,
  operands: Record<string, Expression>,
  body: (operands: Expression[]) => Expression,
  span: Span,
): Expression {
  const parameters = Object.keys(operands).map(temporary);
  const inner = lambda(name, parameters, body(parameters.map((parameter) => read(parameter, span))), span);
  return call({ ...inner, synthetic: true }, Object.values(operands), span);
}

/** Evaluates `initial`, lets `fill` work on it, and gives what it has become. */
function accumulate(name: string, initial: Expression, fill: (variable: Variable) => Expression): Expression {
  const [variable, { span }] = [temporary(name), initial];
  return scope(
    [variable],
    sequence([assign(variable, initial, span), fill(variable), read(variable, span)], span),
  );
}

/** A new array of `make(0)` to `make(size - 1)`. `size` is evaluated more than once. */
export function generate(size: Expression, make: (index: Expression) => Expression, span: Span): Expression {
  return accumulate("results", operation(allocate, [size], span), (results) =>
    countUp(size, (index) => operation(storeItem, [read(results, span), index, make(index)], span), span),
  );
}

/** An array, or else a loop that makes the items as it goes. */
export type Items = Expression | ((turn: (item: Expression) => Expression) => Expression);

export type Loop = (items: Items, apply: (item: Expression) => Expression, span: Span) => Expression;

export function indexesOf(items: Expression, span: Span): Items {
  return (turn) => countUp(operation(length, [items], span), turn, span);
}

/** Runs `turn` for each item. An array is evaluated more than once, and may grow or shrink meanwhile. */
export function forEachItem(items: Items, turn: (item: Expression) => Expression, span: Span): Expression {
  if (typeof items === "function") return items(turn);
  const item = temporary("item");
  const fetch = (index: Expression): Expression =>
    assign(item, operation(element, [items, index], span), span);
  const visit = (index: Expression): Expression =>
    scope([item], sequence([fetch(index), turn(read(item, span))], span));
  return countUp(operation(length, [items], span), visit, span);
}

/** `items` must not change meanwhile. */
export function mapItems(items: Expression, apply: (item: Expression) => Expression, span: Span): Expression {
  return generate(
    operation(length, [items], span),
    (index) => apply(operation(element, [items, index], span)),
    span,
  );
}

/** Gives back an array that nothing else holds, with `make(0)`, `make(1)`, ... in place of its items. */
export function replaceItems(
  items: Expression,
  make: (index: Expression) => Expression,
  span: Span,
): Expression {
  const replace = (index: Expression): Expression => operation(storeItem, [items, index, make(index)], span);
  return sequence([forEachItem(indexesOf(items, span), replace, span), items], span);
}

export function filterItems(items: Items, test: (item: Expression) => Expression, span: Span): Expression {
  return accumulate("kept", operation(array, [], span), (kept) => {
    const keep = (item: Expression): Expression => operation(push, [read(kept, span), item], span);
    return forEachItem(items, (item) => branch(test(item), keep(item), constant(null, span), span), span);
  });
}

export function foldItems(
  items: Items,
  initial: Expression,
  combine: (total: Expression, item: Expression) => Expression,
  span: Span,
): Expression {
  return accumulate("total", initial, (total) =>
    forEachItem(items, (item) => assign(total, combine(read(total, span), item), span), span),
  );
}
