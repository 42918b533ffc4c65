// What a language provides: a light description, and a front end that only a compile of that language needs.
import { branch, constant, operation } from "../core/build.ts";
import type { Expression, Program } from "../core/ir.ts";
import type { Purpose, Typings } from "../core/module.ts";
import { isProgram } from "../core/primitives.ts";
import type { Findings } from "../names/findings.ts";
import type { KeywordHelp, Library } from "../names/library.ts";
import type { Source, Span } from "../source/source.ts";
import type { Parsed, StartRule } from "../syntax/run-grammar.ts";
import type { IsStep } from "../syntax/steps.ts";
import type { Tokens } from "../syntax/tokens.ts";

export interface Language<Name extends string = string> {
  /** As `--lang` takes it. */
  readonly name: Name;
  /** As its users write it. */
  readonly title: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** The default first. */
  readonly dialects: readonly Dialect[];
  /** What a running program can be given. */
  readonly takes?: "arguments" | "input";
  readonly tokens: Tokens;
  readonly keywords: ReadonlyMap<string, KeywordHelp>;
  readonly library: Library;
  /** The names that it gives a meaning after a dot. */
  readonly attributes?: Library;
  /** How a call is written, for a signature. */
  writeCall(name: string, operands: readonly string[]): string;
  /**
   * How much the start of a text, less its comments and the insides of its strings, looks like this language:
   * 1 for each mark that another language might make by chance, and 10 for each that is its own.
   */
  score(code: string): number;
  /** Matches the start of a line that goes on with the one before, even where that looks complete. */
  readonly continuation?: RegExp;
  readonly typings: Typings;
}

export interface Dialect {
  readonly name: string;
  /** How it differs, in a few words. */
  readonly summary: string;
}

/** `Bindings` is the language's own record of what each name means. */
export interface FrontEnd<Tree = unknown, Bindings = unknown> {
  parse(source: Source, rule: StartRule): Parsed<Tree>;
  /**
   * Binds every name, in a tree with holes too, and tells `context.findings` all that is wrong beyond syntax.
   * `earlier` is what a REPL's last accepted entry gave. This one may yet be rejected, so that must not change.
   */
  resolve(tree: Tree, context: Context, earlier?: Bindings): Bindings;
  /** Runs only where there are no errors, and reports nothing. */
  translate(tree: Tree, bindings: Bindings, context: Context): Program;
  /** Whether a debugger stops at a node of the tree. */
  readonly isStep: IsStep<never>;
  /** Set if code that is run on the spot is translated despite its errors, to report each in its turn. */
  readonly runsPastErrors?: boolean;
}

export interface Context {
  readonly source: Source;
  readonly purpose: Purpose;
  /** In a REPL, an `entry` is typed, and a `loaded` file is a program whose definitions stay for later entries. */
  readonly role: "program" | "entry" | "loaded";
  readonly dialect: string | undefined;
  readonly findings: Findings;
  /** Whether there is a syntax error in or against `span`, so that what seems wrong with it may only follow. */
  isBroken(span: Span): boolean;
  /**
   * Reads and parses the file that `path` names, beside the one that holds `span`, once however often it is
   * asked for. What is wrong with the file joins the findings.
   */
  import<Tree>(path: string, span: Span): Parsed<Tree> | undefined;
}

/** Chooses by whether the file is run as a program or imported. */
export function whenProgram(context: Context, program: Expression, imported?: Expression): Expression {
  const { span } = program;
  const otherwise = imported ?? constant(null, span);
  if (context.purpose === "module") return branch(operation(isProgram, [], span), program, otherwise, span);
  return context.purpose === "immediate" ? program : otherwise;
}
