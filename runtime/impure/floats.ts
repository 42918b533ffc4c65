// The functions of Python's `math` that look into a float's bits, or must not lose any.
import type { Site } from "../settings.ts";
import { hypotenuse, outsideDomain, realResult } from "./mathematics.ts";
import { doubleOf, integerOf, ratioOf, ratioToDouble } from "./numbers.ts";
import { float } from "./scaled-floats.ts";
import { throwError } from "./values.ts";
import { itemsIn } from "./vectors.ts";

export function withSignOf(size: number, sign: number): number {
  return sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);
}

export function nextDouble(from: number, towards: number): number {
  if (!(from < towards || from > towards)) return from === towards ? towards : NaN;
  if (from === 0) return withSignOf(Number.MIN_VALUE, towards);
  const double = Float64Array.of(from);
  new BigInt64Array(double.buffer)[0]! += from < towards === from > 0 ? 1n : -1n;
  return double[0]!;
}

/** The worth of the last bit. */
export function lastPlace(value: number): number {
  const size = Math.abs(value);
  if (size === Number.MAX_VALUE) return size - nextDouble(size, 0);
  return size === Infinity ? size : nextDouble(size, Infinity) - size;
}

/** In two steps, since 2 to the `exponent` may be no double. The first is exact for a mantissa. */
function shifted(value: number, exponent: number): number {
  return value * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
}

/** A mantissa from a half up to 1, and the power of two that it is to be multiplied by. */
function decompose(value: number): [mantissa: number, exponent: number] {
  if (value === 0 || !Number.isFinite(value)) return [value, 0];
  let exponent = Math.floor(Math.log2(Math.abs(value)));
  while (Math.abs(shifted(value, -exponent)) >= 1) exponent++;
  return [shifted(value, -exponent), exponent + 0];
}

export function mantissaAndExponent(value: unknown, site: Site): unknown[] {
  const [mantissa, exponent] = decompose(doubleOf(value, "frexp", site));
  return [float(mantissa), exponent];
}

export function timesPowerOfTwo(value: unknown, power: unknown, site: Site): unknown {
  const [mantissa, exponent] = decompose(doubleOf(value, "ldexp", site));
  const total = Math.max(-2000, Math.min(2000, exponent + Number(integerOf(power, "ldexp", site))));
  return float(realResult(shifted(mantissa, total), mantissa, "ldexp", site));
}

/** What is left after the nearest multiple, or the even one of two that are as near. */
export function nearestRemainder(dividend: number, divisor: number, site: Site): number {
  if (Number.isNaN(dividend) || Number.isNaN(divisor)) return NaN;
  const [size, unit] = [Math.abs(dividend), Math.abs(divisor)];
  const rest = size % unit;
  if (Number.isNaN(rest)) outsideDomain("remainder", site);
  const isPastHalf = rest === unit - rest ? size % (2 * unit) > unit : rest > unit - rest;
  return withSignOf(1, dividend) * (isPastHalf ? rest - unit : rest);
}

/** The sum is kept as a few doubles whose bits do not overlap, and rounded once. */
export function exactSum(items: unknown, site: Site): unknown {
  const parts: number[] = [];
  let unbounded = 0;
  for (const item of itemsIn(items, "fsum", site)) {
    let carried = doubleOf(item, "fsum", site);
    if (!Number.isFinite(carried)) {
      if (carried === -unbounded) outsideDomain("fsum", site);
      unbounded += carried;
      continue;
    }
    let kept = 0;
    for (const part of parts) {
      const sum = carried + part;
      const lost = Math.abs(carried) < Math.abs(part) ? carried - (sum - part) : part - (sum - carried);
      if (lost !== 0) parts[kept++] = lost;
      carried = realResult(sum, 0, "fsum", site);
    }
    parts[kept] = carried;
    parts.length = kept + 1;
  }
  if (unbounded !== 0) return float(unbounded);
  const denominator = 2n ** 1074n;
  const ratios = parts.map((part) => ratioOf(float(part), site));
  const numerator = ratios.reduce((total, [top, bottom]) => total + top * (denominator / bottom), 0n);
  return float(realResult(ratioToDouble([numerator, denominator]), 0, "fsum", site));
}

export function distanceBetween(first: unknown, second: unknown, site: Site): unknown {
  const [from, to] = [itemsIn(first, "dist", site), itemsIn(second, "dist", site)];
  if (from.length !== to.length)
    throwError("ValueError", site, `one point has ${from.length} coordinates, and the other ${to.length}`);
  const gaps = from.map((item, index) => doubleOf(item, "dist", site) - doubleOf(to[index], "dist", site));
  return hypotenuse(gaps.map(float), site);
}

export function areClose(
  first: unknown,
  second: unknown,
  relative: unknown,
  absolute: unknown,
  site: Site,
): boolean {
  const given = [
    first,
    second,
    relative === undefined ? 1e-9 : relative,
    absolute === undefined ? 0 : absolute,
  ];
  const [a, b, share, margin] = given.map((value) => doubleOf(value, "isclose", site)) as [
    number,
    number,
    number,
    number,
  ];
  if (share < 0 || margin < 0) throwError("ValueError", site, "a tolerance cannot be negative");
  if (a === b || !Number.isFinite(a) || !Number.isFinite(b)) return a === b;
  const gap = Math.abs(a - b);
  return gap <= share * Math.max(Math.abs(a), Math.abs(b)) || gap <= margin;
}
