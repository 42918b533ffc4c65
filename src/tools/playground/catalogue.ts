import { blankProgram, type LanguageEntry, type LanguageName, type Program } from "./program.ts";

/** Defined by scripts/playground/build.ts. */
declare const CATALOGUE: readonly LanguageEntry[];

export const languages = CATALOGUE;

export function languageEntry(name: LanguageName): LanguageEntry {
  return languages.find((language) => language.name === name)!;
}

/** Reads JSON that came from outside the page. Gives nothing unless it is a program in a known language. */
export function parseProgram(json: string): Program | undefined {
  try {
    const fields = JSON.parse(json) as Record<string, unknown>;
    const { name, dialects } = languageEntry(fields.language as LanguageName);
    const entries = Object.keys(blankProgram(name)).map((field) => [field, fields[field]]);
    if (entries.some(([, value]) => typeof value !== "string")) return undefined;
    const program = Object.fromEntries(entries) as Program;
    return ["", ...dialects].includes(program.dialect) ? program : undefined;
  } catch {
    return undefined;
  }
}
