// What vectors, strings and dictionaries have in common: `[]`, slices, `in`, `len` and `del`.
import { isInt32 } from "../integers.ts";
import type { Site } from "../settings.ts";
import { unsupported } from "./arithmetic.ts";
import { isEqual } from "./comparisons.ts";
import type { Dictionary } from "./dictionaries.ts";
import { integerOf } from "./numbers.ts";
import { describeImpure, throwError, wrongArgument, type Compound } from "./values.ts";
import { positionIn, vectorOf } from "./vectors.ts";

let recentText = "";
let recentCharacters: string | string[] = "";

/** Something whose indexes are code points. The last is remembered, so that a loop over a string is linear. */
function charactersOf(text: string): string | string[] {
  if (text !== recentText) {
    if (!/[\ud800-\udbff]/.test(text)) {
      if (text.length < 64) return text;
      recentCharacters = text;
    } else recentCharacters = [...text];
    recentText = text;
  }
  return recentCharacters;
}

/** Told by its method, so that a program that makes no dictionary links none. */
function isDictionary(value: unknown): value is Dictionary {
  return (value as Partial<Dictionary> | null)?.keyList !== undefined;
}

function notIndexable(value: unknown, what: string, site: Site): never {
  return throwError("TypeError", site, `${describeImpure(value)} cannot be ${what}`);
}

export function itemAt(container: unknown, index: unknown, site: Site): unknown {
  if (Array.isArray(container) && isInt32(index)) return vectorItem(container, index, site);
  return itemAtAny(container, index, site);
}

export function vectorItem(vector: unknown[], index: number, site: Site): unknown {
  return index >= 0 && index < vector.length ? vector[index] : itemAtAny(vector, index, site);
}

function itemAtAny(container: unknown, index: unknown, site: Site): unknown {
  if (isDictionary(container)) return container.get(index, site);
  const items =
    typeof container === "string"
      ? charactersOf(container)
      : Array.isArray(container)
        ? container
        : notIndexable(container, "indexed", site);
  return items[positionIn(items.length, index, site)];
}

export function storeAt(container: unknown, index: unknown, value: unknown, site: Site): unknown {
  if (Array.isArray(container) && isInt32(index)) return storeInVector(container, index, value, site);
  return storeAtAny(container, index, value, site);
}

export function storeInVector(vector: unknown[], index: number, value: unknown, site: Site): unknown {
  return index >= 0 && index < vector.length
    ? (vector[index] = value)
    : storeAtAny(vector, index, value, site);
}

function storeAtAny(container: unknown, index: unknown, value: unknown, site: Site): unknown {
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
  const isText = typeof container === "string";
  const items = isText
    ? charactersOf(container)
    : Array.isArray(container)
      ? container
      : notIndexable(container, "sliced", site);
  const step = by === null ? 1 : Number(integerOf(by, "[:]", site));
  if (step === 0) throwError("ValueError", site, "the step of a slice cannot be 0");
  const [low, high] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  function clamp(bound: unknown, otherwise: number): number {
    if (bound === null) return otherwise;
    const index = Number(integerOf(bound, "[:]", site));
    return Math.min(Math.max(index < 0 ? index + items.length : index, low), high);
  }
  const [start, stop] = [clamp(from, step > 0 ? low : high), clamp(to, step > 0 ? high : low)];
  const length = Math.ceil((stop - start) / step);
  const part =
    step === 1 ? items.slice(start, stop) : Array.from({ length }, (_, index) => items[start + index * step]);
  return isText && typeof part !== "string" ? part.join("") : part;
}

export function isIn(item: unknown, container: unknown, site: Site): boolean {
  if (Array.isArray(container)) return container.some((other) => isEqual(other, item));
  if (isDictionary(container)) return container.has(item, site);
  return typeof container === "string" && typeof item === "string"
    ? container.includes(item)
    : unsupported(item, "in", container, site);
}

export function holdsItem(container: unknown, item: unknown, site: Site): boolean {
  return isIn(item, container, site);
}

export function sizeOf(container: unknown, site: Site): number {
  if (Array.isArray(container)) return container.length;
  if (typeof container === "string") return charactersOf(container).length;
  return (
    (container as Compound | null)?.size ??
    wrongArgument(container, "len", "a vector, string or dictionary", site)
  );
}
