// `printf`, with the fields and format specifications of Python's `str.format`.
import { writeOutput } from "../output.ts";
import type { Site } from "../settings.ts";
import { checkLength } from "../text.ts";
import { doubleOf, Fraction, isInteger, isNumeric, ratioOf, type Ratio } from "./numbers.ts";
import { repr, showFloat, str } from "./show.ts";
import { isString, plainText } from "./strings.ts";
import { describeImpure, float, isFloat, throwError, wrongArgument } from "./values.ts";

export function printFormatted(template: unknown, values: readonly unknown[], site: Site): null {
  if (!isString(template)) wrongArgument(template, "printf", "a string first", site);
  let next = 0;
  function argument(position: string): unknown {
    const index = position === "" ? next++ : Number(position);
    if (index < values.length) return values[index];
    return throwError(
      "IndexError",
      site,
      `the format asks for value ${index}, counting from 0, but \`printf\` is given ${values.length}`,
    );
  }
  function fill(field: string, position?: string, conversion?: string, specification = ""): string {
    if (field === "{{" || field === "}}") return field[0]!;
    if (position === undefined)
      throwError(
        "ValueError",
        site,
        `the format has a stray \`${field}\``,
        "A field is `{}`, `{0}` or `{:>8.2f}`. For a brace itself, write it twice.",
      );
    const value = argument(position);
    const converted = conversion ? (conversion === "r" ? repr : str)(value, site) : value;
    return formatValue(
      converted,
      specification.replace(/\{(\d*)\}/g, (_, inner: string) => str(argument(inner), site)),
      site,
    );
  }
  writeOutput(
    plainText(template).replace(/\{\{|\}\}|\{(\d*)(?:!([rs]))?(?::((?:[^{}]|\{\d*\})*))?\}|[{}]/g, fill),
  );
  return null;
}

function formatValue(value: unknown, specification: string, site: Site): string {
  if (specification === "") return str(value, site);
  const refuse = (): never =>
    throwError("ValueError", site, `the format \`${specification}\` does not suit ${describeImpure(value)}`);
  const parts =
    /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([bcdeEfFgGnosxX%])?$/su.exec(specification) ??
    refuse();
  const [, givenFill, givenAlign, signRule, alternate, zero, widthText, grouping, precisionText, type = ""] =
    parts;
  const [width, precision] = [
    Number(widthText),
    precisionText === undefined ? undefined : Number(precisionText),
  ];
  checkLength(Math.max(width * 2, (precision ?? 0) * 1000), site);
  const fill = givenFill ?? zero ?? " ";

  if (!isNumeric(value)) {
    if (!/^s?$/.test(type) || signRule || alternate || grouping || givenAlign === "=") refuse();
    return pad("", [...str(value, site)].slice(0, precision).join(""), width, fill, givenAlign ?? "<");
  }
  if (grouping === "," && /[bcoxX]/.test(type)) refuse();
  let text = formatNumber(value, type, precision, alternate !== undefined, site) ?? refuse();
  const isNegative = type !== "c" && text.startsWith("-");
  const base = alternate && /[boxX]/.test(type) ? `0${type}` : "";
  const sign = (isNegative ? "-" : signRule === "-" ? "" : (signRule ?? "")) + base;
  const align = givenAlign ?? (zero ? "=" : ">");
  text = text.slice(Number(isNegative));
  if (grouping)
    text = group(
      text,
      grouping,
      /[boxX]/.test(type),
      fill === "0" && align === "=" ? width - sign.length : 0,
    );
  return pad(sign, /[EFGX]/.test(type) ? text.toUpperCase() : text, width, fill, align);
}

function pad(sign: string, text: string, width: number, fill: string, align: string): string {
  const room = Math.max(width - sign.length - [...text].length, 0);
  if (align === "=") return sign + fill.repeat(room) + text;
  const before = align === ">" ? room : align === "^" ? room >> 1 : 0;
  return fill.repeat(before) + sign + text + fill.repeat(room - before);
}

