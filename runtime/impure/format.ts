// Python's format specifications, such as `>8.2f`.
import type { Site } from "../settings.ts";
import { checkLength } from "../text.ts";
import { doubleOf, Fraction, isInteger, isNumeric, ratioOf, type Ratio } from "./numbers.ts";
import { nearestInteger, suitsToFixed } from "./rounding.ts";
import { float, isFloat, unboxed } from "./scaled-floats.ts";
import { showFloat, str } from "./show.ts";
import { itemCount, stringOf } from "./strings.ts";
import { describeImpure, throwError } from "./values.ts";

/** A program uses the same few formats again and again, so each is read once. */
export function recalled<Parsed>(
  recent: Map<string, Parsed>,
  text: string,
  parse: (text: string, site: Site) => Parsed,
  site: Site,
): Parsed {
  let parsed = recent.get(text);
  if (parsed === undefined) {
    if (recent.size >= 200) recent.clear();
    recent.set(text, (parsed = parse(text, site)));
  }
  return parsed;
}

const SPECIFICATION =
  /^(?:(?<givenFill>.)?(?<givenAlign>[<>=^]))?(?<signRule>[-+ ])?(?<unsignedZero>z)?(?<alternate>#)?(?<zero>0)?(?<widthText>\d*)(?<grouping>[,_])?(?:\.(?<precisionText>\d+))?(?<type>[bcdeEfFgGnosxX%])?$/su;

interface Specification {
  readonly parts: Partial<Record<string, string>>;
  readonly type: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** It asks only for spaces on one side or for leading zeros, and perhaps a precision. */
  readonly isPlain: boolean;
}

const recentSpecifications = new Map<string, Specification | null>();

function parseSpecification(text: string, site: Site): Specification | null {
  const parts = SPECIFICATION.exec(text)?.groups;
  if (!parts) return null;
  const width = Number(parts.widthText);
  const precision = parts.precisionText === undefined ? undefined : Number(parts.precisionText);
  checkWidth(width, precision, site);
  return {
    parts,
    type: parts.type ?? "",
    width,
    precision,
    isPlain: /^([<>](?!0))?\d*(\.\d+)?[dfs]?$/.test(text),
  };
}

/** The commonest cases, unpadded. Undefined for any other. */
export function plainlyFormatted(
  value: unknown,
  type: string,
  precision: number | undefined,
): string | undefined {
  if (typeof value === "string")
    return precision === undefined && (type === "" || type === "s") ? value : undefined;
  if (typeof value !== "number") return undefined;
  if (type !== "f")
    return precision === undefined && (type === "" || type === "d") && !isFloat(value)
      ? `${value}`
      : undefined;
  const double = unboxed(value);
  return suitsToFixed(double, precision ?? 6) && !Object.is(double, -0)
    ? double.toFixed(precision ?? 6)
    : undefined;
}

export function checkWidth(width: number, precision: number | undefined, site: Site): void {
  checkLength(Math.max(width * 2, (precision ?? 0) * 1000), site);
}

export function formatValue(value: unknown, text: string, site: Site): string {
  if (text === "") return str(value, site);
  const specification = recalled(recentSpecifications, text, parseSpecification, site);
  const plain = specification?.isPlain
    ? plainlyFormatted(value, specification.type, specification.precision)
    : undefined;
  const hasZeros = text[0] === "0";
  if (plain === undefined || (hasZeros && (typeof value === "string" || plain[0] === "-")))
    return formatInFull(value, specification, text, site);
  if (hasZeros) return plain.padStart(specification!.width, "0");
  const isLeft = text[0] === "<" || (typeof value === "string" && text[0] !== ">");
  return isLeft ? plain.padEnd(specification!.width) : plain.padStart(specification!.width);
}

function formatInFull(
  value: unknown,
  specification: Specification | null,
  written: string,
  site: Site,
): string {
  const refuse = (): never =>
    throwError("ValueError", site, `the format \`${written}\` does not suit ${describeImpure(value)}`);
  const { parts, type, width, precision } = specification ?? refuse();
  const { givenFill, givenAlign, signRule, unsignedZero, alternate, zero, grouping } = parts;
  const fill = givenFill ?? zero ?? " ";

  if (!isNumeric(value)) {
    if (!/^s?$/.test(type) || signRule || unsignedZero || alternate || grouping || givenAlign === "=")
      refuse();
    return pad("", [...str(value, site)].slice(0, precision).join(""), width, fill, givenAlign ?? "<");
  }
  if (grouping === "," && /[bcoxX]/.test(type)) refuse();
  let text = formatNumber(value, type, precision, alternate !== undefined, site) ?? refuse();
  if (unsignedZero && isInteger(value) && !/[eEfFgG%]/.test(type)) refuse();
  if (unsignedZero) text = text.replace(/^-(?=[0.]+(?:[e%]|$))/, "");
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

export function pad(sign: string, text: string, width: number, fill: string, align: string): string {
  const room = width === 0 ? 0 : Math.max(width - sign.length - itemCount(stringOf(text)), 0);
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
export function formatNumber(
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
  const pointed = (digits: string): string =>
    keepsZeros && !digits.includes(".") ? digits.replace(/(?<=\d)(?:e|$)/, ".$&") : digits;
  if (type === "" && precision === undefined)
    return isFloat(value) ? pointed(str(value, site)) : str(value, site);
  const suffix = type === "%" ? "%" : "";
  const scale = suffix ? 100 : 1;
  // A fraction keeps its exact value, so it can be printed to any number of places.
  const double =
    value instanceof Fraction ? Number(value.ratio[0] > 0n) - 0.5 : doubleOf(value, "printf", site) * scale;
  if (!Number.isFinite(double)) return showFloat(double) + suffix;
  const sign = double < 0 || Object.is(double, -0) ? "-" : "";
  const places = precision ?? 6;
  const [top, bottom] =
    value instanceof Fraction
      ? [value.ratio[0] * BigInt(scale), value.ratio[1]]
      : ratioOf(float(double), site);
  const size: Ratio = [top < 0n ? -top : top, bottom];
  const digits = /[fF%]/.test(type)
    ? fixed(size, places)
    : /[eE]/.test(type)
      ? scientific(size, places)
      : general(size, places || 1, type === "" && isFloat(value), keepsZeros);
  return sign + pointed(digits) + suffix;
}

function roundedDigits(size: Ratio, places: number): string {
  return String(nearestInteger(size, places));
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
