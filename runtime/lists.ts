// Immutable lists with constant-time `head`, `tail`, `cons` and `length`.
import { convertNested, type Container } from "./boundary.ts";
import { fail } from "./errors.ts";
import { wrongType } from "./guards.ts";
import type { Site } from "./settings.ts";

/**
 * `rest` is the tail, or else an array whose last `length` items are this list's. So lists that are made
 * whole, by a literal or `map`, are as compact and as quick to walk as arrays.
 */
export class List {
  declare readonly first: unknown;
  declare readonly length: number;
  declare readonly rest: List | readonly unknown[];

  constructor(first: unknown, length: number, rest: List | readonly unknown[]) {
    this.first = first;
    this.length = length;
    this.rest = rest;
  }
}

/** Takes the array over. */
export function listOf(items: readonly unknown[]): List {
  return new List(items.length > 0 ? items[0] : null, items.length, items);
}

// V8 inlines a function of up to 27 bytes of bytecode even where its budget for inlining is spent, so the rare cases are apart.

export function asList(value: unknown, user: string, site: Site): List {
  if (value instanceof List) return value;
  return notAList(value, user, site);
}

function notAList(value: unknown, user: string, site: Site): never {
  return wrongType(value, user, "a list", site);
}

function emptyList(user: string, site: Site): never {
  return fail(site, `an empty list has no \`${user}\``, "Test whether the list is empty first.");
}

export function head(list: List, site: Site): unknown {
  return list.length > 0 ? list.first : emptyList("head", site);
}

export function tail(list: List, site: Site): List {
  const { rest } = list;
  return rest instanceof List ? rest : tailOfArray(list, site);
}

function tailOfArray(list: List, site: Site): List {
  const { length, rest } = list as { length: number; rest: readonly unknown[] };
  if (length === 0) emptyList("tail", site);
  return new List(length > 1 ? rest[rest.length - length + 1] : null, length - 1, rest);
}

export function cons(first: unknown, rest: List): List {
  return new List(first, rest.length + 1, rest);
}

/** The array may be the list's own, and must not be changed. */
export function itemsOfList(list: List): readonly unknown[] {
  const { rest, length } = list;
  if (!(rest instanceof List)) return length === rest.length ? rest : rest.slice(rest.length - length);
  const items: unknown[] = [];
  for (; list.rest instanceof List; list = list.rest) items.push(list.first);
  return list.length === 0 ? items : items.concat(itemsOfList(list));
}

export function concatLists(front: List, back: List): List {
  if (front.length === 1) return cons(front.first, back);
  if (back.length === 0) return front;
  const items = itemsOfList(front);
  for (let index = items.length - 1; index >= 0; index--) back = cons(items[index], back);
  return back;
}

/** Item by item, at any depth. All but lists compare by identity. */
export function sameData(left: unknown, right: unknown): boolean {
  if (!(left instanceof List && right instanceof List)) return left === right;
  if (left.length !== right.length) return false;
  const waiting = [left, right];
  while (waiting.length > 0) {
    let [first, second] = [waiting.pop()!, waiting.pop()!];
    if (first.length !== second.length) return false;
    for (; first.length > 0; first = tail(first, ""), second = tail(second, "")) {
      if (first.first instanceof List && second.first instanceof List)
        waiting.push(first.first, second.first);
      else if (first.first !== second.first) return false;
    }
  }
  return true;
}

export function describeList({ length }: List): string {
  return length === 0 ? "an empty list" : `a list of ${length} item${length === 1 ? "" : "s"}`;
}

export function listsToArrays(root: unknown, convertLeaf: (value: unknown) => unknown, site: Site): unknown {
  const open = (value: unknown): Container | undefined =>
    value instanceof List ? { items: itemsOfList(value), finish: (items) => items } : undefined;
  return convertNested(root, open, convertLeaf, site);
}

export function arraysToLists(root: unknown, convertLeaf: (value: unknown) => unknown, site: Site): unknown {
  const open = (value: unknown): Container | undefined =>
    Array.isArray(value) ? { items: value, finish: listOf } : undefined;
  return convertNested(root, open, convertLeaf, site);
}
