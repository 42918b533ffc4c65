// Runs a Peggy parser that goes on after a mistake. grammars/common.peggy is the other half.
import type { Problem } from "../diagnostics/problem.ts";
import type { Source } from "../source/source.ts";
import { Nesting, nestedTooDeeply } from "./nesting.ts";
import { commentsIn, startOfCode, type Token } from "./scanner.ts";
import { strayCharacter, stuckAt, type Stuck } from "./stuck.ts";
import type { Tokens } from "./tokens.ts";

/** Wording an error may read the whole text, so a limit on their number keeps a parse linear. */
export const MOST_PROBLEMS = 100;

/** An `Entry` is what a REPL takes, which includes any `Program`. */
export type StartRule = "Program" | "Entry";

export interface Parsed<Tree = unknown> {
  readonly source: Source;
  /** With holes where there are errors. Only text that is nested too deeply has none. */
  readonly tree: Tree | undefined;
  /** In order, with any `#!` line. They are found when first asked for. */
  readonly comments: readonly Token[];
  readonly errors: readonly Problem[];
  /** Whether the text ends inside a form, so that a REPL should read on. */
  readonly isUnfinished: boolean;
}

export interface Grammar<Expected extends string> {
  parse(text: string, options: ParserOptions): unknown;
  readonly tokens: Tokens;
  explain(stuck: Stuck<Expected>): Problem;
}

/** What grammars/common.peggy receives. */
export interface ParserOptions {
  readonly startRule: StartRule;
  readonly source: Source;
  readonly nesting: Nesting;
  /** Reports that `expected` did not come, unless that follows from the last mistake. */
  stuck(expected: string, offset: number, opened?: number): true;
  /** Says that the parser is past the last mistake, so that the next is one of its own. */
  recovered?(): true;
  /** Peggy's options for starting in mid-text and stopping before its end. */
  readonly peg$currPos: number;
  readonly peg$library: true;
}

export function runGrammar<Tree, Expected extends string>(
  grammar: Grammar<Expected>,
  source: Source,
  startRule: StartRule,
): Parsed<Tree> {
  const errors: Problem[] = [];
  const nesting = new Nesting();
  let [isUnfinished, isRecovering, lastOffset] = [false, false, -1];

  function stuck(expected: string, offset: number, opened?: number): true {
    isUnfinished ||= offset === source.text.length;
    if (!isRecovering && offset > lastOffset && errors.length < MOST_PROBLEMS) {
      const place = stuckAt(source, expected as Expected, offset, opened);
      errors.push(strayCharacter(place, grammar.tokens.keywords) ?? grammar.explain(place));
    }
    [isRecovering, lastOffset] = [true, Math.max(offset, lastOffset)];
    return true;
  }

  function recovered(): true {
    isRecovering = false;
    return true;
  }

  let tree: Tree | undefined;
  try {
    const place = { peg$currPos: startOfCode(source), peg$library: true } as const;
    const result = grammar.parse(source.text, { startRule, source, nesting, stuck, recovered, ...place });
    tree = (result as { peg$result: Tree }).peg$result;
  } catch (error) {
    errors.push(nestedTooDeeply(error, source.span(nesting.offset, nesting.offset + 1)));
  }

  let comments: Token[] | undefined;
  return {
    source,
    tree,
    errors,
    isUnfinished,
    get comments() {
      return (comments ??= commentsIn(source, grammar.tokens));
    },
  };
}
