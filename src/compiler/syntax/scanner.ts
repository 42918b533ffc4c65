// Cuts any text into tokens, by a language's description of them. It never fails.
import type { Source, Span } from "../source/source.ts";
import { tokenRules, type TokenKind, type TokenRule, type Tokens } from "./tokens.ts";

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
}

const UNKNOWN: TokenRule = { kind: "unknown", pattern: String.raw`[^\s\x1a\u200b\u2060]` };

const scanners = new WeakMap<Tokens, { readonly pattern: RegExp; readonly kinds: readonly TokenKind[] }>();

function wholePattern({ pattern, rest }: TokenRule): string {
  return rest ? `(${pattern}(?:${rest.inside})*(?:${rest.end})?)` : `(${pattern})`;
}

/** Where a program starts: after its `#!` line, if it has one. */
export function startOfCode({ text }: Source): number {
  return /^#![^\n]*/.exec(text)?.[0].length ?? 0;
}

/** The tokens that start from `from` up to `to`, with the comments. `from` must not be inside one. */
export function* scan(source: Source, tokens: Tokens, from = 0, to = Infinity): Generator<Token> {
  if (!scanners.has(tokens)) {
    const rules = [...tokenRules(tokens), UNKNOWN];
    const pattern = new RegExp(rules.map(wholePattern).join("|"), "gu");
    scanners.set(tokens, { pattern, kinds: rules.map(({ kind }) => kind) });
  }
  const { pattern, kinds } = scanners.get(tokens)!;
  let end = from || startOfCode(source);
  if (end > from) yield { kind: "comment", text: source.text.slice(0, end), source, start: 0, end };
  for (let expectsName = false; ;) {
    pattern.lastIndex = end;
    const match = pattern.exec(source.text);
    if (!match || match.index >= to) return;
    const [text, start] = [match[0], match.index];
    let kind = kinds[match.indexOf(text, 1) - 1]!;
    if (kind === "keyword" && expectsName) kind = "name";
    if (kind !== "comment") expectsName = kind === "keyword" && tokens.namesFollow?.includes(text) === true;
    end = start + text.length;
    yield { kind, text, source, start, end };
  }
}

export function commentsIn(source: Source, tokens: Tokens): Token[] {
  const comments: Token[] = [];
  for (const token of scan(source, tokens)) if (token.kind === "comment") comments.push(token);
  return comments;
}
