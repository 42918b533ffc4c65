import { OptionError, type CompileOptions } from "../options.ts";
import { Source } from "../source/source.ts";
import { scan } from "../syntax/scanner.ts";
import { LANGUAGES } from "./index.ts";
import type { Language } from "./language.ts";

const NAMES = LANGUAGES.map(({ name }) => name).join(", ");

const SAMPLE_LENGTH = 50_000;

/** Comments above the code. They are left out in any language's style, so that a wrong one gets its own error. */
const HEADING = /^(\s*(\/\/|;|#).*)+/;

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
  if (dialect === undefined || dialects.some(({ name }) => name === dialect)) return;
  const choices = dialects.length > 0 ? `; it has ${dialects.map(({ name }) => name).join(" and ")}` : "";
  throw new OptionError(`${title} has no dialect "${dialect}"${choices}`);
}

export function chooseLanguage(source: Source, { lang, dialect }: CompileOptions): Language {
  const language =
    lang === undefined ? (languageOfFile(source.name) ?? recognise(source)) : languageNamed(lang);
  checkDialect(language, dialect);
  return language;
}

function recognise({ name, text }: Source): Language {
  const sample = new Source(name, text.slice(0, SAMPLE_LENGTH).replace(HEADING, ""));
  const scores = LANGUAGES.map((language) => language.score(bareCode(sample, language)));
  // Where nothing scores, all are candidates.
  const candidates = LANGUAGES.filter((_, index) => scores[index] === Math.max(...scores));
  if (candidates.length === 1) return candidates[0]!;
  const choices = candidates.map(({ name }) => name).join(", ");
  throw new OptionError(`cannot tell the language of ${name}; give --lang with one of ${choices}`);
}

/** The text less its comments and the insides of its strings, as one language reads it. */
function bareCode(source: Source, { tokens }: Language): string {
  let [code, copied] = ["", 0];
  for (const { kind, start, end } of scan(source, tokens)) {
    if (kind !== "comment" && kind !== "string") continue;
    code += source.text.slice(copied, start) + (kind === "string" ? '""' : " ");
    copied = end;
  }
  return code + source.text.slice(copied);
}
