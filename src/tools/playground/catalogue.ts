// What the page has to offer in each language. The build gathers it from examples/ and docs/.
import { languageNamed } from "../../compiler/languages/choose.ts";
import type { LanguageName } from "../../compiler/languages/index.ts";
import { blankProgram, type Program, type ProgramFile } from "./program.ts";

/** Made by the build from the project's own Markdown, and never from anything of a user's. */
export type Html = string & { readonly isHtml: true };

export interface Lesson extends ProgramFile {
  readonly number: number;
  readonly title: string;
  readonly text: Html;
  readonly exercise: Html;
  /** As `transpile test` takes them. */
  readonly cases: string;
  readonly solution: Html;
}

export interface Offering {
  readonly lessons: readonly Lesson[];
  readonly examples: readonly ProgramFile[];
  readonly reference: Html;
}

export type Catalogue = Record<LanguageName, Offering>;

/** Defined by scripts/playground/build.ts. */
declare const CATALOGUE: Catalogue;

export function offeringFor(language: LanguageName): Offering {
  return CATALOGUE[language];
}

export function lessonFor({ name, program }: ProgramFile): Lesson | undefined {
  return offeringFor(program.language).lessons.find((lesson) => lesson.name === name);
}

/** Reads JSON that came from outside the page. Gives nothing unless it is a program in a known language. */
export function parseProgram(json: string): Program | undefined {
  try {
    const fields = JSON.parse(json) as Record<string, unknown>;
    const { name, dialects } = languageNamed(fields.language as string);
    const entries = Object.keys(blankProgram(name as LanguageName)).map((field) => [field, fields[field]]);
    if (name !== fields.language || entries.some(([, value]) => typeof value !== "string")) return undefined;
    const program = Object.fromEntries(entries) as Program;
    return program.dialect === "" || dialects.some(({ name }) => name === program.dialect)
      ? program
      : undefined;
  } catch {
    return undefined;
  }
}
