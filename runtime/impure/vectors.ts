// The library's vector functions.
import { isInt32 } from "../integers.ts";
import type { Site } from "../settings.ts";
import { abbreviate } from "../text.ts";
import { plus } from "./arithmetic.ts";
import { isGreater, isLess } from "./comparisons.ts";
import type { Dictionary } from "./dictionaries.ts";
import { integerOf } from "./numbers.ts";
import type { Queue } from "./queues.ts";
import { charactersOf, isString } from "./strings.ts";
import { describeImpure, throwError, wrongArgument } from "./values.ts";

/** Not far above this, V8 ends the process. */
export const MOST_ITEMS = 100_000_000;

export function checkSize(size: number, site: Site): number {
  return size <= MOST_ITEMS
    ? size
    : throwError("MemoryError", site, "this vector is too large: the limit is 100,000,000 items");
}

/** V8 reads an array most quickly if it grew by `push`, or is a copy of one that did. */
const BLANKS = zeros(1024);

function zeros(size: number): number[] {
  const items: number[] = [];
  while (items.length < size) items.push(0);
  return items;
}

/** A large one is joined from a few blocks. */
export function repeatItems(items: unknown[], size: number): unknown[] {
  if (size <= items.length) return items.slice(0, size);
  if (items.length === 1 && size <= BLANKS.length) {
    return items[0] === 0 ? blanks(size) : blanks(size).fill(items[0]);
  }
  const block = repeatItems(items, items.length * Math.ceil(size / items.length / 32));
  const blocks: unknown[][] = new Array(Math.floor(size / block.length)).fill(block);
  return block.slice(0, 0).concat(...blocks, block.slice(0, size % block.length));
}

export function vectorOf(value: unknown, user: string, site: Site): unknown[] {
  return Array.isArray(value) ? value : wrongArgument(value, user, "a vector", site);
}

/** A vector itself, a string's characters or a dictionary's keys. */
export function itemsIn(value: unknown, user: string, site: Site): unknown[] {
  if (Array.isArray(value)) return value;
  if (isString(value)) return charactersOf(value);
  return (value as Partial<Dictionary> | null)?.keyList?.() ?? noItems(value, user, site);
}

/** For a loop that only reads them by index. */
export function sequenceIn(value: unknown, user: string, site: Site): unknown[] | string {
  return typeof value === "string" ? value : itemsIn(value, user, site);
}

export function blanks(size: number): unknown[] {
  return size <= BLANKS.length ? BLANKS.slice(0, size) : repeatItems([0], size);
}

function noItems(value: unknown, user: string, site: Site): never {
  const hint =
    Number.isSafeInteger(value) && user !== ".." ? "For the numbers below `n`, write `range(n)`." : undefined;
  return wrongArgument(value, user, "a vector, string or dictionary", site, hint);
}

/** Joins the plain and the spread arguments of a call. */
export function joinVectors(parts: readonly unknown[][], site: Site): unknown[] {
  checkSize(
    parts.reduce((size, part) => size + part.length, 0),
    site,
  );
  return parts.length < 100 ? ([] as unknown[]).concat(...parts) : parts.flat();
}

/** One collection is copied; anything else is the items themselves. */
export function makeList(values: unknown[], site: Site): unknown[] {
  const [only] = values;
  const isCollection = isString(only) || Array.isArray(only) || (only as Partial<Dictionary> | null)?.keyList;
  return values.length === 1 && isCollection ? itemsIn(only, "list", site).slice() : values;
}

/** Told by its method, so that a program that has no queue links none. */
export function isQueue(value: unknown): value is Queue {
  return !Array.isArray(value) && (value as Partial<Queue> | null)?.enqueue !== undefined;
}

export function appendItem(vector: unknown, item: unknown, site: Site): void {
  if (isQueue(vector)) vector.enqueue(item, site);
  else checkSize(vectorOf(vector, "push", site).push(item), site);
}

/** The place of an item that must exist. A negative index counts from the end. */
export function positionIn(length: number, index: unknown, site: Site): number {
  if (!isInt32(index) || index >= length || index < -length) return positionInAny(length, index, site);
  return index < 0 ? index + length : index;
}

function positionInAny(length: number, index: unknown, site: Site): number {
  if (!Number.isSafeInteger(index) && typeof index !== "bigint" && typeof index !== "boolean") {
    throwError(
      "TypeError",
      site,
      `an index must be an integer, but this is ${describeImpure(index)}`,
      "To divide and round down, use `//`.",
    );
  }
  const position = Number(index) + (Number(index) < 0 ? length : 0);
  if (position >= 0 && position < length) return position;
  const hint = length === 0 ? "There are no items." : `The items are numbered 0 to ${length - 1}.`;
  return throwError("IndexError", site, `index ${abbreviate(String(index))} is out of range`, hint);
}

export function popItem(vector: unknown, index: unknown, site: Site): unknown {
  if (isQueue(vector)) return vector.dequeue(index === 0, site);
  const items = vectorOf(vector, "pop", site);
  if (items.length === 0) emptyPop(site);
  if (index === undefined) return items.pop();
  return index === 0 ? items.shift() : items.splice(positionIn(items.length, index, site), 1)[0];
}

export function emptyPop(site: Site): never {
  return throwError("IndexError", site, "cannot `pop` from an empty vector");
}

export function insertItem(vector: unknown, index: unknown, item: unknown, site: Site): null {
  vectorOf(vector, "ins", site).splice(Number(integerOf(index, "ins", site)), 0, item);
  return null;
}

/** Of several values, or of the items of one. */
export function extreme(values: unknown[], user: "min" | "max", site: Site): unknown {
  const items = values.length === 1 ? itemsIn(values[0], user, site) : values;
  if (items.length === 0) throwError("ValueError", site, `\`${user}\` needs at least one item`);
  const isLeast = user === "min";
  let best = items[0];
  for (let index = 1; index < items.length; index++) {
    const item = items[index];
    if (isLeast ? isLess(item, best, site) : isGreater(item, best, site)) best = item;
  }
  return best;
}

/** A copy of the items of each collection, as far as the shortest goes. */
export function columnsOf(collections: readonly unknown[], user: string, site: Site): unknown[][] {
  const columns = collections.map((collection) => itemsIn(collection, user, site));
  const length = columns.reduce((least, column) => Math.min(least, column.length), Infinity);
  return columns.map((column) => column.slice(0, length));
}

/** The first items of each collection, then the second. */
export function zipItems(collections: readonly unknown[], user: string, site: Site): unknown[][] {
  const columns = columnsOf(collections, user, site);
  if (columns.length === 2) return columns[0]!.map((first, index) => [first, columns[1]![index]]);
  return columns[0]?.map((_, index) => columns.map((column) => column[index])) ?? [];
}

/** `add`, which starts from its first argument, so that it joins strings and vectors too. */
export function addAll(values: readonly unknown[], site: Site): unknown {
  return values.length === 0 ? 0 : values.reduce((total, value) => plus(total, value, site));
}

/** The arguments that `apply` passes on. */
export function spreadLast(values: readonly unknown[], site: Site): unknown[] {
  return values.length === 0
    ? []
    : joinVectors([values.slice(0, -1), itemsIn(values.at(-1), "apply", site)], site);
}
