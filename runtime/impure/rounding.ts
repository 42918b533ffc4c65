// `round`, and the rounding that formats share with it. A tie goes to the even neighbour.
import { narrow, tooLarge, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import {
  bitLength,
  floorRatio,
  Fraction,
  fraction,
  integerOf,
  isNumeric,
  ratioOf,
  sized,
  type Ratio,
} from "./numbers.ts";
import { float, isFloat, unboxed } from "./scaled-floats.ts";
import { throwError, wrongArgument } from "./values.ts";

/** The integer nearest to a ratio times 10 to the `places`. */
export function nearestInteger([top, bottom]: Ratio, places: number): bigint {
  const scale = 10n ** BigInt(Math.abs(places));
  const [scaled, divisor] = places >= 0 ? [top * scale, bottom] : [top, bottom * scale];
  const whole = floorRatio([scaled, divisor]);
  const twiceRest = (scaled - whole * divisor) * 2n;
  return twiceRest > divisor || (twiceRest === divisor && whole % 2n !== 0n) ? whole + 1n : whole;
}

/** Whether `toFixed` is right. It takes a tie upwards, and only a double with one bit after `places` is a tie. */
export function suitsToFixed(value: number, places: number): boolean {
  const shifted = Math.abs(value) * (1 << places);
  return places >= 0 && places <= 30 && Math.abs(value) < 1e21 && shifted - Math.floor(shifted) !== 0.5;
}

export function roundToInteger(value: unknown, site: Site): Integer {
  if (isFloat(value) && Math.abs(unboxed(value)) < 2 ** 52) {
    const nearest = Math.round(unboxed(value));
    return (nearest - unboxed(value) === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest) + 0;
  }
  if (Number.isSafeInteger(value)) return value as number;
  if (!isNumeric(value)) wrongArgument(value, "round", "a number", site);
  return narrow(nearestInteger(ratioOf(value, site), 0));
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

function roundDouble(value: number, places: number, site: Site): number {
  if (value === 0 || !Number.isFinite(value) || places > 400) return value;
  if (places >= 0 && places < POWERS_OF_TEN.length) {
    // The product is itself rounded, but too little to matter unless it is near a tie.
    const product = value * POWERS_OF_TEN[places]!;
    const nearest = Math.round(product);
    if (Math.abs(product) < 2 ** 40 && Math.abs(product - nearest) < 0.499)
      return nearest / POWERS_OF_TEN[places]!;
  }
  if (suitsToFixed(value, places)) return Number(value.toFixed(places));
  const kept = Math.max(places, -400);
  const size = Number(`${nearestInteger(ratioOf(float(Math.abs(value)), site), kept)}e${-kept}`);
  if (size === Infinity)
    throwError("OverflowError", site, "the result of `round` is too large to be a float");
  return Math.sign(value) * size;
}

/** With a number of places, the result is of the same type as the value. */
export function roundToPlaces(value: unknown, digits: unknown, site: Site): unknown {
  if (digits === undefined || digits === null || !isNumeric(value)) return roundToInteger(value, site);
  const places = Number(integerOf(digits, "round", site));
  if (isFloat(value)) return float(roundDouble(unboxed(value), places, site));
  const ratio = ratioOf(value, site);
  if (-places > bitLength(ratio[0])) return 0;
  if (places >= 0 && !(value instanceof Fraction)) return narrow(ratio[0]);
  if (places > 1e8) tooLarge(site);
  const [nearest, scale] = sized(site, () => [
    nearestInteger(ratio, places),
    10n ** BigInt(Math.abs(places)),
  ]);
  return places >= 0 ? fraction(nearest!, scale!, site) : narrow(nearest! * scale!);
}
