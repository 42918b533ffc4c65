// Each operator tries plain numbers first, in a function small enough for V8 to inline.
import { modulo, quotient } from "../doubles.ts";
import { formatWith } from "../hooks.ts";
import {
  add,
  divide,
  divisionByZero,
  isInt32,
  multiply,
  narrow,
  negate,
  remainder,
  subtract,
  tooLarge,
  type Integer,
} from "../integers.ts";
import type { Site } from "../settings.ts";
import { checkLength, joinStrings } from "../text.ts";
import {
  bitLength,
  doubleOf,
  floorRatio,
  Fraction,
  fraction,
  integerOf,
  isInteger,
  isNumeric,
  ratioOf,
  ratioToDouble,
  sized,
} from "./numbers.ts";
import { float, isFloat, unboxed, unscaled } from "./scaled-floats.ts";
import { joinTexts, isString, plainText, stringOf } from "./strings.ts";
import { describeImpure, throwError, wrongArgument } from "./values.ts";
import { checkSize, repeatItems } from "./vectors.ts";

/** One operator on each level of the tower. Fractions are a/b and c/d. */
interface Rules {
  integers(left: Integer, right: Integer, site: Site): unknown;
  fractions(a: bigint, b: bigint, c: bigint, d: bigint, site: Site): unknown;
  floats(left: number, right: number, site: Site): number;
}

export function unsupported(left: unknown, operator: string, right: unknown, site: Site): never {
  const kinds = [left, right].map(describeImpure);
  const hint = kinds.includes("None")
    ? "`None` is what `printn`, a loop and an `if` that takes no branch give, and so a function that ends with one."
    : kinds.includes("a function")
      ? "To call a function or a method, put brackets after it: `f()`."
      : kinds.includes("a string")
        ? "Convert one side first, with `str`, `int` or `float`."
        : undefined;
  return throwError("TypeError", site, `\`${operator}\` cannot be applied to ${kinds.join(" and ")}`, hint);
}

function calculate(left: unknown, operator: string, right: unknown, site: Site, rules: Rules): unknown {
  if (isInteger(left) && isInteger(right))
    return rules.integers(integerOf(left, operator, site), integerOf(right, operator, site), site);
  if (!isNumeric(left) || !isNumeric(right)) unsupported(left, operator, right, site);
  if (isFloat(left) || isFloat(right))
    return float(rules.floats(doubleOf(left, operator, site), doubleOf(right, operator, site), site));
  return sized(site, () => rules.fractions(...ratioOf(left, site), ...ratioOf(right, site), site));
}

function areSafe(left: number, right: number): boolean {
  return Number.isSafeInteger(left) && Number.isSafeInteger(right);
}

const ADDITION: Rules = {
  integers: add,
  fractions: (a, b, c, d, site) => fraction(a * d + c * b, b * d, site),
  floats: (left, right) => left + right,
};

export function plus(left: unknown, right: unknown, site: Site): unknown {
  if (typeof left === "number" && typeof right === "number")
    return areSafe(left, right) ? add(left, right, site) : float(unscaled(left) + unscaled(right));
  return typeof left === "string" && typeof right === "string"
    ? joinStrings(left, right, site)
    : plusAny(left, right, site);
}

function plusAny(left: unknown, right: unknown, site: Site): unknown {
  if (isString(left) && isString(right)) return joinTexts(left, right, site);
  if (!Array.isArray(left) || !Array.isArray(right)) return calculate(left, "+", right, site, ADDITION);
  // `concat` is slow to start.
  return checkSize(left.length + right.length, site) < 16 ? [...left, ...right] : left.concat(right);
}

const SUBTRACTION: Rules = {
  integers: subtract,
  fractions: (a, b, c, d, site) => fraction(a * d - c * b, b * d, site),
  floats: (left, right) => left - right,
};

export function minus(left: unknown, right: unknown, site: Site): unknown {
  if (typeof left === "number" && typeof right === "number")
    return areSafe(left, right) ? subtract(left, right, site) : float(unscaled(left) - unscaled(right));
  return calculate(left, "-", right, site, SUBTRACTION);
}

const MULTIPLICATION: Rules = {
  integers: multiply,
  fractions: (a, b, c, d, site) => fraction(a * c, b * d, site),
  floats: (left, right) => left * right,
};

export function times(left: unknown, right: unknown, site: Site): unknown {
  if (typeof left === "number" && typeof right === "number")
    return areSafe(left, right) ? multiply(left, right, site) : float(unscaled(left) * unscaled(right));
  return timesAny(left, right, site);
}

function timesAny(left: unknown, right: unknown, site: Site): unknown {
  const sequence = isInteger(left) ? right : left;
  const count = sequence === left ? right : left;
  if (!isInteger(count) || !(isString(sequence) || Array.isArray(sequence)))
    return calculate(left, "*", right, site, MULTIPLICATION);
  const items = Array.isArray(sequence) ? sequence : plainText(sequence);
  const size = items.length > 0 ? Math.max(Number(count), 0) * items.length : 0;
  if (typeof items !== "string") return repeatItems(items, checkSize(size, site));
  checkLength(size, site);
  const text = "".padEnd(size, items);
  return items === sequence ? text : stringOf(text);
}

const DIVISION: Rules = {
  integers: (left, right, site) => fraction(BigInt(left), BigInt(right), site),
  fractions: (a, b, c, d, site) => fraction(a * d, b * c, site),
  floats: quotient,
};

/** NaN for a divisor of zero, as `floatFloorQuotient` and `floatModulus` give. */
export function floatQuotient(left: number, right: number): number {
  return right === 0 ? 0 / 0 : left / right;
}