/** Separates the leading digits, and adds zeros among them until the text is `width` long. */
function group(text: string, separator: string, isBinary: boolean, width: number): string {
  const digits = (isBinary ? /^\w*/ : /^\d*/).exec(text)![0];
  const size = isBinary ? 4 : 3;
  let result = text.slice(digits.length);
  for (let count = 0; count < digits.length || (digits && result.length < width); count++) {
    result =
      (digits[digits.length - 1 - count] ?? "0") +
      (count > 0 && count % size === 0 ? separator : "") +
      result;
  }
  return result;
}

/** Undefined if the type does not suit the value. */
function formatNumber(
  value: unknown,
  type: string,
  precision: number | undefined,
  keepsZeros: boolean,
  site: Site,
): string | undefined {
  if (isInteger(value) && /^[bcdnoxX]?$/.test(type)) {
    if (precision !== undefined) return undefined;
    if (type !== "c") return BigInt(value).toString({ b: 2, o: 8, x: 16, X: 16 }[type] ?? 10);
    return Number(value) >= 0 && Number(value) <= 0x10ffff ? String.fromCodePoint(Number(value)) : undefined;
  }
  if (/[bcdosxX]/.test(type)) return undefined;
  if (type === "" && precision === undefined) return str(value, site);
  const suffix = type === "%" ? "%" : "";
  const scale = suffix ? 100 : 1;
  // A fraction keeps its exact value, so it can be printed to any number of places.
  const double =
    value instanceof Fraction ? Number(value.ratio[0] > 0n) - 0.5 : doubleOf(value, "printf", site) * scale;
  if (!Number.isFinite(double)) return showFloat(double) + suffix;
  const [top, bottom] =
    value instanceof Fraction
      ? [value.ratio[0] * BigInt(scale), value.ratio[1]]
      : ratioOf(float(double), site);
  const size: Ratio = [top < 0n ? -top : top, bottom];
  const places = precision ?? 6;
  const digits = /[fF%]/.test(type)
    ? fixed(size, places)
    : /[eE]/.test(type)
      ? scientific(size, places)
      : general(size, places || 1, type === "" && isFloat(value), keepsZeros);
  const pointed = keepsZeros && !digits.includes(".") ? digits.replace(/e|$/, ".$&") : digits;
  return (double < 0 || Object.is(double, -0) ? "-" : "") + pointed + suffix;
}

/** The digits of a ratio times 10 to the `places`, with a tie going to the even. `toFixed` rounds ties up. */
function roundedDigits([top, bottom]: Ratio, places: number): string {
  const scale = 10n ** BigInt(Math.abs(places));
  const [scaled, divisor] = places >= 0 ? [top * scale, bottom] : [top, bottom * scale];
  const [whole, twiceRest] = [scaled / divisor, (scaled % divisor) * 2n];
  return String(twiceRest > divisor || (twiceRest === divisor && whole % 2n === 1n) ? whole + 1n : whole);
}

function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, "0");
  return places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

function fixed(size: Ratio, places: number): string {
  return withPoint(roundedDigits(size, places), places);
}

/** The power of ten of the first digit, once there are `places` more. */
function exponentOf(size: Ratio, places: number): number {
  if (size[0] === 0n) return 0;
  let exponent = String(size[0]).length - String(size[1]).length - 1;
  while (roundedDigits(size, places - exponent).length > places + 1) exponent++;
  return exponent;
}

function scientific(size: Ratio, places: number): string {
  const exponent = exponentOf(size, places);
  const power = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return withPoint(roundedDigits(size, places - exponent), places) + power;
}

/** With `showsPoint`, a whole number still looks like a float. */
function general(size: Ratio, significant: number, showsPoint: boolean, keepsZeros: boolean): string {
  const exponent = exponentOf(size, significant - 1);
  const isFixed = exponent >= -4 && exponent < significant - Number(showsPoint);
  const text = isFixed ? fixed(size, significant - 1 - exponent) : scientific(size, significant - 1);
  const short = keepsZeros || !text.includes(".") ? text : text.replace(/\.?0*(e.*)?$/, "$1");
  return showsPoint && /^\d+$/.test(short) ? `${short}.0` : short;
}
