import type { Site } from "../settings.ts";
import { abbreviate, type Layout } from "../text.ts";
import { copyKey, hashOf, isRecoverable, keyOf } from "./keys.ts";
import { repr } from "./show.ts";
import { throwError, wrongArgument } from "./values.ts";

export class Dictionary {
  /** By the hashes of the keys. */
  declare readonly values: Map<unknown, unknown>;
  /** The keys that their hashes do not give back. */
  declare originals: Map<unknown, unknown> | undefined;

  constructor() {
    this.values = new Map();
    this.originals = undefined;
  }

  get typeName(): string {
    return "dict";
  }

  get size(): number {
    return this.values.size;
  }

  has(key: unknown, site: Site): boolean {
    return this.values.has(hashOf(key, site));
  }

  /** Undefined if there is no such key. */
  find(key: unknown, site: Site): unknown {
    return this.values.get(hashOf(key, site));
  }

  get(key: unknown, site: Site): unknown {
    const value = this.find(key, site);
    return value === undefined ? missingKey(key, site) : value;
  }

  set(key: unknown, value: unknown, site: Site): unknown {
    const hash = hashOf(key, site);
    if (hash === key && this.values.size < MOST_KEYS) this.values.set(hash, value);
    else this.admit(key, hash, value, site);
    return value;
  }

  admit(key: unknown, hash: unknown, value: unknown, site: Site): void {
    const { size } = this;
    if (size >= MOST_KEYS && !this.values.has(hash))
      throwError("MemoryError", site, "this dictionary is too large: the limit is 16,000,000 keys");
    const isNew = this.values.set(hash, value).size > size;
    if (isNew && !isRecoverable(key, hash)) (this.originals ??= new Map()).set(hash, copyKey(key, site));
  }

  delete(key: unknown, site: Site): void {
    const hash = hashOf(key, site);
    if (!this.values.delete(hash)) missingKey(key, site);
    this.originals?.delete(hash);
  }

  keyList(): unknown[] {
    const keys = [...this.values.keys()];
    for (let index = 0; index < keys.length; index++) keys[index] = this.keyFor(keys[index]);
    return keys;
  }

  /** Each key, with its value. */
  itemList(): unknown[] {
    const items = this.keyList();
    let index = 0;
    for (const value of this.values.values()) items[index] = [items[index++], value];
    return items;
  }

  keyFor(hash: unknown): unknown {
    return copyKey(this.originals?.get(hash), "") ?? keyOf(hash);
  }

  /** Its values and those of `other` under the same keys, if `other` has just those keys. */
  pairWith(other: unknown): [unknown[], unknown[]] | undefined {
    if (!(other instanceof Dictionary) || other.size !== this.size) return undefined;
    const theirs = Array.from(this.values.keys(), (hash) => other.values.get(hash));
    return theirs.includes(undefined) ? undefined : [[...this.values.values()], theirs];
  }

  show(): Layout {
    return { open: "{", items: this.itemList().flat(), separators: [": ", ", "], close: "}", cycle: "{...}" };
  }
}

/** A Map holds only so many. */
export const MOST_KEYS = 16_000_000;

function missingKey(key: unknown, site: Site): never {
  const message = `there is no key ${abbreviate(repr(key, site))}`;
  return throwError("KeyError", site, message, "Test for it first: `key in d`.");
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

export function asDictionary(value: unknown, user: string, site: Site): Dictionary {
  return value instanceof Dictionary ? value : wrongArgument(value, user, "a dictionary", site);
}

export function dictionaryGet(dictionary: unknown, key: unknown, site: Site): unknown {
  return asDictionary(dictionary, "dict_ref", site).get(key, site);
}

export function dictionaryFind(dictionary: unknown, key: unknown, otherwise: unknown, site: Site): unknown {
  const value = asDictionary(dictionary, "dict_get", site).find(key, site);
  return value === undefined ? (otherwise ?? null) : value;
}

export function dictionarySet(dictionary: unknown, key: unknown, value: unknown, site: Site): unknown {
  return asDictionary(dictionary, "dict_set", site).set(key, value, site);
}

export function dictionaryHas(dictionary: unknown, key: unknown, site: Site): boolean {
  return asDictionary(dictionary, "dict_isin", site).has(key, site);
}

export function dictionaryView(value: unknown, user: string, site: Site): unknown[] {
  const dictionary = asDictionary(value, user, site);
  if (user === "dict_values") return [...dictionary.values.values()];
  return user === "dict_keys" ? dictionary.keyList() : dictionary.itemList();
}
