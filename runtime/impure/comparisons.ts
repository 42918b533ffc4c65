import { Closure } from "../closures.ts";
import type { Site } from "../settings.ts";
import { unsupported } from "./arithmetic.ts";
import type { Dictionary } from "./dictionaries.ts";
import { Fraction, isNumeric, ratioOf } from "./numbers.ts";
import { isFloat, unboxed, WholeFloat } from "./values.ts";

/** Negative, zero or positive, or NaN if either is. Exact across the whole tower. */
function compareNumbers(left: unknown, right: unknown): number {
  let a = left instanceof WholeFloat ? left.value : (left as number);
  let b = right instanceof WholeFloat ? right.value : (right as number);
  if (left instanceof Fraction || right instanceof Fraction) {
    if (typeof a === "number" && !Number.isFinite(a)) return a;
    if (typeof b === "number" && !Number.isFinite(b)) return -b;
    const [[p, q], [r, s]] = [ratioOf(left, ""), ratioOf(right, "")];
    [a, b] = [Number(p * s - r * q), 0];
  }
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

/** By code point. JavaScript goes by UTF-16 unit, which puts emoji before some letters. */
function compareStrings(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}

/** A library function is made anew wherever it is named. */
function isSameObject(left: unknown, right: unknown): boolean {
  return (
    left === right ||
    (left instanceof Closure &&
      right instanceof Closure &&
      left.name === right.name &&
      left.name.startsWith("built-in "))
  );
}

/** The items to compare in turn, if both are vectors, or dictionaries with the same keys. */
function pairUp(left: unknown, right: unknown): [unknown[], unknown[]] | undefined {
  if (Array.isArray(left)) return Array.isArray(right) ? [left, right] : undefined;
  return (left as Partial<Dictionary> | null)?.pairWith?.(right);
}

/** The first two items, or lengths, in which two values differ. It goes to any depth, and round a cycle once. */
function firstDifference(left: unknown, right: unknown): [unknown, unknown] | undefined {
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
    if (isSameObject(a, b) || (isNumeric(a) && isNumeric(b) && compareNumbers(a, b) === 0)) continue;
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
  return (typeof left === "number" && typeof right === "number") ||
    (typeof left === "string" && typeof right === "string")
    ? left === right
    : isEqualAny(left, right);
}

function isEqualAny(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (isNumeric(left)) return isNumeric(right) && compareNumbers(left, right) === 0;
  return typeof left === "object" && typeof right === "object" && firstDifference(left, right) === undefined;
}

export function isIdentical(left: unknown, right: unknown): boolean {
  if (isFloat(left) && isFloat(right)) return Object.is(unboxed(left), unboxed(right));
  return left instanceof Fraction && right instanceof Fraction
    ? isEqualAny(left, right)
    : isSameObject(left, right);
}

export function order(left: unknown, operator: string, right: unknown, site: Site): number {
  if (Array.isArray(left) && Array.isArray(right)) [left, right] = firstDifference(left, right) ?? [0, 0];
  if (typeof left === "string" && typeof right === "string") return compareStrings(left, right);
  return isNumeric(left) && isNumeric(right)
    ? compareNumbers(left, right)
    : unsupported(left, operator, right, site);
}

export function isLess(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? left < right
    : order(left, "<", right, site) < 0;
}

export function isAtMost(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? left <= right
    : order(left, "<=", right, site) <= 0;
}

export function isGreater(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? left > right
    : order(left, ">", right, site) > 0;
}

export function isAtLeast(left: unknown, right: unknown, site: Site): boolean {
  return typeof left === "number" && typeof right === "number"
    ? left >= right
    : order(left, ">=", right, site) >= 0;
}
