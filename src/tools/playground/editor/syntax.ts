// Highlighting and indentation, from a language's description of its tokens.
import { indentUnit, indentService, StreamLanguage } from "@codemirror/language";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Language } from "../../../compiler/languages/language.ts";
import { Source } from "../../../compiler/source/source.ts";
import { anyOf } from "../../../compiler/syntax/tokens.ts";
import { highlightRules, type Style } from "../../../service/highlighting.ts";
import { indentationAt } from "../../../service/indentation.ts";

type States = Parameters<typeof simpleMode>[0];

const TAGS = {
  comment: tags.comment,
  string: tags.string,
  number: tags.number,
  parameter: tags.atom,
  constant: tags.atom,
  keyword: tags.keyword,
  operator: tags.operator,
  function: tags.function(tags.variableName),
  name: tags.variableName,
  punctuation: tags.punctuation,
} satisfies Record<Style, unknown>;

/** CodeMirror has its own meanings for some bare names. */
const tokenOf = (style: Style): string => `${style}Token`;

function statesOf({ tokens }: Language): States {
  const states: States = { start: [{ regex: /#!.*/, token: tokenOf("comment"), sol: true }] };
  for (const { pattern, styles, rest } of highlightRules(tokens)) {
    const token = styles.length === 1 ? tokenOf(styles[0]!) : styles.map(tokenOf);
    states.start.push({ regex: new RegExp(pattern, "u"), token, ...(rest && { next: pattern }) });
    if (!rest) continue;
    states[pattern] = [
      { regex: new RegExp(rest.end, "u"), token, next: "start" },
      { regex: new RegExp(rest.inside, "u"), token },
    ];
  }
  return states;
}

export function syntaxOf(language: Language): Extension {
  const { tokens } = language;
  const closers = [...tokens.brackets.map(([, close]) => close), ...(tokens.blocks?.closing ?? [])];
  return [
    StreamLanguage.define({
      ...simpleMode(statesOf(language)),
      tokenTable: Object.fromEntries(
        Object.entries(TAGS).map(([style, tag]) => [tokenOf(style as Style), tag]),
      ),
      languageData: {
        commentTokens: { line: tokens.lineComments[0] },
        // One more character may show that the word is only a name.
        indentOnInput: new RegExp(String.raw`^\s*${anyOf(closers)}\w?$`),
      },
    }),
    indentUnit.of(" ".repeat(tokens.indentation)),
    indentService.of((context, offset) => {
      // The line may not have been broken here yet.
      const text = `${context.state.sliceDoc(0, offset)}\n${context.textAfterPos(offset)}`;
      return indentationAt(new Source("", text), tokens, offset + 1) ?? null;
    }),
  ];
}
