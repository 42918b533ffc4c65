// The library's functions that sort, turn, pair and search sequences.
import { variadic, wrongCount, type Closure } from "../closures.ts";
import type { Site } from "../settings.ts";
import { abbreviate } from "../text.ts";
import { plus, times, unsupported } from "./arithmetic.ts";
import { attributeOf } from "./classes.ts";
import { isEqualItem, order, positionOf } from "./comparisons.ts";
import { itemAt } from "./indexing.ts";
import { repr } from "./show.ts";
import { isString, textOf } from "./strings.ts";
import { isTruthy, throwError, typeNameOf, wrongArgument } from "./values.ts";
import { itemsIn } from "./vectors.ts";

export function asKey(value: unknown, user: string, site: Site): unknown {
  return /^(function|class)$/.test(typeNameOf(value))
    ? value
    : wrongArgument(value, user, "a function as its key", site);
}

/** Keys of one plain kind are compared in place, and any others by `order`. */
function comparisonFor(keys: readonly unknown[], site: Site): (left: never, right: never) => number {
  if (keys.every(Number.isSafeInteger)) return (left: number, right: number) => left - right;
  if (keys.every((key) => typeof key === "string"))
    return (left: string, right: string) => (left < right ? -1 : Number(left !== right));
  return (left: unknown, right: unknown) => order(left, "<", right, site) || 0;
}

/** The program has already computed the `keys`, if there are any, so that no sort waits on one of its calls. */
export function sortItems(
  items: unknown[],
  keys: unknown[] | undefined,
  reverse: unknown,
  site: Site,
): unknown[] {
  const ascending = comparisonFor(keys ?? items, site) as (left: unknown, right: unknown) => number;
  const isReversed = reverse !== undefined && isTruthy(reverse);
  const compare = isReversed ? (left: unknown, right: unknown) => ascending(right, left) : ascending;
  if (!keys) return items.toSorted(compare);
  const places = items.map((_, index) => index).sort((left, right) => compare(keys[left], keys[right]));
  return places.map((place) => items[place]);
}

export function columnOf(rows: unknown, index: unknown, site: Site): unknown[] {
  return itemsIn(rows, "mapref", site).map((row) => itemAt(row, index, site));
}

export function productOf(items: unknown, start: unknown, site: Site): unknown {
  const first = start === undefined ? 1 : start;
  return itemsIn(items, "prod", site).reduce((total, item) => times(total, item, site), first);
}

export function concatenation(left: unknown, right: unknown, site: Site): unknown {
  const isSequence = isString(left) || Array.isArray(left);
  return isSequence ? plus(left, right, site) : unsupported(left, "concat", right, site);
}

export function countItem(items: unknown, wanted: unknown, site: Site): number {
  return itemsIn(items, "countOf", site).filter((item) => isEqualItem(item, wanted)).length;
}

export function indexOfItem(items: unknown, wanted: unknown, site: Site): number {
  const index = positionOf(wanted, itemsIn(items, "indexOf", site));
  return index >= 0
    ? index
    : throwError("ValueError", site, `there is no item ${abbreviate(repr(wanted, site))}`);
}

/** A function that gives one part of its argument, or a vector of several. */
function getter<Key>(
  name: string,
  keys: Key[],
  get: (owner: unknown, key: Key, site: Site) => unknown,
): Closure {
  return variadic(name, (values, site) => {
    if (values.length !== 1) throwError("TypeError", site, wrongCount(name, 1, values.length));
    return keys.length === 1 ? get(values[0], keys[0]!, site) : keys.map((key) => get(values[0], key, site));
  });
}

export function itemGetter(first: unknown, others: readonly unknown[]): Closure {
  return getter("itemgetter", [first, ...others], itemAt);
}

export function attributeGetter(first: unknown, others: readonly unknown[], site: Site): Closure {
  const paths = [first, ...others].map((path) => textOf(path, "attrgetter", site).split("."));
  return getter("attrgetter", paths, (owner, path, site) =>
    path.reduce((inner, name) => attributeOf(inner, `$${name}`, site), owner),
  );
}
