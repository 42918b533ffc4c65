// Each gives back a value of the right type. `user` is what needs it, such as "add".
import { Closure } from "./closures.ts";
import { fail } from "./errors.ts";
import { advise, describe } from "./hooks.ts";
import type { Integer } from "./integers.ts";
import type { Site } from "./settings.ts";

/** Where arguments are easily swapped, `user` goes on to say their order: "cons: the item, then the list". */
export function wrongType(value: unknown, user: string, wanted: string, site: Site): never {
  const [name, order] = user.split(": ");
  return fail(
    site,
    `\`${name}\` needs ${wanted}, but this is ${describe(value)}`,
    order ? `It takes ${order}.` : advise(value, user),
    "TypeError",
  );
}

export function asNumber(value: unknown, user: string, site: Site): number {
  // As short as it can be: V8 always inlines a function of up to 27 bytes of bytecode.
  if (typeof value === "number") return value;
  return notANumber(value, user, site);
}

function notANumber(value: unknown, user: string, site: Site): never {
  return wrongType(value, user, "a number", site);
}

/** For a language whose only numbers are integers. */
export function asInteger(value: unknown, user: string, site: Site): Integer {
  if (typeof value === "number") return value;
  return asBigInteger(value, user, site);
}

function asBigInteger(value: unknown, user: string, site: Site): bigint {
  return typeof value === "bigint" ? value : wrongType(value, user, "an integer", site);
}

export function asString(value: unknown, user: string, site: Site): string {
  return typeof value === "string" ? value : wrongType(value, user, "a string", site);
}

export function asFunction(value: unknown, user: string, site: Site): Closure {
  return value instanceof Closure ? value : wrongType(value, user, "a function", site);
}
