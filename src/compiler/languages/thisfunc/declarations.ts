// What a name can mean when a call runs. Only the latest declaration of a name ever runs, so most calls have
// one possible target and need no look-up.
import type { Variable } from "../../core/ir.ts";
import { Globals } from "../globals.ts";
import { parametersIn, type Declaration, type Line } from "./syntax.ts";

export interface Declared {
  readonly line: Declaration;
  readonly variable: Variable;
  readonly arity: number;
}

/** What the program's own declarations make of a name. With `mayBeUnset`, the built-in or an error is next. */
export interface Meaning {
  readonly variable: Variable;
  /** Undefined where the variable holds whichever of several declarations is current. */
  readonly arity: number | undefined;
  readonly mayBeUnset: boolean;
}

export class Declarations {
  readonly #byName = new Map<string, Declared[]>();
  readonly #byLine = new Map<Line, Declared>();
  /** The current declaration of each name that has no single meaning. A REPL's names are all such. */
  readonly current: Globals;
  readonly #isOpenEnded: boolean;

  constructor(lines: readonly Line[], session?: Globals) {
    this.current = session ?? new Globals();
    this.#isOpenEnded = session !== undefined;
    for (const line of lines) {
      if (line.kind !== "declaration") continue;
      const name = line.name.text;
      const arity = parametersIn(line.body).reduce((count, { index }) => Math.max(count, index + 1), 0);
      this.#byLine.set(line, { line, variable: { name }, arity });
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

  *names(): Iterable<string> {
    yield* this.#isOpenEnded ? this.current.defined : this.#byName.keys();
  }

  of(line: Declaration): Declared {
    return this.#byLine.get(line)!;
  }

  firstOf(name: string): Declared | undefined {
    return this.#byName.get(name)?.[0];
  }

  /** Whether declaring the name must also update `current`. */
  varies(name: string): boolean {
    return this.#isOpenEnded || this.#byName.get(name)!.length > 1;
  }

  meaningOf(name: string, user: Line): Meaning | undefined {
    const declared = this.#byName.get(name) ?? [];
    const isAbove = ({ line }: Declared): boolean => line.span.start <= user.span.start;
    const latest = declared.findLast(isAbove);
    // An expression runs on its own line. A declaration runs later, and only while it is the current one.
    const isSettled =
      user.kind !== "declaration" ||
      latest?.line === user ||
      (!this.#isOpenEnded && latest === declared.at(-1));
    if (latest && isSettled) return { ...latest, mayBeUnset: false };
    if (isSettled && !(this.#isOpenEnded && this.current.defined.has(name))) return undefined;
    if (this.varies(name))
      return { variable: this.current.mention(name), arity: undefined, mayBeUnset: !latest };
    return { ...declared[0]!, mayBeUnset: true };
  }
}
