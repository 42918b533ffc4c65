// Each gives back a value of the right type. `user` is what needs it, such as "add".
import { Closure } from "./closures.ts";
import { fail } from "./errors.ts";
import { describe } from "./hooks.ts";
import type { Integer } from "./integers.ts";
import type { Site } from "./settings.ts";

export function wrongType(value: unknown, user: string, wanted: string, site: Site, hint?: string): never {
  return fail(site, `\`${user}\` needs ${wanted}, but this is ${describe(value)}`, hint, "TypeError");
}

export function asNumber(value: unknown, user: string, site: Site): number {
  return typeof value === "number" ? value : wrongType(value, user, "a number", site);
}

/** For a language whose only numbers are integers. */
export function asInteger(value: unknown, user: string, site: Site): Integer {
  return typeof value === "number" || typeof value === "bigint"
    ? value
    : wrongType(value, user, "an integer", site);
}

export function asString(value: unknown, user: string, site: Site): string {
  return typeof value === "string" ? value : wrongType(value, user, "a string", site);
}

export function asFunction(value: unknown, user: string, site: Site): Closure {
  if (value instanceof Closure) return value;
  return wrongType(
    value,
    user,
    "a function",
    site,
    "Give the function's name alone. Is the order of the arguments right?",
  );
}
