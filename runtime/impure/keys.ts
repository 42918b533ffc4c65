// What stands for a value in a Map: the same exactly for equal values.
import { convertNested, openVector } from "../boundary.ts";
import { Closure } from "../closures.ts";
import { isInt32 } from "../integers.ts";
import type { Site } from "../settings.ts";
import { showNested, type Layout } from "../text.ts";
import { isBuiltIn } from "./comparisons.ts";
import { Fraction, ratioOf, ratioToDouble } from "./numbers.ts";
import { float, isFloat, unboxed } from "./scaled-floats.ts";
import { AstralString } from "./strings.ts";
import { throwError, type Compound } from "./values.ts";

export function hashOf(key: unknown, site: Site): unknown {
  const isOwnHash = typeof key === "string" ? key.charCodeAt(0) !== 0 : Number.isSafeInteger(key);
  return isOwnHash ? key : hashOfAny(key, site);
}

/** Those that are spelt out start with NUL, so a string that does too gets another. */
function hashOfAny(key: unknown, site: Site): unknown {
  if (Array.isArray(key)) return packVector(key, site) ?? `\0${spellVector(key, site)}`;
  if (typeof key === "string") return `\0${key}`;
  if (key instanceof AstralString) return hashOf(key.text, site);
  if (typeof key === "boolean") return Number(key);
  if (typeof key === "bigint") return hashOfBigint(key);
  if (isFloat(key)) return hashOfDouble(unboxed(key));
  if (key instanceof Fraction) {
    const double = ratioToDouble(key.ratio);
    const isExact = Number.isFinite(double) && ratioOf(float(double), site).join("/") === key.show();
    return isExact ? double : `\0/${key.show()}`;
  }
  if (key instanceof Closure && isBuiltIn(key)) return `\0${key.name}`;
  if ((key as Compound | null)?.size !== undefined)
    throwError("TypeError", site, "a dictionary cannot be a key");
  return key;
}

/** V8 hashes only the low 64 bits, which all large powers of two and factorials share. */
function hashOfBigint(value: bigint): unknown {
  return value < 2n ** 64n && value > -(2n ** 64n) ? value : `\0#${value.toString(16)}`;
}

function hashOfDouble(value: number): unknown {
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? hashOfBigint(BigInt(value)) : value + 0;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

function spellVector(items: readonly unknown[], site: Site): string {
  let text = "[";
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (Array.isArray(item)) return showNested(items, (part) => layOutKey(part, site), site);
    text += `${spell(item, site)},`;
  }
  return `${text}]`;
}

function layOutKey(part: unknown, site: Site): string | Layout {
  if (!Array.isArray(part)) return spell(part, site);
  return part.some(Array.isArray)
    ? { open: "[", items: part, separators: [","], close: "]", cycle: "..." }
    : spellVector(part, site);
}

function spell(item: unknown, site: Site): string {
  const hash = hashOf(item, site);
  if (typeof hash === "string") return `${hash.length}"${hash}`;
  if (typeof hash !== "object" || hash === null) return `${hash}`;
  if (!identities.has(hash)) identities.set(hash, identityCount++);
  return `#${identities.get(hash)}`;
}

/** A packed vector is a multiple of this. No other hash is, since a large whole number's is a bigint or a string. */
const PACKING_UNIT = 2 ** 64;

/** By a vector's length, the base in which its items are the digits of 48 bits. The length takes four more. */
const BASES = Array.from({ length: 16 }, (_, length) => 2 ** Math.floor(48 / length));

/** A few small integers, such as a place on a grid, make one number. That is far quicker to hash than a string. */
function packVector(items: readonly unknown[], site: Site): number | undefined {
  const { length } = items;
  if (length === 0 || length >= BASES.length) return undefined;
  const base = BASES[length]!;
  let digits = 0;
  for (let index = 0; index < length; index++) {
    const item = items[index];
    const hash = Array.isArray(item) ? undefined : hashOf(item, site);
    if (!isInt32(hash) || Math.abs(hash) >= base / 2) return undefined;
    digits = digits * base + hash + base / 2;
  }
  return (digits * BASES.length + length) * PACKING_UNIT;
}

/** For a Map whose keys are all lists of one length. A small integer is quicker still to hash. */
export function hashOfArguments(values: readonly unknown[], site: Site): unknown {
  if (values.length === 1) return hashOf(values[0], site);
  const width = (30 / values.length) | 0;
  let digits = 0;
  for (let index = 0; index < values.length; index++) {
    const hash = Array.isArray(values[index]) ? undefined : hashOf(values[index], site);
    if (!isInt32(hash) || hash >> width !== 0) return hashOfAny(values, site);
    digits = (digits << width) | hash;
  }
  return digits;
}

function isPacked(hash: unknown): hash is number {
  return typeof hash === "number" && hash >= PACKING_UNIT && hash < Infinity;
}

/** Whether `keyOf` gives this very key back, and not just an equal one, as it would `1` for `True`. */
export function isRecoverable(key: unknown, hash: unknown): boolean {
  return hash === key || (isPacked(hash) && (key as unknown[]).every(isInt32));
}

export function keyOf(hash: unknown): unknown {
  if (!isPacked(hash)) return hash;
  const length = (hash / PACKING_UNIT) % BASES.length;
  const base = BASES[length]!;
  const items: number[] = [];
  for (let digits = (hash / PACKING_UNIT - length) / BASES.length; items.length < length;) {
    const rest = Math.floor(digits / base);
    items.push((digits - rest * base - base / 2) | 0);
    digits = rest;
  }
  return items.reverse();
}

/** The program may change a vector that it has used as a key, or has been given as one. */
export function copyKey(key: unknown, site: Site): unknown {
  if (!Array.isArray(key)) return key;
  return key.some(Array.isArray) ? convertNested(key, openVector, (item) => item, site) : key.slice();
}
