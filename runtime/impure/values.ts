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

export const isSmall: (value: unknown) => boolean = Number.isSafeInteger;
export const isVector: (value: unknown) => value is unknown[] = Array.isArray;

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

// Compiled code calls the next few functions for every float, and V8 always inlines only a very short one.
// The rare cases stand apart, and a `+` tells it that they give a number, so that it need not box the common case.
const isWhole = Number.isInteger;

export function float(value: number): Float {
  return !isWhole(value) ? value : Math.abs(value) < HUGE ? +scaled(value) : new HugeFloat(value);
}

export function isModerate(value: number): boolean {
  return value * value < 1e300;
}

export function moderateFloat(value: number): number {
  return isWhole(value) ? +scaled(value) : value;
}

export function unscaled(value: number): number {
  return value * value < 1e300 ? value : +unscaledLarge(value);
}

export function floatOrNaN(value: number): number {
  return isWhole(value) ? +wholeFloatOrNaN(value) : value;
}

function scaled(whole: number): number {
  if (whole === 0) return (1 / whole > 0 ? 0.5 : -0.5) * WHOLE_SCALE;
  return isSmall(whole) ? whole * WHOLE_SCALE : whole;
}

function unscaledLarge(value: number): number {
  return Math.abs(value) < HUGE ? value : Math.trunc(value * (1 / WHOLE_SCALE));
}

function wholeFloatOrNaN(value: number): number {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? unscaledLarge(value) : 0 / 0;
}

export function isFloat(value: unknown): value is Float {
  return typeof value === "number" ? !Number.isSafeInteger(value) : value instanceof HugeFloat;
}

/** Of a float, or of an integer that is a number. */
export function unboxed(value: Float): number {
  return typeof value === "number" ? unscaled(value) : value.value;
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

export function wrongArgument(
  value: unknown,
  user: string,
  wanted: string,
  site: Site,
  hint?: string,
): never {
  return throwError(
    "TypeError",
    site,
    `\`${user}\` needs ${wanted}, but is given ${describeImpure(value)}`,
    hint,
  );
}

/** As `while` and `!` see it. */
export function isTruthy(value: unknown): boolean {
  if (typeof value === "number") return unscaled(value) !== 0;
  if (typeof value !== "object") return value !== false && value !== "";
  return Array.isArray(value) ? value.length > 0 : value !== null && (value as Compound).size !== 0;
}
