// The tower of booleans, integers, fractions and floats, and the conversions along it.
import { divisionByZero, narrow, tooLarge, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { isFloat, unboxed, unscaled } from "./scaled-floats.ts";
import { throwError, wrongArgument } from "./values.ts";

export type Ratio = [numerator: bigint, denominator: bigint];

/** In lowest terms, with a denominator above 1. */
export class Fraction {
  declare readonly ratio: Ratio;

  constructor(ratio: Ratio) {
    this.ratio = ratio;
  }

  get typeName(): string {
    return "Fraction";
  }

  show(): string {
    return this.ratio.join("/");
  }
}

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function greatestDivisor(first: bigint, second: bigint): bigint {
  if (first < 0n) first = -first;
  if (second < 0n) second = -second;
  while (second !== 0n) {
    if (first <= LARGEST_SAFE && second <= LARGEST_SAFE)
      return BigInt(smallDivisor(Number(first), Number(second)));
    const rest = first % second;
    first = second;
    second = rest;
  }
  return first;
}

/** The greatest common divisor of two safe integers. */
export function smallDivisor(first: number, second: number): number {
  while (second !== 0) {
    const rest = first % second;
    first = second;
    second = rest;
  }
  return Math.abs(first);
}

export function fraction(numerator: bigint, denominator: bigint, site: Site): Integer | Fraction {
  if (denominator === 0n) divisionByZero(site);
  const divisor = greatestDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return divisor === denominator
    ? narrow(numerator / divisor)
    : new Fraction([numerator / divisor, denominator / divisor]);
}

/** Runs bigint arithmetic, in which only size can go wrong. */
export function sized<Result>(site: Site, compute: () => Result): Result {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RangeError) tooLarge(site);
    throw error;
  }
}

export function isInteger(value: unknown): value is Integer | boolean {
  return Number.isSafeInteger(value) || typeof value === "bigint" || typeof value === "boolean";
}

export function isNumeric(value: unknown): boolean {
  return typeof value === "number" || isInteger(value) || isFloat(value) || value instanceof Fraction;
}

export function integerOf(value: unknown, user: string, site: Site): Integer {
  if (!isInteger(value)) wrongArgument(value, user, "an integer", site);
  return typeof value === "boolean" ? Number(value) : value;
}

/** Any number but an infinity or NaN, exactly. */
export function ratioOf(value: unknown, site: Site): Ratio {
  if (value instanceof Fraction) return value.ratio;
  if (!isFloat(value)) return [BigInt(value as Integer), 1n];
  let double = unboxed(value);
  if (Number.isNaN(double)) throwError("ValueError", site, "nan has no exact value");
  if (!Number.isFinite(double)) throwError("OverflowError", site, "infinity has no exact value");
  let denominator = 1n;
  for (; !Number.isInteger(double); double *= 2) denominator *= 2n;
  return [BigInt(double), denominator];
}

export function bitLength(value: bigint): number {
  const digits = (value < 0n ? -value : value).toString(16);
  return digits.length * 4 - (Math.clz32(parseInt(digits[0]!, 16)) - 28);
}

/** The nearest double: the quotient is taken to over 64 bits, the last of which says whether any more follow. */
export function ratioToDouble([numerator, denominator]: Ratio): number {
  if (numerator < 0n) return -ratioToDouble([-numerator, denominator]);
  if (numerator <= LARGEST_SAFE && denominator <= LARGEST_SAFE)
    return Number(numerator) / Number(denominator);
  const shift = 66 - bitLength(numerator) + bitLength(denominator);
  const [top, bottom] =
    shift > 0 ? [numerator << BigInt(shift), denominator] : [numerator, denominator << BigInt(-shift)];
  const half = shift >> 1;
  return Number((top / bottom) | BigInt(top % bottom !== 0n)) * 2 ** -half * 2 ** (half - shift);
}

export function doubleOf(value: unknown, user: string, site: Site): number {
  return typeof value === "number" ? unscaled(value) : doubleOfAny(value, user, site);
}

function doubleOfAny(value: unknown, user: string, site: Site): number {
  if (isFloat(value)) return unboxed(value);
  if (!isNumeric(value)) wrongArgument(value, user, "a number", site);
  const double = value instanceof Fraction ? ratioToDouble(value.ratio) : Number(value);
  return Number.isFinite(double)
    ? double
    : throwError("OverflowError", site, "this number is too large to be a float");
}

export function floorRatio([numerator, denominator]: Ratio): bigint {
  const quotient = numerator / denominator;
  return numerator < 0n !== denominator < 0n && quotient * denominator !== numerator
    ? quotient - 1n
    : quotient;
}
