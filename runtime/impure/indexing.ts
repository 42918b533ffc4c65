// What vectors, strings and dictionaries have in common: `[]`, slices, `in`, `len` and `del`.
import { isInt32 } from "../integers.ts";
import type { Site } from "../settings.ts";
import { unsupported } from "./arithmetic.ts";
import { positionOf } from "./comparisons.ts";
import type { Dictionary } from "./dictionaries.ts";
import { integerOf } from "./numbers.ts";
import {
  AstralString,
  charactersOf,
  holdsText,
  isString,
  itemCount,
  plainText,
  stringOf,
  type Text,
} from "./strings.ts";
import { describeImpure, throwError, wrongArgument, type Compound } from "./values.ts";
import { isQueue, positionIn, vectorOf } from "./vectors.ts";

/** Told by its method, so that a program that makes no dictionary links none. */
export function isDictionary(value: unknown): value is Dictionary {
  return (
    typeof value === "object" &&
    !Array.isArray(value) &&
    (value as Partial<Dictionary> | null)?.keyList !== undefined
  );
}

function notIndexable(value: unknown, what: string, site: Site): never {
  return throwError("TypeError", site, `${describeImpure(value)} cannot be ${what}`);
}

export function itemAt(container: unknown, index: unknown, site: Site): unknown {
  return isDictionary(container) ? container.get(index, site) : itemInSequence(container, index, site);
}

function itemInSequence(container: unknown, index: unknown, site: Site): unknown {
  if (Array.isArray(container) || typeof container === "string")
    return container[positionIn(container.length, index, site)];
  if (isQueue(container)) return container.peek(index, site);
  if (!(container instanceof AstralString)) notIndexable(container, "indexed", site);
  const position = positionIn(container.size, index, site);
  return container.slice(position, position + 1);
}

export function storeAt(container: unknown, index: unknown, value: unknown, site: Site): unknown {
  if (isDictionary(container)) return container.set(index, value, site);
  if (!Array.isArray(container)) notIndexable(container, "changed by index", site);
  return (container[positionIn(container.length, index, site)] = value);
}

export function setItem(vector: unknown, index: unknown, value: unknown, site: Site): null {
  storeAt(vectorOf(vector, "list_set", site), index, value, site);
  return null;
}

export function deleteItem(container: unknown, index: unknown, site: Site): null {
  if (isDictionary(container)) container.delete(index, site);
  else vectorOf(container, "del", site).splice(positionIn((container as unknown[]).length, index, site), 1);
  return null;
}

/** A bound that is left out is None. */
export function sliceOf(container: unknown, from: unknown, to: unknown, by: unknown, site: Site): unknown {
  if (!Array.isArray(container) && !isString(container)) notIndexable(container, "sliced", site);
  const step = by === null ? 1 : Number(integerOf(by, "[:]", site));
  if (step === 0) throwError("ValueError", site, "the step of a slice cannot be 0");
  const length = itemCount(container);
  const low = step > 0 ? 0 : -1;
  const start = from === null ? (step > 0 ? 0 : length - 1) : boundIn(length, from, low, site);
  const stop = to === null ? (step > 0 ? length : -1) : boundIn(length, to, low, site);
  return step === 1 ? container.slice(start, stop) : everyNth(container, start, stop, step);
}

/** A slice that goes backwards has bounds from -1. */
function boundIn(length: number, bound: unknown, low: number, site: Site): number {
  const index = isInt32(bound) ? bound : Number(integerOf(bound, "[:]", site));
  return Math.min(Math.max(index < 0 ? index + length : index, low), length + low);
}

function everyNth(container: unknown[] | Text, start: number, stop: number, step: number): unknown {
  if (typeof container === "string") {
    let text = "";
    for (let index = start; step > 0 ? index < stop : index > stop; index += step) text += container[index];
    return text;
  }
  const items = Array.isArray(container) ? container : charactersOf(container);
  const picked: unknown[] = [];
  for (let index = start; step > 0 ? index < stop : index > stop; index += step) picked.push(items[index]);
  return Array.isArray(container) ? picked : stringOf((picked as Text[]).map(plainText).join(""));
}

export function isIn(item: unknown, container: unknown, site: Site): boolean {
  return isDictionary(container) ? container.has(item, site) : isInSequence(item, container, site);
}

function isInSequence(item: unknown, container: unknown, site: Site): boolean {
  if (!Array.isArray(container))
    return isString(container) && isString(item)
      ? holdsText(container, item)
      : unsupported(item, "in", container, site);
  if (typeof item === "string") return container.includes(item);
  return positionOf(item, container) >= 0;
}

export function holdsItem(container: unknown, item: unknown, site: Site): boolean {
  return isIn(item, container, site);
}

export function sizeOf(container: unknown, site: Site): number {
  if (Array.isArray(container) || typeof container === "string") return container.length;
  return (
    (container as Compound | null)?.size ??
    wrongArgument(container, "len", "a vector, string or dictionary", site)
  );
}
