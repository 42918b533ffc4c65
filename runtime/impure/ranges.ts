// `range`, and what can be told of one without making it.
import { add, divide, multiply, narrow, negate, remainder, subtract, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { integerOf, isInteger } from "./numbers.ts";
import { isFloat, unboxed } from "./scaled-floats.ts";
import { throwError } from "./values.ts";
import { blanks, checkSize } from "./vectors.ts";

interface Bounds {
  readonly start: Integer;
  readonly stop: Integer;
  readonly step: Integer;
  readonly size: Integer;
}

/** Takes the arguments of `range`, with `undefined` for those that are left out. */
function boundsOf(first: unknown, second: unknown, third: unknown, site: Site): Bounds {
  const start = second === undefined ? 0 : integerOf(first, "range", site);
  const stop = integerOf(second === undefined ? first : second, "range", site);
  const step = third === undefined ? 1 : rangeStep(third, site);
  const size = negate(divide(subtract(start, stop, site), step, site));
  return { start, stop, step, size: size > 0 ? size : 0 };
}

export function rangeStep(step: unknown, site: Site): Integer {
  return (
    integerOf(step, "range", site) || throwError("ValueError", site, "the step of a `range` cannot be 0")
  );
}

export function range(first: unknown, second: unknown, third: unknown, site: Site): unknown[] {
  const { start, step, size } = boundsOf(first, second, third, site);
  const items = blanks(checkSize(Number(size), site));
  for (let index = 0, item = start; index < items.length; index++, item = add(item, step, site))
    items[index] = item;
  return items;
}

/** Stands in for a range that the program only walks. */
class StoredRange {
  declare readonly start: Integer;
  declare readonly stop: Integer;
  declare readonly step: Integer;

  constructor(start: Integer, stop: Integer, step: Integer) {
    this.start = start;
    this.stop = stop;
    this.step = step;
  }

  asVector(site: Site): unknown[] {
    return range(this.start, this.stop, this.step, site);
  }
}

export function storedRange(first: unknown, second: unknown, third: unknown, site: Site): StoredRange {
  const { start, stop, step } = boundsOf(first, second, third, site);
  return new StoredRange(start, stop, step);
}

export function reversedRange(first: unknown, second: unknown, third: unknown, site: Site): unknown[] {
  return range(first, second, third, site).reverse();
}

export function rangeSize(first: unknown, second: unknown, third: unknown, site: Site): Integer {
  return boundsOf(first, second, third, site).size;
}

/** One step past the last item. */
export function rangeEnd(first: unknown, second: unknown, third: unknown, site: Site): Integer {
  const { start, step, size } = boundsOf(first, second, third, site);
  return add(start, multiply(size, step, site), site);
}

export function isInRange(
  item: unknown,
  first: unknown,
  second: unknown,
  third: unknown,
  site: Site,
): boolean {
  const { start, step, size } = boundsOf(first, second, third, site);
  if (isFloat(item) && Number.isInteger(unboxed(item))) item = narrow(BigInt(unboxed(item)));
  if (!isInteger(item)) return false;
  const offset = subtract(integerOf(item, "in", site), start, site);
  const index = divide(offset, step, site);
  return index >= 0 && index < size && remainder(offset, step, site) === 0;
}

export function withinReach(bound: Integer): number {
  return Math.max(Math.min(Number(bound), 2 ** 52), -(2 ** 52));
}
