// The rules that every highlighter follows, a line at a time. At each place the first that matches wins.
import {
  anyWord,
  NAME,
  tokenRules,
  type TokenKind,
  type TokenRule,
  type Tokens,
} from "../compiler/syntax/tokens.ts";

export type Style =
  Exclude<TokenKind, "separator" | "open" | "close" | "unknown"> | "function" | "punctuation";

export interface HighlightRule extends Omit<TokenRule, "kind"> {
  /** One for the whole match, or one for each group of the pattern. */
  readonly styles: readonly Style[];
}

export function highlightRules(tokens: Tokens): HighlightRule[] {
  const { namesFollow, functionsFollow, callee } = tokens;
  const named = (keywords: readonly string[] | undefined, style: Style): HighlightRule[] =>
    keywords ? [{ pattern: String.raw`(${anyWord(keywords)})(\s+${NAME})`, styles: ["keyword", style] }] : [];
  return tokenRules(tokens).flatMap(({ kind, ...rule }): HighlightRule[] => {
    const isPunctuation = kind === "separator" || kind === "open" || kind === "close" || kind === "unknown";
    const plain: HighlightRule = { ...rule, styles: [isPunctuation ? "punctuation" : kind] };
    if (kind === "keyword")
      return [...named(namesFollow, "name"), ...named(functionsFollow, "function"), plain];
    return kind === "name" && callee ? [{ pattern: callee, styles: ["function"] }, plain] : [plain];
  });
}
