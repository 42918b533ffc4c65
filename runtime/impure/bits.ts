import { isInt32, narrow } from "../integers.ts";
import type { Site } from "../settings.ts";
import { unsupported } from "./arithmetic.ts";
import { integerOf, isInteger, sized } from "./numbers.ts";
import { throwError } from "./values.ts";

type BitOperator = "&" | "|" | "^" | "<<" | ">>";

function onBits(left: unknown, operator: BitOperator, right: unknown, site: Site): unknown {
  if (!isInteger(left) || !isInteger(right)) unsupported(left, operator, right, site);
  const isShift = operator.length === 2;
  if (isShift && Number(right) < 0) throwError("ValueError", site, "a shift count cannot be negative");
  const small =
    typeof left === "number" && typeof right === "number" ? onDoubles(left, operator, right) : NaN;
  if (Number.isSafeInteger(small)) return small;
  const result = narrow(onBigints(BigInt(left), operator, BigInt(right), site));
  return !isShift && typeof left === "boolean" && typeof right === "boolean" ? result === 1 : result;
}

/** 2 to each power that leaves a bit of a safe integer. */
const POWERS = Array.from({ length: 54 }, (_, exponent) => 2 ** exponent);

/** Exact if the result is a safe integer. JavaScript's operators see 32 bits, so each half is done in turn. */
function onDoubles(left: number, operator: BitOperator, right: number): number {
  if (operator === "<<") return left * POWERS[right]!;
  if (operator === ">>") return Math.floor(left / POWERS[right]!);
  const high = onWords(Math.floor(left / 2 ** 32), operator, Math.floor(right / 2 ** 32));
  return high * 2 ** 32 + (onWords(left, operator, right) >>> 0);
}

function onWords(left: number, operator: BitOperator, right: number): number {
  return operator === "&" ? left & right : operator === "|" ? left | right : left ^ right;
}

function onBigints(left: bigint, operator: BitOperator, right: bigint, site: Site): bigint {
  if (operator === "<<") return sized(site, () => left << right);
  if (operator === ">>") return left >> right;
  return operator === "&" ? left & right : operator === "|" ? left | right : left ^ right;
}

/** A natural number of 32 bits, as hashes and masks are. */
function isWord(value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

export function bitAnd(left: unknown, right: unknown, site: Site): unknown {
  // A word sees only the low 32 bits, which are what JavaScript keeps of any safe integer.
  const isMasked = isWord(right) ? Number.isSafeInteger(left) : isWord(left) && Number.isSafeInteger(right);
  return isMasked ? ((left as number) & (right as number)) >>> 0 : onBits(left, "&", right, site);
}

export function bitOr(left: unknown, right: unknown, site: Site): unknown {
  return isWord(left) && isWord(right) ? (left | right) >>> 0 : onBits(left, "|", right, site);
}

export function bitXor(left: unknown, right: unknown, site: Site): unknown {
  return isWord(left) && isWord(right) ? (left ^ right) >>> 0 : onBits(left, "^", right, site);
}

export function shiftLeft(left: unknown, right: unknown, site: Site): unknown {
  return isWord(left) && isWord(right) && right <= 21 ? left * (1 << right) : onBits(left, "<<", right, site);
}

export function shiftRight(left: unknown, right: unknown, site: Site): unknown {
  if (typeof left === "bigint" && isWord(right)) return narrow(left >> BigInt(right));
  return isWord(left) && isWord(right) && right <= 31 ? left >>> right : onBits(left, ">>", right, site);
}

export function bitNot(value: unknown, site: Site): unknown {
  return isInt32(value) ? ~value : narrow(~BigInt(integerOf(value, "~", site)));
}
