// impure's values. None is null and a vector is an array. A number is an integer if it is a safe one, and
// otherwise a float.
import { Closure } from "../closures.ts";
import { fail } from "../errors.ts";
import type { Site } from "../settings.ts";
import type { Layout } from "../text.ts";

/** Any other value. It speaks for itself, so that a program links only the kinds that it makes. */
export interface Compound {
  readonly typeName: string;
  /** Its number of items, if it has any. */
  readonly size?: number;
  show(): string | Layout;
}

/**
 * A whole float would pass for an integer, so it is held multiplied by this, and a zero as if it were a half.
 * V8 keeps vectors and attributes of floats unboxed only for as long as every value in them is a number.
 */
const WHOLE_SCALE = 2 ** 970;

/** The floats from here up to infinity make way for those, and so need a box. */
const HUGE = 2 ** 960;

class HugeFloat {
  declare readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

export type Float = number | HugeFloat;

export function float(value: number): Float {
  return Number.isInteger(value) ? wholeFloat(value) : value;
}

function wholeFloat(value: number): Float {
  if (value === 0) return (1 / value > 0 ? 0.5 : -0.5) * WHOLE_SCALE;
  if (Number.isSafeInteger(value)) return value * WHOLE_SCALE;
  return Math.abs(value) < HUGE ? value : new HugeFloat(value);
}

export function isFloat(value: unknown): value is Float {
  return typeof value === "number" ? !Number.isSafeInteger(value) : value instanceof HugeFloat;
}

/** Of a float, or of an integer that is a number. */
export function unboxed(value: Float): number {
  return typeof value === "number" ? unscaled(value) : value.value;
}

export function unscaled(value: number): number {
  return Math.abs(value) < HUGE ? value : Math.trunc(value / WHOLE_SCALE);
}

export function typeNameOf(value: unknown): string {
  if (isFloat(value)) return "float";
  if (typeof value === "number" || typeof value === "bigint") return "int";
  if (typeof value !== "object") return typeof value === "string" ? "str" : "bool";
  if (value === null) return "NoneType";
  return Array.isArray(value) ? "list" : value instanceof Closure ? "function" : (value as Compound).typeName;
}

export function describeImpure(value: unknown): string {
  if (value === null) return "None";
  const name = typeNameOf(value);
  const plain: Record<string, string> = {
    int: "an integer",
    float: "a float",
    str: "a string",
    bool: "a boolean",
    list: "a vector",
    dict: "a dictionary",
    Fraction: "a fraction",
    function: "a function",
    port: "a port",
    class: "a class",
  };
  return Object.hasOwn(plain, name) ? plain[name]! : `an instance of ${name}`;
}

export function throwError(kind: string, site: Site, message: string, hint?: string): never {
  return fail(site, message, hint, kind);
}

export function wrongArgument(value: unknown, user: string, wanted: string, site: Site): never {
  return throwError("TypeError", site, `\`${user}\` needs ${wanted}, but is given ${describeImpure(value)}`);
}

/** As `while` and `!` see it. */
export function isTruthy(value: unknown): boolean {
  if (typeof value === "number") return unscaled(value) !== 0;
  if (typeof value !== "object") return value !== false && value !== "";
  return Array.isArray(value) ? value.length > 0 : value !== null && (value as Compound).size !== 0;
}
