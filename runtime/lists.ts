// Immutable lists with constant-time `head`, `tail`, `cons` and `length`.
import { convertNested, type Container } from "./boundary.ts";
import { fail } from "./errors.ts";
import { wrongType } from "./guards.ts";
import type { Site } from "./settings.ts";

/** A cell. The kinds below hold all of their items themselves, and make a tail when it is asked for. */
export class List {
  /** Null only if the list is empty. */
  declare readonly head: unknown;
  declare readonly length: number;
  declare tail: List | null;

  constructor(head: unknown, length: number, tail: List | null) {
    this.head = head;
    this.length = length;
    this.tail = tail;
  }

  /** The items of a list that has no `tail`, but for those of a slice's `rest`. */
  ownItems(): readonly unknown[] {
    return [];
  }

  makeTail(site: Site): List {
    return emptyList("tail", site);
  }
}

export const EMPTY: List = new List(null, 0, null);

/**
 * A literal of two to four items is how these languages write a record, so it holds nothing but those items.
 * With `extends` it would get a cell's fields too.
 */
function defineRecord(Made: new (...items: unknown[]) => object, length: number): void {
  Object.setPrototypeOf(Object.assign(Made.prototype, { length, tail: null }), List.prototype);
  // If V8 took a field for a double, it would box that anew for each record.
  new Made();
}

export class Pair {
  declare readonly head: unknown;
  declare readonly item2: unknown;

  static {
    defineRecord(this, 2);
  }

  constructor(head: unknown, item2: unknown) {
    this.head = head;
    this.item2 = item2;
  }

  ownItems(): readonly unknown[] {
    return [this.head, this.item2];
  }

  makeTail(): List {
    return cons(this.item2, EMPTY);
  }
}

export class Triple {
  declare readonly head: unknown;
  declare readonly item2: unknown;
  declare readonly item3: unknown;

  static {
    defineRecord(this, 3);
  }

  constructor(head: unknown, item2: unknown, item3: unknown) {
    this.head = head;
    this.item2 = item2;
    this.item3 = item3;
  }

  ownItems(): readonly unknown[] {
    return [this.head, this.item2, this.item3];
  }

  makeTail(): Pair {
    return new Pair(this.item2, this.item3);
  }
}

export class Quadruple {
  declare readonly head: unknown;
  declare readonly item2: unknown;
  declare readonly item3: unknown;
  declare readonly item4: unknown;

  static {
    defineRecord(this, 4);
  }

  constructor(head: unknown, item2: unknown, item3: unknown, item4: unknown) {
    this.head = head;
    this.item2 = item2;
    this.item3 = item3;
    this.item4 = item4;
  }

  ownItems(): readonly unknown[] {
    return [this.head, this.item2, this.item3, this.item4];
  }

  makeTail(): Triple {
    return new Triple(this.item2, this.item3, this.item4);
  }
}

/** A short slice keeps its tail for the next walk. A long one would grow to several times its size. */
const LONGEST_LINKED = 64;

/** The end of an array, and then `rest`. So what `map` makes is as compact and as quick to walk as an array. */
class Slice extends List {
  declare readonly items: readonly unknown[];
  declare readonly rest: List;

  constructor(items: readonly unknown[], start: number, rest: List) {
    super(items[start], items.length - start + rest.length, null);
    this.items = items;
    this.rest = rest;
  }

  get start(): number {
    return this.items.length - this.length + this.rest.length;
  }

  // A longer record is a slice, and its items are found by the same names.

  get item2(): unknown {
    return this.items[this.start + 1];
  }

  get item3(): unknown {
    return this.items[this.start + 2];
  }

  get item4(): unknown {
    return this.items[this.start + 3];
  }

  get item5(): unknown {
    return this.items[this.start + 4];
  }

  get item6(): unknown {
    return this.items[this.start + 5];
  }

  override ownItems(): readonly unknown[] {
    const { items, start } = this;
    return start === 0 ? items : items.slice(start);
  }

