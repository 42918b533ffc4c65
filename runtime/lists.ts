// Immutable lists with constant-time `head`, `tail`, `cons` and `length`.
import { convertNested, type Container } from "./boundary.ts";
import { fail } from "./errors.ts";
import { wrongType } from "./guards.ts";
import type { Site } from "./settings.ts";

/**
 * A list that is made whole, by `map` or a long literal, has no `rest`, but an array whose last `length` items are its own.
 * So it is as compact and as quick to walk as an array.
 */
export class List {
  /** Null only if the list is empty. */
  declare readonly first: unknown;
  declare readonly length: number;
  declare readonly rest: List | null;
  declare items?: readonly unknown[];

  constructor(first: unknown, length: number, rest: List | null) {
    this.first = first;
    this.length = length;
    this.rest = rest;
  }
}

export const EMPTY: List = new List(null, 0, null);

/** Takes the array over. */
export function listOf(items: readonly unknown[], length = items.length): List {
  if (length === 0) return EMPTY;
  const list = new List(items[items.length - length], length, null);
  list.items = items;
  return list;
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
  return list.first ?? emptyList("head", site);
}

export function tail(list: List, site: Site): List {
  return list.rest ?? tailOfArray(list, site);
}

function tailOfArray({ items, length }: List, site: Site): List {
  return items ? listOf(items, length - 1) : emptyList("tail", site);
}

export function cons(first: unknown, rest: List): List {
  return new List(first, rest.length + 1, rest);
}

/** The array may be the list's own, and must not be changed. */
export function itemsOfList(list: List): readonly unknown[] {
  const { items: own, length } = list;
  if (own) return length === own.length ? own : own.slice(own.length - length);
  const items = new Array<unknown>(length);
  let index = 0;
  for (; list.rest; list = list.rest) items[index++] = list.first;
  for (const shared = list.items; index < length; index++)
    items[index] = shared![shared!.length - length + index];
  return items;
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
