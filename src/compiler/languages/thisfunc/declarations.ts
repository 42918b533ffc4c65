// What a name can mean when a call runs. Only the latest declaration of a name ever runs, so most calls have
// one possible target and need no look-up.
import type { Variable } from "../../core/ir.ts";
import { arityOf, type Declaration, type Line } from "./syntax.ts";

export interface Declared {
  readonly line: Declaration;
  readonly variable: Variable;
  readonly arity: number;
}

/** What the program's own declarations make of a name. With `mayBeUnset`, the built-in or an error is next. */
export interface Meaning {
  readonly variable: Variable;
  /** Undefined where the variable holds whichever of several declarations is current. */
  readonly declared: Declared | undefined;
  readonly mayBeUnset: boolean;
}

/** What a REPL's earlier entries have mentioned, and which of those names they declared. */
export interface Earlier {
  readonly current: ReadonlyMap<string, Variable>;
  readonly names: { has(name: string): boolean };
}

export class Declarations {
  readonly #byName = new Map<string, Declared[]>();
  readonly #byLine = new Map<Line, Declared>();
  readonly #latest = new Map<string, Declared>();
  /** The current declaration of each name that has no single meaning. A REPL's names are all such. */
  readonly current: Map<string, Variable>;
  readonly #earlier: Earlier | undefined;

  constructor(lines: readonly Line[], earlier: Earlier | undefined) {
    this.current = new Map(earlier?.current);
    this.#earlier = earlier;
    for (const line of lines) {
      if (line.kind !== "declaration") continue;
      const name = line.name.text;
      this.#byLine.set(line, { line, variable: { name }, arity: arityOf(line) });
      if (!this.#byName.has(name)) this.#byName.set(name, []);
      this.#byName.get(name)!.push(this.of(line));
    }
  }

  get all(): Declared[] {
    return [...this.#byLine.values()];
  }

  /** The last declaration of each name. */
  get final(): Declared[] {
    return Array.from(this.#byName.values(), (declared) => declared.at(-1)!);
  }

  of(line: Declaration): Declared {
    return this.#byLine.get(line)!;
  }

  firstOf(name: string): Declared | undefined {
    return this.#byName.get(name)?.[0];
  }

  /** The variable that declaring the name must also update, if the name has no single meaning. */
  holderOf(name: string): Variable | undefined {
    if (!this.#earlier && this.#byName.get(name)!.length === 1) return undefined;
    if (!this.current.has(name)) this.current.set(name, { name });
    return this.current.get(name);
  }

  /** Lines must be reached in order, and each before it is asked about. */
  reach(line: Declaration): void {
    this.#latest.set(line.name.text, this.of(line));
  }

  meaningOf(name: string, user: Line): Meaning | undefined {
    const all = this.#byName.get(name) ?? [];
    const latest = this.#latest.get(name);
    // An expression runs on its own line. A declaration runs later, and only while it is the current one.
    const isSettled =
      user.kind !== "declaration" || latest?.line === user || (!this.#earlier && latest === all.at(-1));
    if (latest && isSettled) return { variable: latest.variable, declared: latest, mayBeUnset: false };
    if (isSettled && !this.#earlier?.names.has(name)) return undefined;
    const holder = this.holderOf(name);
    if (holder) return { variable: holder, declared: undefined, mayBeUnset: !latest };
    return { variable: all[0]!.variable, declared: all[0], mayBeUnset: true };
  }
}
