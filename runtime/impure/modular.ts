// `lcm`, and `pow` with a modulus.
import { divide, multiply, narrow, remainder, type Integer } from "../integers.ts";
import { LARGEST_MODULUS, productRemainder } from "../modular-products.ts";
import type { Site } from "../settings.ts";
import { power } from "./arithmetic.ts";
import { absolute, commonDivisor } from "./mathematics.ts";
import { integerOf } from "./numbers.ts";
import { throwError } from "./values.ts";

export function commonMultiple(values: readonly unknown[], site: Site): Integer {
  return values.reduce<Integer>((multiple, value) => {
    const size = absolute(integerOf(value, "lcm", site), site) as Integer;
    return size === 0
      ? 0
      : multiply(multiple, divide(size, commonDivisor([multiple, size], site), site), site);
  }, 1);
}

/** By Euclid's algorithm, keeping track of what multiple of `value` each remainder is. */
function inverseOf(value: bigint, modulus: bigint, site: Site): bigint {
  let [rest, nextRest, factor, nextFactor] = [modulus, value % modulus, 0n, 1n];
  while (nextRest !== 0n) {
    const times = rest / nextRest;
    [rest, nextRest, factor, nextFactor] = [
      nextRest,
      rest % nextRest,
      nextFactor,
      factor - times * nextFactor,
    ];
  }
  if (rest * rest !== 1n) throwError("ValueError", site, "the base has no inverse for this modulus");
  return factor * rest;
}

function smallModularPower(base: number, exponent: number, modulus: number): number {
  let result = 1 % modulus;
  for (; exponent > 0; exponent = Math.floor(exponent / 2)) {
    if (exponent & 1) result = productRemainder(result, base, 0, modulus);
    base = productRemainder(base, base, 0, modulus);
  }
  return result;
}

const isNatural = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export function modularPower(base: unknown, exponent: unknown, modulus: unknown, site: Site): unknown {
  if (modulus === undefined || modulus === null) return power(base, exponent, site);
  if (
    isNatural(base) &&
    isNatural(exponent) &&
    isNatural(modulus) &&
    modulus > 0 &&
    modulus <= LARGEST_MODULUS
  )
    return smallModularPower(base, exponent, modulus);
  const [value, count, divisor] = [base, exponent, modulus].map((one) =>
    BigInt(integerOf(one, "pow", site)),
  ) as [bigint, bigint, bigint];
  if (divisor === 0n) throwError("ValueError", site, "the modulus of `pow` cannot be 0");
  const factor = count < 0n ? inverseOf(value, divisor, site) : value % divisor;
  let result = 1n;
  for (const bit of (count < 0n ? -count : count).toString(2)) {
    result = (result * result) % divisor;
    if (bit === "1") result = (result * factor) % divisor;
  }
  return remainder(narrow(result), narrow(divisor), site);
}
