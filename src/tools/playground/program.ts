import type { CompileOptions } from "../../compiler/options.ts";

export type LanguageName = NonNullable<CompileOptions["lang"]>;

/** All that a user can change. A link holds one, and so does each saved draft. */
export interface Program {
  readonly language: LanguageName;
  readonly source: string;
  /** Empty for the language as it is described. */
  readonly dialect: string;
  /** Separated by white space, as on a command line. */
  readonly arguments: string;
  readonly input: string;
}

export interface ProgramFile {
  readonly name: string;
  readonly program: Program;
}

/** What the page knows of a language. The build writes it in, so that only the workers load the compiler. */
export interface LanguageEntry {
  readonly name: LanguageName;
  readonly title: string;
  readonly extension: string;
  readonly dialects: readonly string[];
  readonly examples: readonly ProgramFile[];
}

export function blankProgram(language: LanguageName): Program {
  return { language, source: "", dialect: "", arguments: "", input: "" };
}

export function isSameProgram(first: Program, second: Program): boolean {
  return (Object.keys(first) as (keyof Program)[]).every((field) => first[field] === second[field]);
}
