// Gathers what a language's `resolve` finds.
import { wrongCount } from "../../../runtime/closures.ts";
import type { Note, Problem } from "../diagnostics/problem.ts";
import { respelling } from "../diagnostics/suggest.ts";
import { lineOf, type Span } from "../source/source.ts";
import type { CallSite, Reference, Target, UserSymbol } from "./symbols.ts";

/** Each looks through all the names, and fewer problems than this are shown. */
const MOST_RESPELLINGS = 200;

export interface Names {
  readonly symbols: readonly UserSymbol[];
  /** Every mention of a name but a symbol's own `span`. A name that means nothing has none. */
  readonly references: readonly Reference[];
  readonly calls: readonly CallSite[];
}

export class Findings {
  /** These stop the compile. */
  readonly errors = new Problems();
  readonly warnings = new Problems();
  readonly notes = new Problems<Note>();
  readonly #names = { symbols: [] as UserSymbol[], references: [] as Reference[], calls: [] as CallSite[] };
  readonly #publishers: (() => void)[] = [];
  readonly #keepsNames: boolean;
  #respellings = 0;

  /** A compile has no need of the names, and a large program has very many. */
  constructor(keepsNames: boolean) {
    this.#keepsNames = keepsNames;
  }

  get names(): Names {
    for (const publish of this.#publishers.splice(0)) publish();
    return this.#names;
  }

  /** Puts off work that only tells of names until they are asked for, so that diagnostics do not wait for it. */
  onDemand(publish: () => void): void {
    if (this.#keepsNames) this.#publishers.push(publish);
  }

  /** The hint and the fix for a name that means nothing. */
  respelling(span: Span, candidates: Iterable<string>): Pick<Problem, "hint" | "fix"> | undefined {
    return this.#respellings++ < MOST_RESPELLINGS ? respelling(span, candidates) : undefined;
  }

  declare<Declared extends UserSymbol>(symbol: Declared): Declared {
    if (this.#keepsNames) this.#names.symbols.push(symbol);
    return symbol;
  }

  refer(span: Span, target: Target, access: Reference["access"] = "read", meant?: UserSymbol): void {
    if (this.#keepsNames) this.#names.references.push({ span, target, meant, access });
  }

  call(span: Span, target: Target, operands: CallSite["operands"], meant?: UserSymbol): void {
    if (this.#keepsNames) this.#names.calls.push({ span, target, meant, operands });
  }
}

/** Keeps one of each, since a macro's body is resolved at every use. */
export class Problems<Kind extends Problem = Problem> {
  readonly #byPlace = new Map<string, Kind>();

  /** Gives the problem back, for a translation to raise if its code is reached. */
  add(problem: Kind): Kind {
    const { span, message } = problem;
    this.#byPlace.set(`${span.source.name}:${span.start}:${message}`, problem);
    return problem;
  }

  /** By file and place. */
  sorted(): Kind[] {
    const inOrder = ({ span: a }: Problem, { span: b }: Problem): number =>
      Number(a.source.name > b.source.name) - Number(a.source.name < b.source.name) || a.start - b.start;
    return [...this.#byPlace.values()].sort(inOrder);
  }
}

/** For a call that is certain to reach `callee`. It is worded as the run-time error is. */
export function wrongArgumentCount(span: Span, callee: UserSymbol, given: number): Problem {
  const parameters = callee.parameters!.map((name) => `\`${name}\``);
  const list = parameters.length > 8 ? `${parameters.length} parameters` : parameters.join(", ");
  return {
    span,
    message: wrongCount(callee.name, parameters.length, given),
    hint: `It is defined on line ${lineOf(callee.definition)}, with ${list || "no parameters"}.`,
  };
}
