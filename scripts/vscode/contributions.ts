// What the extension tells VS Code about each language in the registry.
import { LANGUAGES } from "../../src/compiler/languages/index.ts";
import type { Language } from "../../src/compiler/languages/language.ts";
import { anyOf, NAME } from "../../src/compiler/syntax/tokens.ts";
import { textMateGrammar } from "./textmate.ts";

const configurationFile = ({ name }: Language): string => `languages/${name}.configuration.json`;
const grammarFile = ({ name }: Language): string => `languages/${name}.tmLanguage.json`;

export function languageFiles(): [path: string, contents: object][] {
  return LANGUAGES.flatMap((language): [string, object][] => [
    [configurationFile(language), configurationOf(language)],
    [grammarFile(language), textMateGrammar(language)],
  ]);
}

export function contributions(commands: readonly { command: string }[]): object {
  const when = LANGUAGES.map(({ name }) => `resourceLangId == ${name}`).join(" || ");
  const items = commands.map(({ command }, index) => ({ command, when, group: `navigation@${index}` }));
  return {
    commands,
    menus: { "editor/title/run": items, commandPalette: commands.map(({ command }) => ({ command, when })) },
    languages: LANGUAGES.map((language) => ({
      id: language.name,
      aliases: [language.title],
      extensions: language.extensions,
      configuration: configurationFile(language),
    })),
    grammars: LANGUAGES.map((language) => ({
      language: language.name,
      scopeName: textMateGrammar(language).scopeName,
      path: grammarFile(language),
    })),
    breakpoints: LANGUAGES.map(({ name }) => ({ language: name })),
    configurationDefaults: Object.fromEntries(
      LANGUAGES.map(({ name, tokens }) => [`[${name}]`, { "editor.tabSize": tokens.indentation }]),
    ),
  };
}

function configurationOf({ tokens }: Language): object {
  const { lineComments, blockComment, brackets, quotes = [], blocks } = tokens;
  const pairs = [...brackets, ...quotes.map((quote) => [quote, quote])];
  return {
    comments: { lineComment: lineComments[0], blockComment },
    brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    surroundingPairs: pairs,
    wordPattern: { pattern: `${NAME}|[0-9]+`, flags: "u" },
    indentationRules: blocks && {
      // A line that opens a block and does not close it again.
      increaseIndentPattern: String.raw`^\s*${anyOf(blocks.opening)}\b(?!.*\b${anyOf(blocks.closing)}\b)`,
      decreaseIndentPattern: String.raw`^\s*${anyOf(blocks.closing)}\b`,
    },
  };
}
