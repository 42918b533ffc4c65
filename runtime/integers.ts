// Exact integers: a number while safe and a bigint beyond, always in the smaller form, and never -0.
// So `===` and `<` need no help.
import { fail } from "./errors.ts";
import type { Site } from "./settings.ts";

export type Integer = number | bigint;

export function narrow(value: bigint): Integer {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** The slow path of an operation. Only size can make it fail. */
export function widen(left: Integer, operator: "+" | "-" | "*", right: Integer, site: Site): Integer {
  const [a, b] = [BigInt(left), BigInt(right)];
  try {
    return narrow(operator === "+" ? a + b : operator === "-" ? a - b : a * b);
  } catch {
    return tooLarge(site);
  }
}

export function tooLarge(site: Site): never {
  return fail(site, "this integer is too large for the JavaScript engine", undefined, "OverflowError");
}

export function add(left: Integer, right: Integer, site: Site): Integer {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (Math.abs(sum) <= 9007199254740991) return sum;
  }
  return widen(left, "+", right, site);
}

export function subtract(left: Integer, right: Integer, site: Site): Integer {
  if (typeof left === "number" && typeof right === "number") {
    const difference = left - right;
    if (Math.abs(difference) <= 9007199254740991) return difference;
  }
  return widen(left, "-", right, site);
}

export function multiply(left: Integer, right: Integer, site: Site): Integer {
  if (typeof left === "number" && typeof right === "number") {
    const product = left * right + 0;
    if (Math.abs(product) <= 9007199254740991) return product;
  }
  return widen(left, "*", right, site);
}

export function negate(value: Integer): Integer {
  return typeof value === "number" ? 0 - value : -value;
}

/** Rounds down. */
export function divide(left: Integer, right: Integer, site: Site): Integer {
  if (right === 0) divisionByZero(site);
  // The rounding error of a quotient of safe integers is too small to reach the next integer.
  if (typeof left === "number" && typeof right === "number") return Math.floor(left / right) + 0;
  const [a, b] = [BigInt(left), BigInt(right)];
  const quotient = a / b;
  return narrow(a < 0 !== b < 0 && quotient * b !== a ? quotient - 1n : quotient);
}

/** Takes the divisor's sign. */
export function remainder(left: Integer, right: Integer, site: Site): Integer {
  if (right === 0) divisionByZero(site);
  if (typeof left === "number" && typeof right === "number") {
    // On doubles, `%` is a slow call.
    if (left >= 0 && right > 0) return left - Math.floor(left / right) * right;
    const rest = left % right;
    return rest !== 0 && rest < 0 !== right < 0 ? rest + right : rest + 0;
  }
  const divisor = BigInt(right);
  const rest = BigInt(left) % divisor;
  return narrow(rest !== 0n && rest < 0 !== divisor < 0 ? rest + divisor : rest);
}

export function divisionByZero(site: Site): never {
  return fail(site, "division by zero", undefined, "ZeroDivisionError");
}

export function integerFromJavaScript(value: unknown, site: Site, role: string): Integer {
  if (typeof value === "bigint") return narrow(value);
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  return fail(site, `${role} must be a safe integer or a bigint`);
}
