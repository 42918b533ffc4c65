// A program's dialect is the one that its first line states. Earlier links and drafts hold it as a setting.
import { languageNamed } from "../../compiler/languages/choose.ts";
import { statedDialect, stateDialect } from "../../compiler/languages/dialect-line.ts";
import { Source } from "../../compiler/source/source.ts";
import type { Program } from "./program.ts";

export function dialectOf({ language: name, source, dialect }: Program): string {
  const language = languageNamed(name);
  const [usual] = language.dialects;
  return usual ? (statedDialect(new Source("", source), language)?.name ?? (dialect || usual.name)) : "";
}

/** The source, with a line that states `dialect`. */
export function inDialect({ language, source }: Program, dialect: string): string {
  const { span, text } = stateDialect(new Source("", source), languageNamed(language), dialect);
  return source.slice(0, span.start) + text + source.slice(span.end);
}

/** A source that means the same away from the page. */
export function standaloneSource(program: Program): string {
  return program.dialect ? inDialect(program, dialectOf(program)) : program.source;
}
