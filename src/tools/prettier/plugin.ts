// `tailspring/prettier`. Comments are the formatter's own business, so Prettier sees a file as one node.
import type { Plugin } from "prettier";
import { CompileError } from "../../compiler/diagnostics/diagnostic.ts";
import { LANGUAGES } from "../../compiler/languages/index.ts";
import type { Language } from "../../compiler/languages/language.ts";
import { verbatim } from "../../compiler/layout/pen.ts";
import { Source } from "../../compiler/source/source.ts";
import { format } from "../../service/format.ts";

interface File {
  readonly length: number;
  readonly formatted: string;
}

/** Prettier shows the line for an error that has a `loc`. */
function formatFile(text: string, language: Language, printWidth: number): File {
  try {
    return { length: text.length, formatted: format(new Source("<input>", text), language, printWidth) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { message, line, column } = error.diagnostics[0]!;
    throw Object.assign(new SyntaxError(`${message} (${line}:${column})`), {
      loc: { start: { line, column } },
    });
  }
}

export const languages: Plugin["languages"] = LANGUAGES.map(({ name, title, extensions }) => ({
  name: title,
  parsers: [name],
  extensions: [...extensions],
  vscodeLanguageIds: [name],
}));

export const parsers: Plugin["parsers"] = Object.fromEntries(
  LANGUAGES.map((language) => [
    language.name,
    {
      astFormat: "tailspring",
      parse: (text, { printWidth }) => formatFile(text, language, printWidth),
      locStart: () => 0,
      locEnd: ({ length }: File) => length,
    },
  ]),
);

export const printers: Plugin["printers"] = {
  tailspring: { print: ({ node }) => verbatim((node as File).formatted) },
};

const plugin: Plugin = { languages, parsers, printers };
export default plugin;
