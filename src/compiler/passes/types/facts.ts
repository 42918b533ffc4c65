// What is known of variables at one point of a procedure.
import type { Variable } from "../../core/ir.ts";
import { isWithin, SAFE, typeOfKinds, union, type Type } from "../../core/types.ts";

/**
 * A variable that is absent is one of which nothing is known here. There are few, and every test needs a copy,
 * which is far cheaper of two lists than of a Map.
 */
export class Facts {
  #variables: Variable[];
  #types: Type[];

  constructor(variables: readonly Variable[] = [], types: readonly Type[] = []) {
    this.#variables = variables.slice();
    this.#types = types.slice(0, variables.length);
  }

  copy(): Facts {
    return new Facts(this.#variables, this.#types);
  }

  get(variable: Variable): Type | undefined {
    const index = this.#variables.indexOf(variable);
    return index < 0 ? undefined : this.#types[index];
  }

  set(variable: Variable, type: Type): void {
    const index = this.#variables.indexOf(variable);
    this.#types[index < 0 ? this.#variables.push(variable) - 1 : index] = type;
  }

  /** Gives each variable another type, or none. */
  update(change: (variable: Variable, type: Type) => Type | undefined): this {
    const variables = this.#variables;
    let kept = 0;
    for (let index = 0; index < variables.length; index++) {
      const type = change(variables[index]!, this.#types[index]!);
      if (!type) continue;
      variables[kept] = variables[index]!;
      this.#types[kept++] = type;
    }
    if (kept < variables.length) variables.length = this.#types.length = kept;
    return this;
  }

  /** Uses `other` up. */
  become(other: Facts | undefined): void {
    if (!other) return;
    this.#variables = other.#variables;
    this.#types = other.#types;
  }

  isSameAs(other: Facts): boolean {
    const isSame = (variable: Variable, index: number): boolean => other.get(variable) === this.#types[index];
    return this.#variables.length === other.#variables.length && this.#variables.every(isSame);
  }
}

/** `undefined` stands for a point that control cannot reach. */
export function joinFacts(
  first: Facts | undefined,
  second: Facts | undefined,
  join = union,
): Facts | undefined {
  if (!first || !second) return first ?? second;
  return first.copy().update((variable, type) => {
    const other = second.get(variable);
    return other && join(type, other);
  });
}

const LOW_BOUNDS = [1, 0, -(2 ** 32), -SAFE];
const HIGH_BOUNDS = [0, 2 ** 32, SAFE];

/** A union whose bounds grow in a few big steps, so that a search for a fixed point ends. */
export function widen(old: Type, added: Type): Type {
  if (isWithin(added, old)) return old;
  const { kinds, low, high, code } = union(old, added);
  if (old.low > old.high) return typeOfKinds(kinds, low, high, code);
  return typeOfKinds(
    kinds,
    low < old.low ? LOW_BOUNDS.find((bound) => bound <= low) : low,
    high > old.high ? HIGH_BOUNDS.find((bound) => bound >= high) : high,
    code,
  );
}
