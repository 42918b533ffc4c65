// Which calls of a recording are in sight, given those that are folded.
import type { Call } from "./recording.ts";

export class Outline {
  readonly #calls: readonly Call[];
  readonly #folded = new Set<Call>();
  #rows: Call[] = [];

  constructor(calls: readonly Call[]) {
    this.#calls = calls;
    this.refresh();
  }

  get rows(): readonly Call[] {
    return this.#rows;
  }

  /** Nothing for a call that made no others. */
  isOpen(call: Call): boolean | undefined {
    return this.#calls[call.index + 1]?.parent === call ? !this.#folded.has(call) : undefined;
  }

  toggle(call: Call): void {
    if (this.isOpen(call)) this.#folded.add(call);
    else this.#folded.delete(call);
    this.refresh();
  }

  /** The outermost folded call that hides `call`. */
  hiding(call: Call): Call | undefined {
    const row = this.#rows[this.rowOf(call)];
    return row === call ? undefined : row;
  }

  /** The row that shows `call`, or hides it. */
  rowOf(call: Call): number {
    let low = 0;
    for (let high = this.#rows.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (this.#rows[middle]!.index <= call.index) low = middle;
      else high = middle;
    }
    return low;
  }

  unfoldTo(call: Call): void {
    if (!this.hiding(call)) return;
    for (let outer = call.parent; outer; outer = outer.parent) this.#folded.delete(outer);
    this.refresh();
  }

  /** Takes in the calls that have been recorded since. */
  refresh(): void {
    let deepest = Infinity;
    this.#rows = this.#calls.filter((call) => {
      if (call.depth > deepest) return false;
      deepest = this.#folded.has(call) ? call.depth : Infinity;
      return true;
    });
  }
}
