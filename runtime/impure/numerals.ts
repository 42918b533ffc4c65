// Reads numbers from text, by Python's rules.
import { narrow, type Integer } from "../integers.ts";
import type { Site } from "../settings.ts";
import { abbreviate } from "../text.ts";
import type { Ratio } from "./numbers.ts";
import { repr } from "./show.ts";
import { stringOf } from "./strings.ts";
import { throwError } from "./values.ts";

function unreadable(text: string, wanted: string, site: Site): never {
  return throwError("ValueError", site, `${abbreviate(repr(stringOf(text), site))} is not ${wanted}`);
}

/** Each script's digits stand in order from its zero, and one script's may follow straight on another's. */
function asciiDigit(digit: string): string {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - value - 1))) value++;
  return String(value % 10);
}

/** In ASCII digits, without the white space around it. */
function plainNumeral(text: string): string {
  return text
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
    .replaceAll("\x85", " ")
    .trim();
}

/** An underscore may stand only between two digits. */
function decimalNumeral(text: string): string {
  return plainNumeral(text).replace(/(?<=\d)_(?=\d)/g, "");
}

const BASE_PREFIXES: Record<string, number> = { "0b": 2, "0o": 8, "0x": 16 };

/** With the base 0, the text is read as a literal would be. */
export function parseInteger(text: string, givenBase: number, site: Site): Integer {
  if (givenBase !== 0 && (givenBase < 2 || givenBase > 36))
    throwError("ValueError", site, "the base of `int` must be from 2 to 36, or 0 to go by the prefix");
  const refuse = (): never =>
    unreadable(
      text,
      givenBase % 10 === 0 && givenBase <= 10 ? "an integer" : `an integer in base ${givenBase}`,
      site,
    );
  const [, sign, body] = /^([-+]?)(\w+)$/.exec(plainNumeral(text)) ?? refuse();
  const named = BASE_PREFIXES[body!.slice(0, 2).toLowerCase()];
  const base = givenBase || (named ?? 10);
  const grouped = named === base ? body!.replace(/^.._?/, "") : body!;
  const digits = grouped.replace(/(?<=[^_])_(?=[^_])/g, "");
  const values = Array.from(digits || "_", (digit) => parseInt(digit, base));
  if (values.includes(NaN) || (givenBase === 0 && !named && /^0+[^0]/.test(digits))) refuse();
  const prefix = base === 10 ? "" : Object.keys(BASE_PREFIXES).find((key) => BASE_PREFIXES[key] === base);
  const size =
    prefix === undefined
      ? values.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n)
      : BigInt(prefix + digits);
  return narrow(sign === "-" ? -size : size);
}

export function parseDouble(text: string, site: Site): number {
  if (/^-?\d+\.?\d*$/.test(text)) return Number(text);
  const numeral = decimalNumeral(text);
  if (!/^[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan)$/i.test(numeral))
    unreadable(text, "a number", site);
  return Number(numeral.replace(/inf.*/i, "Infinity"));
}

export function parseRatio(text: string, site: Site): Ratio {
  const pattern = /^([-+]?)(?=\.?\d)(\d*)(?:\/(\d+)|(?:\.(\d*))?(?:e([-+]?\d{1,6}))?)$/i;
  const [, sign, whole, bottom = "1", decimals = "", exponent = "0"] =
    pattern.exec(decimalNumeral(text)) ?? unreadable(text, "a fraction", site);
  const shift = Number(exponent) - decimals.length;
  const [top, scale] = [BigInt(`${sign}${whole}${decimals}`), 10n ** BigInt(Math.abs(shift))];
  return shift >= 0 ? [top * scale, BigInt(bottom)] : [top, scale];
}
