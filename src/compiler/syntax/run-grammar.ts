// Runs a Peggy parser that goes on after a mistake. grammars/common.peggy is the other half.
import type { Problem } from "../diagnostics/problem.ts";
import type { Source } from "../source/source.ts";
import { Nesting, nestedTooDeeply } from "./nesting.ts";
import { startOfCode } from "./scanner.ts";
import { strayCharacter, stuckAt, type Stuck } from "./stuck.ts";
import { Surroundings } from "./surroundings.ts";
import type { Tokens } from "./tokens.ts";

/** Wording an error may read the whole text, so a limit on their number keeps a parse linear. */
export const MOST_PROBLEMS = 100;

/** An `Entry` is what a REPL takes, which includes any `Program`. */
export type StartRule = "Program" | "Entry";

export interface Parsed<Tree = unknown> {
  readonly source: Source;
  /** With holes where there are errors. Only text that is nested too deeply has none. */
  readonly tree: Tree | undefined;
  readonly errors: readonly Problem[];
  /** The offsets at which a part did not come, in order, whether that was reported or not. */
  readonly breaks: readonly number[];
  /** Whether the text ends inside a form, so that a REPL should read on. */
  readonly isUnfinished: boolean;
}

export interface Grammar<Expected extends string> {
  parse(text: string, options: ParserOptions): Reading;
  readonly tokens: Tokens;
  explain(stuck: Stuck<Expected>, around: Surroundings): Explanation<Expected>;
  /** For a language that words each error from its own line. */
  readonly mostErrors?: number;
}

export interface Explanation<Expected extends string> extends Problem {
  /** Tells the later errors that this mistake is likely to have caused. They are not reported. */
  causes?(later: Stuck<Expected>): boolean;
}

/** What grammars/common.peggy receives. */
export interface ParserOptions {
  readonly startRule: StartRule;
  readonly startOffset: number;
  readonly source: Source;
  readonly nesting: Nesting;
  /** Reports that `expected` did not come, unless that follows from the last mistake. */
  stuck(expected: string, offset: number, opened?: number): true;
  /** Says that the parser is past the last mistake, so that the next is one of its own. */
  recovered(): true;
  /** Scans the whole text when first called, so it is only for after a mistake. */
  surroundings(): Surroundings;
}

export interface Reading {
  readonly tree?: unknown;
  /** Where the parser stopped. */
  readonly end: number;
}

export function runGrammar<Tree, Expected extends string>(
  grammar: Grammar<Expected>,
  source: Source,
  startRule: StartRule,
): Parsed<Tree> {
  const errors: Problem[] = [];
  const causes: ((later: Stuck<Expected>) => boolean)[] = [];
  const breaks: number[] = [];
  const nesting = new Nesting();
  let [isUnfinished, isRecovering] = [false, false];
  let around: Surroundings | undefined;
  const surroundings = (): Surroundings => (around ??= new Surroundings(source, grammar.tokens));

  function stuck(expected: string, offset: number, opened?: number): true {
    isUnfinished ||= offset === source.text.length && (!isRecovering || opened !== undefined);
    if (offset > (breaks.at(-1) ?? -1)) {
      breaks.push(offset);
      if (!isRecovering && errors.length < (grammar.mostErrors ?? MOST_PROBLEMS))
        report(stuckAt(source, expected as Expected, offset, opened));
    }
    isRecovering = true;
    return true;
  }

  function report(place: Stuck<Expected>): void {
    if (causes.some((isCaused) => isCaused(place))) return;
    const { causes: isCaused, ...explanation } = grammar.explain(place, surroundings());
    if (isCaused) causes.push(isCaused);
    const stray = strayCharacter(place, grammar.tokens.keywords);
    errors.push({ ...explanation, ...stray });
  }

  function recovered(): true {
    isRecovering = false;
    return true;
  }

  let tree: Tree | undefined;
  try {
    const options = {
      startRule,
      startOffset: startOfCode(source),
      source,
      nesting,
      stuck,
      recovered,
      surroundings,
    };
    const { tree: whole, end } = grammar.parse(source.text, options);
    // A grammar that stopped short would drop the rest of a program in silence.
    if (end === source.text.length) tree = whole as Tree;
    else errors.push({ span: source.span(end), message: "the text from here on cannot be read" });
  } catch (error) {
    errors.push(nestedTooDeeply(error, source.span(nesting.offset, nesting.offset + 1)));
  }

  return { source, tree, errors, breaks, isUnfinished };
}
