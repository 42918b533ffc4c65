import { isInt32, narrow } from "../integers.ts";
import type { Site } from "../settings.ts";
import { unsupported } from "./arithmetic.ts";
import { integerOf, isInteger, sized } from "./numbers.ts";
import { throwError } from "./values.ts";

function onBits(
  left: unknown,
  operator: string,
  right: unknown,
  site: Site,
  compute: (a: bigint, b: bigint) => bigint,
): unknown {
  if (!isInteger(left) || !isInteger(right)) unsupported(left, operator, right, site);
  const isShift = operator.length === 2;
  if (isShift && Number(right) < 0) throwError("ValueError", site, "a shift count cannot be negative");
  const result = narrow(sized(site, () => compute(BigInt(left), BigInt(right))));
  return !isShift && typeof left === "boolean" && typeof right === "boolean" ? result === 1 : result;
}

export function bitAnd(left: unknown, right: unknown, site: Site): unknown {
  // A small mask sees only the low 32 bits, which are what JavaScript keeps of any safe integer.
  if (isInt32(right) && (isInt32(left) || (right >= 0 && Number.isSafeInteger(left))))
    return (left as number) & right;
  return onBits(left, "&", right, site, (a, b) => a & b);
}

export function bitOr(left: unknown, right: unknown, site: Site): unknown {
  return isInt32(left) && isInt32(right) ? left | right : onBits(left, "|", right, site, (a, b) => a | b);
}

export function bitXor(left: unknown, right: unknown, site: Site): unknown {
  return isInt32(left) && isInt32(right) ? left ^ right : onBits(left, "^", right, site, (a, b) => a ^ b);
}

export function shiftLeft(left: unknown, right: unknown, site: Site): unknown {
  if (isInt32(left) && isInt32(right) && right >= 0 && right <= 21) return left * (1 << right);
  return onBits(left, "<<", right, site, (a, b) => a << b);
}

export function shiftRight(left: unknown, right: unknown, site: Site): unknown {
  if (isInt32(left) && isInt32(right) && right >= 0 && right <= 31) return left >> right;
  return onBits(left, ">>", right, site, (a, b) => a >> b);
}

export function bitNot(value: unknown, site: Site): unknown {
  return isInt32(value) ? ~value : narrow(~BigInt(integerOf(value, "~", site)));
}
