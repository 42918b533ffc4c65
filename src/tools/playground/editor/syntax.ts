// Highlighting and indentation, from a language's description of its tokens.
import {
  indentUnit,
  indentService,
  StreamLanguage,
  type StreamParser,
  type StringStream,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Language } from "../../../compiler/languages/language.ts";
import { Source } from "../../../compiler/source/source.ts";
import { anyOf } from "../../../compiler/syntax/tokens.ts";
import { highlightRules, type HighlightRule, type Style } from "../../../service/highlighting.ts";
import { indentationFor } from "../../../service/indentation.ts";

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

interface State {
  /** The rule of a string or comment that has not ended. */
  open: Rule | undefined;
  /** The lengths and styles of a match's groups that are still to be given out. */
  parts: (readonly [length: number, style: Style])[];
}

interface Rule {
  readonly start: RegExp;
  readonly styles: readonly Style[];
  /** Takes as much of a long token as one line holds. Its group is the token's end. */
  readonly rest: RegExp | undefined;
}

function parserOf({ tokens }: Language): StreamParser<State> {
  const sticky = (pattern: string): RegExp => new RegExp(pattern, "uy");
  const rules = [{ pattern: "^#!.*", styles: ["comment"] } as HighlightRule, ...highlightRules(tokens)].map(
    ({ pattern, styles, rest }): Rule => ({
      start: sticky(pattern),
      styles,
      rest: rest && sticky(`(?:${rest.inside})*(${rest.end})?`),
    }),
  );
  // A stream's own `match` cannot look behind.
  const matchAt = (pattern: RegExp, { string, pos }: StringStream): RegExpExecArray | null =>
    Object.assign(pattern, { lastIndex: pos }).exec(string);

  function readOn(stream: StringStream, state: State): void {
    const rule = state.open ?? rules.find(({ start }) => matchAt(start, stream));
    if (!rule) return;
    const match = matchAt(state.open?.rest ?? rule.start, stream)!;
    state.parts = rule.styles.map((style, index) => [
      match[rule.styles.length > 1 ? index + 1 : 0]!.length,
      style,
    ]);
    state.open = rule.rest && !(state.open && match[1]) ? rule : undefined;
  }

  return {
    startState: () => ({ open: undefined, parts: [] }),
    token(stream, state): string | null {
      if (state.parts.length === 0) readOn(stream, state);
      const [length = 1, style] = state.parts.shift() ?? [];
      stream.pos += length;
      return style ? tokenOf(style) : null;
    },
  };
}

export function syntaxOf(language: Language): Extension {
  const { tokens } = language;
  const closers = [...tokens.brackets.map(([, close]) => close), ...(tokens.blocks?.closing ?? [])];
  return [
    StreamLanguage.define({
      ...parserOf(language),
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
      return indentationFor(new Source("", text), tokens, offset + 1) ?? null;
    }),
  ];
}
