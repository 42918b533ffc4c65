// `int`, `float` and `Fraction`.
import { narrow, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { abbreviate } from "../text.ts";
import { doubleOf, fraction, integerOf, isNumeric, ratioOf, sized, type Ratio } from "./numbers.ts";
import { repr } from "./show.ts";
import { isString, plainText } from "./strings.ts";
import { float, isFloat, throwError, unscaled, wrongArgument } from "./values.ts";

function unreadable(text: string, wanted: string, site: Site): never {
  return throwError("ValueError", site, `${abbreviate(repr(text, site))} is not ${wanted}`);
}

/** Without the white space around it, or the underscores between its digits. */
function bareNumeral(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/(?<=[\da-f])_(?=[\da-f])/g, "");
}

export function toInteger(value: unknown, base: unknown, site: Site): Integer {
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

function parseInteger(text: string, base: number, site: Site): Integer {
  if (base < 2 || base > 36) throwError("ValueError", site, "the base of `int` must be from 2 to 36");
  const prefix = { 2: "0b", 8: "0o", 16: "0x" }[base] ?? "";
  const [, sign, digits] = new RegExp(`^([-+]?)(?:${prefix})?([\\da-z]+)$`).exec(bareNumeral(text)) ?? [];
  const values = Array.from(digits ?? "!", (digit) => parseInt(digit, base));
  if (values.includes(NaN)) unreadable(text, base === 10 ? "an integer" : `an integer in base ${base}`, site);
  const size =
    prefix || base === 10
      ? BigInt(prefix + digits!)
      : values.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n);
  return narrow(sign === "-" ? -size : size);
}

export function toFloat(value: unknown, site: Site): unknown {
  if (!isString(value)) return float(doubleOf(value, "float", site));
  if (typeof value === "string" && /^-?\d+\.?\d*$/.test(value)) return float(Number(value));
  const text = bareNumeral(plainText(value));
  if (!/^[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan)$/.test(text))
    unreadable(plainText(value), "a number", site);
  return float(Number(text.replace(/inf.*/, "Infinity")));
}

export function toFraction(numerator: unknown, denominator: unknown, site: Site): unknown {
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

function parseRatio(text: string, site: Site): Ratio {
  const pattern = /^([-+]?)(?=\.?\d)(\d*)(?:\/(\d+)|(?:\.(\d*))?(?:e([-+]?\d{1,6}))?)$/;
  const [, sign, whole, bottom = "1", decimals = "", exponent = "0"] =
    pattern.exec(bareNumeral(text)) ?? unreadable(text, "a fraction", site);
  const shift = Number(exponent) - decimals.length;
  const [top, scale] = [BigInt(`${sign}${whole}${decimals}`), 10n ** BigInt(Math.abs(shift))];
  return shift >= 0 ? [top * scale, BigInt(bottom)] : [top, scale];
}