  override makeTail(): List {
    const next = this.start + 1;
    const rest = next < this.items.length ? new Slice(this.items, next, this.rest) : this.rest;
    if (this.length <= LONGEST_LINKED) this.tail = rest;
    return rest;
  }
}

/** Takes the array over. */
export function listOf(items: readonly unknown[]): List {
  return items.length > 0 ? new Slice(items, 0, EMPTY) : EMPTY;
}

// V8 inlines a function of up to 27 bytes of bytecode even where its budget for inlining is spent, so the rare cases are apart.

/** It is quicker than `instanceof`. */
export function isList(value: unknown): value is List {
  return (value as Partial<List> | null)?.head !== undefined;
}

export function asList(value: unknown, user: string, site: Site): List {
  if (isList(value)) return value;
  return notAList(value, user, site);
}

function notAList(value: unknown, user: string, site: Site): never {
  return wrongType(value, user, "a list", site);
}

function emptyList(user: string, site: Site): never {
  return fail(site, `an empty list has no \`${user}\``, "Test whether the list is empty first.");
}

export function head(list: List, site: Site): unknown {
  return list.head ?? emptyList("head", site);
}

export function tail(list: List, site: Site): List {
  return list.tail ?? list.makeTail(site);
}

export function cons(first: unknown, rest: List): List {
  return new List(first, rest.length + 1, rest.length < 16384 ? rest : compacted(rest));
}

/** A cell takes six times the room of an item in an array, so as a long list grows, so many at a time become a slice. */
const COMPACTED = 128;

function compacted(list: List): List {
  return list.length % COMPACTED === 0 ? withSlice(list) : list;
}

function withSlice(list: List): List {
  const items = new Array<unknown>(COMPACTED);
  let rest = list;
  for (let index = 0; index < COMPACTED; index++) {
    if (!rest.tail) return list;
    items[index] = rest.head;
    rest = rest.tail;
  }
  return new Slice(items, 0, rest);
}

function restOf(list: List): List {
  return (list as Partial<Slice>).rest ?? EMPTY;
}

/** The array may be the list's own, and must not be changed. */
export function itemsOfList(list: List): readonly unknown[] {
  if (!list.tail && restOf(list) === EMPTY) return list.ownItems();
  const items = new Array<unknown>(list.length);
  for (let index = 0; list.length > 0; list = restOf(list)) {
    for (; list.tail; list = list.tail) items[index++] = list.head;
    if (list.length > 0) for (const item of list.ownItems()) items[index++] = item;
  }
  return items;
}

export function concatLists(front: List, back: List): List {
  if (front.length === 0) return back;
  if (back.length === 0) return front;
  if (!front.tail) return prepend(itemsOfList(front), back);
  // Each new cell's length is known ahead, so they are made in one walk from the front.
  const joined = new List(front.head, front.length + back.length, back);
  let last = joined;
  for (front = front.tail; front.tail; front = front.tail)
    last = last.tail = new List(front.head, last.length - 1, back);
  if (front.length > 0) last.tail = prepend(itemsOfList(front), back);
  return joined;
}

function prepend(items: readonly unknown[], list: List): List {
  for (let index = items.length - 1; index >= 0; index--) list = cons(items[index], list);
  return list;
}

/** Item by item, at any depth. All but lists compare by identity. */
export function sameData(left: unknown, right: unknown): boolean {
  return isList(left) ? isList(right) && sameLists(left, right) : left === right;
}

/** Most lists that differ do so at once. */
export function sameLists(left: List, right: List): boolean {
  const mayBeSame = left.head === right.head || typeof left.head === "object";
  return mayBeSame && left.length === right.length && sameItems(left, right);
}

function sameItems(left: List, right: List): boolean {
  const waiting = [left, right];
  while (waiting.length > 0) {
    let [first, second] = [waiting.pop()!, waiting.pop()!];
    if (first.length !== second.length) return false;
    for (; first.length > 0; first = tail(first, ""), second = tail(second, "")) {
      if (isList(first.head) && isList(second.head)) waiting.push(first.head, second.head);
      else if (first.head !== second.head) return false;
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
