import type { Site } from "../settings.ts";
import { abbreviate, showNested, type Layout } from "../text.ts";
import { Fraction, ratioOf, ratioToDouble } from "./numbers.ts";
import { repr } from "./show.ts";
import { throwError, WholeFloat, wrongArgument } from "./values.ts";

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A Map key that is the same exactly for equal values. Those made of several parts are strings that start with NUL. */
export function hashOf(key: unknown, site: Site): unknown {
  if (typeof key === "string") return key.charCodeAt(0) === 0 ? `\0${key}` : key;
  if (typeof key === "number") return Number.isInteger(key) && !Number.isSafeInteger(key) ? BigInt(key) : key;
  if (typeof key === "boolean") return Number(key);
  if (key instanceof WholeFloat) return key.value + 0;
  if (key instanceof Dictionary) throwError("TypeError", site, "a dictionary cannot be a key");
  if (key instanceof Fraction) {
    const double = ratioToDouble(key.ratio);
    return Number.isFinite(double) && ratioOf(double, site).join("/") === key.show()
      ? double
      : `\0/${key.show()}`;
  }
  return Array.isArray(key) ? `\0${showNested(key, (part) => layOutKey(part, site), site)}` : key;
}

function layOutKey(part: unknown, site: Site): string | Layout {
  if (Array.isArray(part)) return { open: "[", items: part, separators: [","], close: "]", cycle: "..." };
  const hash = hashOf(part, site);
  if (typeof hash !== "object" || hash === null)
    return typeof hash === "string" ? JSON.stringify(hash) : String(hash);
  if (!identities.has(hash)) identities.set(hash, identityCount++);
  return `#${identities.get(hash)}`;
}

export class Dictionary {
  readonly entries = new Map<unknown, [key: unknown, value: unknown]>();

  get typeName(): string {
    return "dict";
  }

  get size(): number {
    return this.entries.size;
  }

  has(key: unknown, site: Site): boolean {
    return this.entries.has(hashOf(key, site));
  }

  get(key: unknown, site: Site): unknown {
    const entry = this.entries.get(hashOf(key, site));
    return entry
      ? entry[1]
      : throwError(
          "KeyError",
          site,
          `there is no key ${abbreviate(repr(key, site))}`,
          "Test for it first: `key in d`.",
        );
  }

  set(key: unknown, value: unknown, site: Site): unknown {
    const hash = hashOf(key, site);
    const entry = this.entries.get(hash);
    if (entry) return (entry[1] = value);
    if (this.size >= 16_000_000)
      throwError("MemoryError", site, "this dictionary is too large: the limit is 16,000,000 keys");
    // The program may go on to change a vector that it used as a key.
    this.entries.set(hash, [Array.isArray(key) ? key.slice() : key, value]);
    return value;
  }

  delete(key: unknown, site: Site): void {
    this.get(key, site);
    this.entries.delete(hashOf(key, site));
  }

  keyList(): unknown[] {
    return Array.from(this.entries.values(), ([key]) => key);
  }

  /** Its values and those of `other` under the same keys, if `other` has just those keys. */
  pairWith(other: unknown): [unknown[], unknown[]] | undefined {
    if (!(other instanceof Dictionary) || other.size !== this.size) return undefined;
    const theirs = Array.from(this.entries.keys(), (hash) => other.entries.get(hash)?.[1]);
    return theirs.includes(undefined)
      ? undefined
      : [Array.from(this.entries.values(), ([, value]) => value), theirs];
  }

  show(): Layout {
    return {
      open: "{",
      items: [...this.entries.values()].flat(),
      separators: [": ", ", "],
      close: "}",
      cycle: "{...}",
    };
  }
}

/** Keys and values alternate. */
export function dictionaryOf(
  parts: readonly unknown[],
  site: Site,
  dictionary = new Dictionary(),
): Dictionary {
  for (let index = 0; index < parts.length; index += 2) dictionary.set(parts[index], parts[index + 1], site);
  return dictionary;
}

export function makeDictionary(keys: unknown, values: unknown, site: Site): Dictionary {
  if (keys === undefined) return new Dictionary();
  if (values === undefined) throwError("TypeError", site, "`dict` takes no arguments or 2, but is given 1");
  if (!Array.isArray(keys) || !Array.isArray(values)) return dictionaryOf([keys, values], site);
  return dictionaryOf(
    keys.slice(0, values.length).flatMap((key, index) => [key, values[index]]),
    site,
  );
}

function asDictionary(value: unknown, user: string, site: Site): Dictionary {
  return value instanceof Dictionary ? value : wrongArgument(value, user, "a dictionary", site);
}

export function dictionaryGet(dictionary: unknown, key: unknown, site: Site): unknown {
  return asDictionary(dictionary, "dict_ref", site).get(key, site);
}

export function dictionarySet(dictionary: unknown, key: unknown, value: unknown, site: Site): unknown {
  return asDictionary(dictionary, "dict_set", site).set(key, value, site);
}

export function dictionaryHas(dictionary: unknown, key: unknown, site: Site): boolean {
  return asDictionary(dictionary, "dict_isin", site).has(key, site);
}

export function dictionaryView(dictionary: unknown, user: string, site: Site): unknown[] {
  return Array.from(asDictionary(dictionary, user, site).entries.values(), ([key, value]) =>
    user === "dict_keys" ? key : user === "dict_values" ? value : [key, value],
  );
}