export function over(left: unknown, right: unknown, site: Site): unknown {
  if (typeof left === "number" && typeof right === "number") {
    if (!areSafe(left, right)) return float(quotient(unscaled(left), unscaled(right), site));
    if (left % right === 0) return left / right + 0;
  }
  return calculate(left, "/", right, site, DIVISION);
}

const FLOOR_DIVISION: Rules = {
  integers: divide,
  fractions: (a, b, c, d, site) => (c === 0n ? divisionByZero(site) : narrow(floorRatio([a * d, b * c]))),
  floats: (left, right, site) => (right === 0 ? divisionByZero(site) : floatFloorQuotient(left, right)),
};

export function floatFloorQuotient(left: number, right: number): number {
  // Taking the remainder off first keeps `//` and `%` consistent where the quotient rounds up to a whole.
  const rest = left % right;
  const whole = (left - rest) / right - Number(rest !== 0 && rest < 0 !== right < 0);
  if (whole === 0) return 0 * (left / right);
  // Python takes a tie downwards.
  return Math.floor(whole) + Number(whole - Math.floor(whole) > 0.5);
}

export function floorOver(left: unknown, right: unknown, site: Site): unknown {
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right) && right !== 0)
    return Math.floor((left as number) / (right as number)) + 0;
  return calculate(left, "//", right, site, FLOOR_DIVISION);
}

const MODULUS: Rules = {
  integers: remainder,
  fractions: (a, b, c, d, site) =>
    c === 0n ? divisionByZero(site) : fraction(a * d - floorRatio([a * d, b * c]) * b * c, b * d, site),
  floats: (left, right, site) => (right === 0 ? divisionByZero(site) : floatModulus(left, right)),
};

export function floatModulus(left: number, right: number): number {
  const rest = modulo(left, right);
  return rest === 0 && right < 0 ? -0 : rest;
}

export function modulus(left: unknown, right: unknown, site: Site): unknown {
  return typeof left === "number" && typeof right === "number" && areSafe(left, right)
    ? remainder(left, right, site)
    : modulusAny(left, right, site);
}

function modulusAny(left: unknown, right: unknown, site: Site): unknown {
  const text = isString(left) ? formatWith(left, right, site) : undefined;
  return text ?? calculate(left, "%", right, site, MODULUS);
}

function exactPower(base: bigint, exponent: bigint, site: Site): bigint {
  if (base >= -1n && base <= 1n) return base ** (exponent > 2n ? 2n - (exponent % 2n) : exponent);
  // The engine would work for minutes before finding that out.
  if ((bitLength(base) - 1) * Number(exponent) > 2 ** 30) tooLarge(site);
  return sized(site, () => base ** exponent);
}

/** Exact if the result is a safe integer. */
function smallPower(base: number, exponent: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>= 1, base *= base) if (exponent & 1) result *= base;
  return result;
}

/** V8's own can miss by the last digit, which shows in the commonest cases, such as `10 ** -5`. */
function nearestPower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  const isExact =
    Number.isInteger(base) && base !== 0 && Number.isInteger(exponent) && Math.abs(exponent) <= 400;
  if (!isExact) return base ** exponent;
  const small = smallPower(base, Math.abs(exponent));
  if (Number.isSafeInteger(small)) return exponent >= 0 ? small : 1 / small;
  const whole = BigInt(base) ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? Number(whole) : ratioToDouble(whole < 0n ? [-1n, -whole] : [1n, whole]);
}

/** NaN unless the result is finite, and for an exponent of zero, which would hide a base of NaN. */
export function finitePower(base: number, exponent: number): number {
  const result = exponent === 2 ? base * base : +nearestPower(base, exponent);
  return result - result === 0 && exponent !== 0 ? result : 0 / 0;
}

function floatPower(base: number, exponent: number, site: Site): number {
  if (base === 0 && exponent < 0 && exponent > -Infinity) divisionByZero(site);
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const result = nearestPower(base, exponent);
  if (Number.isFinite(result) || !Number.isFinite(base) || !Number.isFinite(exponent)) return result;
  if (Number.isNaN(result)) throwError("ValueError", site, "a negative number has no fractional power");
  return throwError("OverflowError", site, "this power is too large to be a float");
}

export function power(left: unknown, right: unknown, site: Site): unknown {
  if (right === 2 && typeof left === "number" && Math.abs(unscaled(left)) < 1e150)
    return times(left, left, site);
  const small = isInt32(left) && isInt32(right) && right >= 0 ? smallPower(left, right) : NaN;
  if (Number.isSafeInteger(small)) return small;
  if (!isNumeric(left) || !isNumeric(right)) unsupported(left, "**", right, site);
  if (isInteger(right) && (left instanceof Fraction || (isInteger(left) && Number(right) >= 0))) {
    const exponent = BigInt(right);
    const [top, bottom] = ratioOf(left, site).map((part) =>
      exactPower(part, exponent < 0n ? -exponent : exponent, site),
    );
    return exponent < 0n ? fraction(bottom!, top!, site) : fraction(top!, bottom!, site);
  }
  return float(floatPower(doubleOf(left, "**", site), doubleOf(right, "**", site), site));
}

export function negative(value: unknown, site: Site): unknown {
  if (isFloat(value)) return float(-unboxed(value));
  if (value instanceof Fraction) return new Fraction([-value.ratio[0], value.ratio[1]]);
  return isInteger(value) ? negate(integerOf(value, "-", site)) : wrongArgument(value, "-", "a number", site);
}

export function positive(value: unknown, site: Site): unknown {
  if (!isNumeric(value)) wrongArgument(value, "pos", "a number", site);
  return typeof value === "boolean" ? Number(value) : value;
}
