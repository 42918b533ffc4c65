import type { LanguageName } from "../../compiler/languages/index.ts";

/** All that a user can change. A link holds one, and so does each saved draft. */
export interface Program {
  readonly language: LanguageName;
  readonly source: string;
  /** For a source that states none. Empty for the default. */
  readonly dialect: string;
  /** Separated by white space, as on a command line. */
  readonly arguments: string;
  readonly input: string;
}

export interface ProgramFile {
  readonly name: string;
  readonly program: Program;
}

export function blankProgram(language: LanguageName): Program {
  return { language, source: "", dialect: "", arguments: "", input: "" };
}

export function isSameProgram(first: Program, second: Program): boolean {
  return (Object.keys(first) as (keyof Program)[]).every((field) => first[field] === second[field]);
}
