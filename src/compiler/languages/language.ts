import { branch, constant, failure, operation } from "../core/build.ts";
import type { Expression, Program } from "../core/ir.ts";
import { isProgram } from "../core/primitives.ts";
import type { Problem } from "../diagnostics/problem.ts";
import type { Source, Span } from "../source/source.ts";

export interface Language {
  /** As `--lang` takes it. */
  readonly name: string;
  /** As its users write it. */
  readonly title: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  readonly dialects: readonly string[];
  /** Whether the start of a text, less its comments and the insides of its strings, has this language's marks. */
  recognises(code: string): boolean;
  translate(source: Source, context: Context): Program;
  startSession(): Session;
  /** Matches the start of a line that goes on with the one before, even where that looks complete. */
  readonly continuation?: RegExp;
  readonly typings: Typings;
}

/** What a REPL remembers between entries. */
export interface Session {
  /** An entry that is rejected must leave the session as it was. */
  translate(source: Source, context: Context): Program;
  /** Keywords, library names and the names defined so far. */
  completions(): Iterable<string>;
}

export interface Context {
  /** A `library` is only ever imported; `immediate` code is run on the spot; a `module` may be either. */
  readonly purpose: "module" | "library" | "immediate";
  readonly dialect: string | undefined;
  warn(problem: Problem): void;
  /** Reads the file that `path` names, beside the file that holds `span`. Each file gives one Source. */
  include(path: string, span: Span): Source;
}

/** The TypeScript types, `Argument` and `Result`, of the values that enter and leave a module. */
export interface Typings {
  readonly argument: string;
  /** `any` where a function may give anything: a union would make every caller narrow it. */
  readonly result: string;
}

/** Chooses by whether the file is run as a program or imported. */
export function whenProgram(context: Context, program: Expression, imported?: Expression): Expression {
  const { span } = program;
  const otherwise = imported ?? constant(null, span);
  if (context.purpose === "module") return branch(operation(isProgram, [], span), program, otherwise, span);
  return context.purpose === "immediate" ? program : otherwise;
}

/** A problem that is certain to be an error if its code is reached: a warning now, and that error then. */
export function doomed(context: Context, problem: Problem, kind?: string): Expression {
  context.warn(problem);
  return failure(problem, kind);
}
