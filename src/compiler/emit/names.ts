// The one place where variables and procedures get JavaScript names.
// No source language allows `$` in a name, so a suffix or a helper can never meet one of the user's.
import * as t from "@babel/types";
import { runtimeGlobals } from "../../../generated/runtime-library.ts";

const RESERVED = new Set([
  ...runtimeGlobals,
  ...["arguments", "eval", "await", "undefined", "NaN", "Infinity", "Math", "Number", "Array"],
  ...["module", "exports", "require", "define", "__dirname", "__filename"],
]);

function validStem(wish: string): string {
  if (/^[a-z_$][\w$]*$/i.test(wish)) return wish;
  const plain = wish.replace(/[^\p{ID_Continue}$]/gu, "_");
  return t.isValidIdentifier(plain, false) ? plain : `_${plain.replace(/[^\w$]/g, "")}`;
}

function isReserved(name: string): boolean {
  return RESERVED.has(name) || !t.isValidIdentifier(name) || name.startsWith("__webpack");
}

/** The names that are in use in one scope. */
export class Scope {
  readonly #taken: Set<string>;
  #nextSuffix: Map<string, number> | undefined;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** Takes the name that is wished for, or the nearest that is free. */
  take(wish: string): string {
    const stem = validStem(wish);
    let name = isReserved(stem) ? `${stem}$` : stem;
    while (this.#taken.has(name)) {
      const suffix = (this.#nextSuffix ??= new Map<string, number>()).get(stem) ?? 2;
      this.#nextSuffix.set(stem, suffix + 1);
      name = `${stem}$${suffix}`;
    }
    this.#taken.add(name);
    return name;
  }

  isTaken(wish: string): boolean {
    return this.#taken.has(validStem(wish));
  }
}

/** A scope that remembers whose each name is. */
export class Names extends Scope {
  readonly #given = new Map<object, string>();

  give(owner: object, wish: string): string {
    const name = this.take(wish);
    this.#given.set(owner, name);
    return name;
  }

  of(owner: object): string | undefined {
    return this.#given.get(owner);
  }
}
