import { OptionError, type CompileOptions } from "../options.ts";
import type { Source } from "../source/source.ts";
import { LANGUAGES } from "./index.ts";
import type { Language } from "./language.ts";

const NAMES = LANGUAGES.map(({ name }) => name).join(", ");

const SAMPLE_LENGTH = 50_000;

/** Those of any language, where they cannot be another's operators. */
const COMMENT_OR_STRING =
  /"(?:[^"\\\n]|\\.)*"|(?<![^\n])[^\S\n]*(?:\/\/|;|#).*|#(?!\d).*|(?<=\))[^\S\n]*(?:\/\/|;)[^\n=]*$|\/\*[^]*?\*\/|(?<!\S)\$[^$]*\$/gm;

export function languageNamed(name: string): Language {
  const language = LANGUAGES.find((language) => language.name === name.toLowerCase());
  if (!language) throw new OptionError(`there is no language "${name}"; choose one of ${NAMES}`);
  return language;
}

export function languageOfFile(file: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) =>
    extensions.some((extension) => file.toLowerCase().endsWith(extension)),
  );
}

export function checkDialect({ title, dialects }: Language, dialect: string | undefined): void {
  if (dialect === undefined || dialects.includes(dialect)) return;
  const choices = dialects.length > 0 ? `; it has ${dialects.join(", ")}` : "";
  throw new OptionError(`${title} has no dialect "${dialect}"${choices}`);
}

export function chooseLanguage(source: Source, { lang, dialect }: CompileOptions): Language {
  const language =
    lang === undefined ? (languageOfFile(source.name) ?? recognise(source)) : languageNamed(lang);
  checkDialect(language, dialect);
  return language;
}

function recognise(source: Source): Language {
  const code = source.text
    .slice(0, SAMPLE_LENGTH)
    .replace(COMMENT_OR_STRING, (match) => (match.startsWith('"') ? '""' : " "));
  const candidates = LANGUAGES.filter((language) => language.recognises(code));
  if (candidates.length === 1) return candidates[0]!;
  const choices = candidates.length > 0 ? candidates.map(({ name }) => name).join(", ") : NAMES;
  throw new OptionError(`cannot tell the language of ${source.name}; give --lang with one of ${choices}`);
}
