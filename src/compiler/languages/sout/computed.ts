// Follows a translation in the order that its code will run, and knows which lazy variables have been computed by then.
import type { Binding } from "./scopes.ts";

export class Computed {
  readonly #known = new Set<Binding>();
  /** The same, oldest first. */
  readonly #order: Binding[] = [];

  has(binding: Binding): boolean {
    return this.#known.has(binding);
  }

  add(bindings: readonly Binding[]): void {
    for (const binding of bindings) {
      if (!this.has(binding)) this.#order.push(binding);
      this.#known.add(binding);
    }
  }

  /** Marks the start of code that may not run. */
  mark(): number {
    return this.#order.length;
  }

  /** At the end of that code, forgets what it computed, and gives that. */
  forgetSince(mark: number): Binding[] {
    const forgotten = this.#order.splice(mark);
    for (const binding of forgotten) this.#known.delete(binding);
    return forgotten;
  }
}
