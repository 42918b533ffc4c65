// `int`, `float` and `Fraction`.
import { narrow, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { doubleOf, fraction, integerOf, isNumeric, ratioOf, sized, type Ratio } from "./numbers.ts";
import { parseDouble, parseInteger, parseRatio } from "./numerals.ts";
import { float, isFloat, unscaled } from "./scaled-floats.ts";
import { isString, plainText } from "./strings.ts";
import { wrongArgument } from "./values.ts";

export function toInteger(value: unknown = 0, base: unknown, site: Site): Integer {
  const plain = typeof value === "string" && base === undefined ? plainDigits(value) : undefined;
  if (plain !== undefined) return plain;
  if (isString(value))
    return parseInteger(plainText(value), Number(integerOf(base ?? 10, "int", site)), site);
  if (!isNumeric(value) || base !== undefined)
    wrongArgument(value, "int", base === undefined ? "a number or a string" : "a string", site);
  if (typeof value === "number" && Math.abs(unscaled(value)) < 9e15) return Math.trunc(unscaled(value)) + 0;
  const [top, bottom] = ratioOf(value, site);
  return narrow(top / bottom);
}

/** The commonest case: a few ASCII digits, and perhaps a line end. */
function plainDigits(text: string): number | undefined {
  const length = text.length - Number(text.endsWith("\n"));
  if (length === 0 || length > 15) return undefined;
  let total = 0;
  for (let index = 0; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return undefined;
    total = total * 10 + digit;
  }
  return total;
}

export function toFloat(value: unknown = 0, site: Site): unknown {
  return float(isString(value) ? parseDouble(plainText(value), site) : doubleOf(value, "float", site));
}

export function toFraction(numerator: unknown = 0, denominator: unknown, site: Site): unknown {
  const exact = (value: unknown): Ratio =>
    isNumeric(value) && !(isFloat(value) && denominator !== undefined)
      ? ratioOf(value, site)
      : wrongArgument(value, "Fraction", "integers or fractions", site);
  return sized(site, () => {
    const [a, b] =
      isString(numerator) && denominator === undefined
        ? parseRatio(plainText(numerator), site)
        : exact(numerator);
    const [c, d] = exact(denominator === undefined ? 1 : denominator);
    return fraction(a * d, b * c, site);
  });
}
