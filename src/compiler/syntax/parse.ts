import { CompileError } from "../diagnostics/diagnostic.ts";
import { diagnose, reject, type Problem } from "../diagnostics/problem.ts";
import { DEEPEST_NESTING } from "../source/limits.ts";
import type { Source, Span } from "../source/source.ts";
import { strayCharacter, stuckAt, type Stuck } from "./stuck.ts";

/** What grammars/common.peggy receives. */
export interface ParserOptions {
  readonly startRule: "Program" | "Entry";
  readonly source: Source;
  readonly nesting: Nesting;
  stuck(expected: string, offset: number, opened?: number): never;
  /** Peggy's options for starting in mid-text and stopping before its end. */
  readonly peg$currPos: number;
  readonly peg$library: true;
}

/** Thrown for a syntax error. A language that goes on after one can see where the parser stopped. */
export class SyntaxMistake extends CompileError {
  readonly #stuck: Stuck;

  constructor(problem: Problem, stuck: Stuck) {
    super([diagnose(problem, "error")]);
    this.#stuck = stuck;
  }

  get stuck(): Stuck {
    return this.#stuck;
  }
}

export interface Grammar<Expected extends string> {
  parse(text: string, options: ParserOptions): unknown;
  /** Those that a look-alike letter could spoil. */
  readonly keywords: readonly string[];
  explain(stuck: Stuck<Expected>): Problem;
}

class Nesting {
  #depth = 0;
  /** Where the latest level opened. */
  offset = 0;

  enter(offset: number): true {
    this.offset = offset;
    if (++this.#depth > DEEPEST_NESTING) throw new RangeError("nested too deeply");
    return true;
  }

  leave(): void {
    this.#depth--;
  }
}

/** Gives the tree, and the offset at which the rule ended. */
export function parse<Tree, Expected extends string>(
  grammar: Grammar<Expected>,
  source: Source,
  startRule: ParserOptions["startRule"],
  from = 0,
): [tree: Tree, end: number] {
  const nesting = new Nesting();
  function stuck(expected: string, offset: number, opened?: number): never {
    const place = stuckAt(source, expected as Expected, offset, opened);
    throw new SyntaxMistake(strayCharacter(place, grammar.keywords) ?? grammar.explain(place), place);
  }
  const options = { startRule, source, nesting, stuck, peg$currPos: from, peg$library: true } as const;
  const result = withinNestingLimit(
    () => source.span(nesting.offset, nesting.offset + 1),
    () => grammar.parse(source.text, options) as { peg$result: Tree; peg$currPos: number },
  );
  return [result.peg$result, result.peg$currPos];
}

/** Runs a step that recurses over the source. The engine's own overflow is a RangeError too, and means the same. */
export function withinNestingLimit<Result>(place: () => Span, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return reject({
      span: place(),
      message: `this is nested too deeply: the limit is ${DEEPEST_NESTING.toLocaleString("en")} levels`,
      hint: "Move the inner part into a function or variable of its own.",
    });
  }
}
