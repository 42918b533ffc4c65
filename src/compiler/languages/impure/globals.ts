import type { Variable } from "../../core/ir.ts";

/** Globals that are looked up when the code runs, so that a name may be mentioned before it is defined. */
export class Globals {
  readonly #variables = new Map<string, Variable>();
  /** The names that something assigns. */
  readonly defined = new Set<string>();

  get variables(): Variable[] {
    return [...this.#variables.values()];
  }

  mention(name: string): Variable {
    if (!this.#variables.has(name)) this.#variables.set(name, { name });
    return this.#variables.get(name)!;
  }

  define(name: string): Variable {
    this.defined.add(name);
    return this.mention(name);
  }
}
