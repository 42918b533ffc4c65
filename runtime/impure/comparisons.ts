import { Closure } from "../closures.ts";
import type { Site } from "../settings.ts";
import { unsupported } from "./arithmetic.ts";
import type { Dictionary } from "./dictionaries.ts";
import { Fraction, isNumeric, ratioOf } from "./numbers.ts";
import { isFloat, unboxed, unscaled } from "./scaled-floats.ts";
import { compareStrings, isString } from "./strings.ts";

/** Negative, zero or positive, or NaN if either is. Exact across the whole tower. */
function compareNumbers(left: unknown, right: unknown): number {
  let a = isFloat(left) ? unboxed(left) : (left as number);
  let b = isFloat(right) ? unboxed(right) : (right as number);
  if (left instanceof Fraction || right instanceof Fraction) {
    if (typeof a === "number" && !Number.isFinite(a)) return a;
    if (typeof b === "number" && !Number.isFinite(b)) return -b;
    const [[p, q], [r, s]] = [ratioOf(left, ""), ratioOf(right, "")];
    [a, b] = [Number(p * s - r * q), 0];
  }
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

/** A library function is made anew wherever it is named, so its name is its identity. */
export function isBuiltIn({ name }: Closure): boolean {
  return name.startsWith("built-in ");
}

/** A number or a string is identical to any other of its type and value. */
export function isIdentical(left: unknown, right: unknown): boolean {
  return left === right || (typeof left === "object" ? isSameObject(left, right) : Object.is(left, right));
}

function isSameObject(left: unknown, right: unknown): boolean {
  if (left instanceof Closure) return right instanceof Closure && left.name === right.name && isBuiltIn(left);
  if (isString(left)) return isString(right) && compareStrings(left, right) === 0;
  if (left instanceof Fraction) return right instanceof Fraction && compareNumbers(left, right) === 0;
  return isFloat(left) && isFloat(right) && Object.is(unboxed(left), unboxed(right));
}

/** Whether two values are equal without a look at any items. As in Python, an item equals itself even if it is nan. */
function isSameItem(left: unknown, right: unknown): boolean {
  return (
    isIdentical(left, right) || (isNumeric(left) && isNumeric(right) && compareNumbers(left, right) === 0)
  );
}

/** The items to compare in turn, if both are vectors, or dictionaries with the same keys. */
function pairUp(left: unknown, right: unknown): [unknown[], unknown[]] | undefined {
  if (Array.isArray(left)) return Array.isArray(right) ? [left, right] : undefined;
  return (left as Partial<Dictionary> | null)?.pairWith?.(right);
}

/** Whether they are plainly unequal, as most of the values that a search or a sort meets are. */
function arePlainlyApart(left: unknown, right: unknown): boolean {
  return (
    left !== right && (Number.isSafeInteger(left) ? Number.isSafeInteger(right) : typeof left === "string")
  );
}

/** The first place at which two vectors differ, or else the end of the shorter. */
function partingOf(lefts: unknown[], rights: unknown[]): number {
  let index = 0;
  for (; index < lefts.length && index < rights.length; index++) {
    const a = lefts[index];
    const b = rights[index];
    if (a === b) continue;
    if (arePlainlyApart(a, b) || (!isSameItem(a, b) && (typeof a !== "object" || nestedDifference(a, b))))
      break;
  }
  return index;
}

/** The first two items, or lengths, in which values of any depth differ. It goes round a cycle once. */
function nestedDifference(left: unknown, right: unknown): [unknown, unknown] | undefined {
  const path = [{ lefts: [left], rights: [right], next: 0 }];
  let partners: Map<unknown, unknown[]> | undefined;
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const { lefts, rights } = top;
    const index = top.next++;
    if (index >= lefts.length || index >= rights.length) {
      if (lefts.length !== rights.length) return [lefts.length, rights.length];
      path.pop();
      continue;
    }
    const [a, b] = [lefts[index], rights[index]];
    if (isSameItem(a, b)) continue;
    const items = pairUp(a, b);
    if (!items) return [a, b];
    // Only data this deep can be a cycle worth the cost of looking for.
    if (path.length > 100) {
      const met = (partners ??= new Map()).get(a) ?? [];
      if (met.includes(b)) continue;
      partners.set(a, [...met, b]);
    }
    path.push({ lefts: items[0], rights: items[1], next: 0 });
  }
  return undefined;
}

export function isEqual(left: unknown, right: unknown): boolean {
  if (typeof left === "number" && typeof right === "number") return unscaled(left) === unscaled(right);
  if (left === right) return true;
  const isPlain = typeof left === "string" || typeof right === "string" || left === null || right === null;
  return !isPlain && (typeof left !== "boolean" || typeof right !== "boolean") && isEqualAny(left, right);
}

function isEqualAny(left: unknown, right: unknown): boolean {
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && partingOf(left, right) === left.length;
  return isSameItem(left, right) || (pairUp(left, right) !== undefined && !nestedDifference(left, right));
}

/** As `in` sees it. */
export function isEqualItem(left: unknown, right: unknown): boolean {
  return isEqual(left, right) || Object.is(left, right);
}

/** Where an item first stands, or -1. */
export function positionOf(item: unknown, items: readonly unknown[]): number {
  for (let index = 0; index < items.length; index++) {
    const other = items[index];
    if (!arePlainlyApart(other, item) && isEqualItem(other, item)) return index;
  }
  return -1;
}

export function order(left: unknown, operator: string, right: unknown, site: Site): number {
  if (isString(left) && isString(right)) return compareStrings(left, right);
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) return (left as number) - (right as number);
  if (Array.isArray(left) && Array.isArray(right)) return orderOfVectors(left, operator, right, site);
  return isNumeric(left) && isNumeric(right)
    ? compareNumbers(left, right)
    : unsupported(left, operator, right, site);
}

function orderOfVectors(lefts: unknown[], operator: string, rights: unknown[], site: Site): number {
  const index = partingOf(lefts, rights);
  if (index === lefts.length || index === rights.length) return lefts.length - rights.length;
  if (typeof lefts[index] !== "object") return order(lefts[index], operator, rights[index], site);
  const [left, right] = nestedDifference(lefts[index], rights[index])!;
  return order(left, operator, right, site);
}

export function isLess(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? unscaled(left) < unscaled(right)
    : order(left, "<", right, site) < 0;
}

export function isAtMost(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? unscaled(left) <= unscaled(right)
    : order(left, "<=", right, site) <= 0;
}

export function isGreater(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? unscaled(left) > unscaled(right)
    : order(left, ">", right, site) > 0;
}

export function isAtLeast(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? unscaled(left) >= unscaled(right)
    : order(left, ">=", right, site) >= 0;
}
