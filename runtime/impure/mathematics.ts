// The library's mathematics, with the results and errors of Python's `math`.
import { quotient } from "../doubles.ts";
import { narrow, tooLarge, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { negative } from "./arithmetic.ts";
import { order } from "./comparisons.ts";
import {
  bitLength,
  doubleOf,
  floorRatio,
  greatestDivisor,
  integerOf,
  isNumeric,
  ratioOf,
  sized,
  smallDivisor,
} from "./numbers.ts";
import { float, isFloat, unboxed, unscaled } from "./scaled-floats.ts";
import { throwError, wrongArgument } from "./values.ts";

export function outsideDomain(user: string, site: Site): never {
  return throwError(
    "ValueError",
    site,
    `math domain error: \`${user}\` has no real result for this argument`,
  );
}

/** Gives back the result of a function of doubles, unless that is how it says that there is none. */
export function realResult(result: number, argument: number, user: string, site: Site): number {
  if (Number.isFinite(result) || Number.isNaN(argument)) return result;
  // These two are infinite at an end of their domain, and not by overflow.
  if (Number.isNaN(result) || (result !== argument && /^(log1p|atanh)$/.test(user)))
    outsideDomain(user, site);
  return Number.isFinite(argument)
    ? throwError("OverflowError", site, `the result of \`${user}\` is too large to be a float`)
    : result;
}

export function absolute(value: unknown, site: Site): unknown {
  // A float that is held scaled has its sign where any other number does.
  if (typeof value === "number") return Math.abs(value);
  if (isFloat(value)) return float(Math.abs(unboxed(value)));
  if (!isNumeric(value)) wrongArgument(value, "abs", "a number", site);
  return order(value, "<", 0, site) < 0
    ? negative(value, site)
    : typeof value === "boolean"
      ? Number(value)
      : value;
}

export function rounded(value: unknown, user: "floor" | "ceil" | "trunc", site: Site): Integer {
  const double = typeof value === "number" ? unscaled(value) : NaN;
  if (Math.abs(double) < 9e15)
    return (
      (user === "floor" ? Math.floor(double) : user === "ceil" ? Math.ceil(double) : Math.trunc(double)) + 0
    );
  const [top, bottom] = isNumeric(value)
    ? ratioOf(value, site)
    : wrongArgument(value, user, "a number", site);
  return narrow(
    user === "floor"
      ? floorRatio([top, bottom])
      : user === "ceil"
        ? -floorRatio([-top, bottom])
        : top / bottom,
  );
}

/** An integer of any size has one. */
export function logarithm(value: unknown, user: "log" | "log2" | "log10", site: Site): number {
  const excess = typeof value === "bigint" ? Math.max(bitLength(value) - 1000, 0) : 0;
  const double = doubleOf(excess ? (value as bigint) >> BigInt(excess) : value, user, site);
  return double <= 0 ? outsideDomain(user, site) : Math[user](double) + excess * Math[user](2);
}

export function logarithmTo(value: unknown, base: unknown, site: Site): unknown {
  const natural = logarithm(value, "log", site);
  return float(base === undefined ? natural : quotient(natural, logarithm(base, "log", site), site));
}

export function floatRemainder(left: unknown, right: unknown, site: Site): unknown {
  const [dividend, divisor] = [doubleOf(left, "fmod", site), doubleOf(right, "fmod", site)];
  return float(realResult(dividend % divisor, Number.isNaN(divisor) ? divisor : dividend, "fmod", site));
}

export function splitFloat(value: unknown, site: Site): unknown[] {
  const double = doubleOf(value, "modf", site);
  return [float(Math.abs(double) === Infinity ? 1 / double : double % 1), float(Math.trunc(double))];
}

export function hypotenuse(values: readonly unknown[], site: Site): unknown {
  return float(values.reduce<number>((total, value) => Math.hypot(total, doubleOf(value, "hypot", site)), 0));
}

function naturalOf(value: unknown, user: string, site: Site): bigint {
  const integer = BigInt(integerOf(value, user, site));
  return integer < 0n
    ? throwError("ValueError", site, `\`${user}\` is not defined for a negative number`)
    : integer;
}

export function integerRoot(value: unknown, site: Site): Integer {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 50)
    return Math.floor(Math.sqrt(value as number));
  const square = naturalOf(value, "isqrt", site);
  if (square === 0n) return 0;
  // Newton's method falls towards the root from any start above it.
  for (let root = 1n << BigInt((bitLength(square) + 1) >> 1); ;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return narrow(root);
    root = next;
  }
}

export function commonDivisor(values: readonly unknown[], site: Site): Integer {
  if (values.every(Number.isSafeInteger)) return (values as number[]).reduce(smallDivisor, 0);
  return narrow(
    values.reduce<bigint>(
      (divisor, value) => greatestDivisor(divisor, BigInt(integerOf(value, "gcd", site))),
      0n,
    ),
  );
}

/** The product of the `count` integers down from `top`, in halves, so that the large multiplications are few. */
function fallingProduct(top: bigint, count: bigint, site: Site): bigint {
  if (Number(count) * (bitLength(top) - 3) > 2 ** 30) tooLarge(site);
  function product(top: bigint, count: bigint): bigint {
    if (count <= 1n) return count === 1n ? top : 1n;
    const half = count >> 1n;
    return product(top, half) * product(top - half, count - half);
  }
  return sized(site, () => product(top, count));
}

export function permutations(total: unknown, chosen: unknown, user: string, site: Site): Integer {
  const [n, k] = [naturalOf(total, user, site), naturalOf(chosen ?? total, user, site)];
  return k > n ? 0 : narrow(fallingProduct(n, k, site));
}

export function combinations(total: unknown, chosen: unknown, site: Site): Integer {
  const [n, k] = [naturalOf(total, "comb", site), naturalOf(chosen, "comb", site)];
  if (k > n) return 0;
  const fewer = k < n - k ? k : n - k;
  return narrow(fallingProduct(n, fewer, site) / fallingProduct(fewer, fewer, site));
}
