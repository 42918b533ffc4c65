import { CompileError } from "../diagnostics/diagnostic.ts";
import { diagnose, reject, type Problem } from "../diagnostics/problem.ts";
import type { Source, Span } from "../source/source.ts";
import { Nesting, nestedTooDeeply } from "./nesting.ts";
import type { ParserOptions } from "./run-grammar.ts";
import { strayCharacter, stuckAt, type Stuck } from "./stuck.ts";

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
    return reject(nestedTooDeeply(error, place()));
  }
}
