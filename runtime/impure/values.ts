// impure's values. None is null and a vector is an array. A number is an integer if it is a safe one, and
// otherwise a float, as scaled-floats.ts describes.
import { Closure } from "../closures.ts";
import { fail } from "../errors.ts";
import type { Site } from "../settings.ts";
import type { Layout } from "../text.ts";
import { isFloat, unboxed, unscaled } from "./scaled-floats.ts";

/** Any other value. It speaks for itself, so that a program links only the kinds that it makes. */
export interface Compound {
  readonly typeName: string;
  /** Its number of items, if it has any. */
  readonly size?: number;
  show(): string | Layout;
}

export const isSmall: (value: unknown) => boolean = Number.isSafeInteger;
export const isVector: (value: unknown) => value is unknown[] = Array.isArray;

export function typeNameOf(value: unknown): string {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "int" : "float";
  if (typeof value !== "object")
    return typeof value === "string" ? "str" : typeof value === "bigint" ? "int" : "bool";
  if (value === null) return "NoneType";
  if (Array.isArray(value)) return "list";
  return isFloat(value) ? "float" : value instanceof Closure ? "function" : (value as Compound).typeName;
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
  if (typeof value !== "object" || value === null) return !!value;
  if (Array.isArray(value)) return value.length > 0;
  return isFloat(value) ? unboxed(value) !== 0 : (value as Compound).size !== 0;
}
