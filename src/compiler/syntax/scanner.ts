// Cuts any text into tokens, by a language's description of them. It never fails.
import type { Source, Span } from "../source/source.ts";
import { tokenRules, type TokenKind, type TokenRule, type Tokens } from "./tokens.ts";

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
}

const BLANKS = String.raw`\s\x1a\u200b\u2060`;

const UNKNOWN: TokenRule = { kind: "unknown", pattern: `[^${BLANKS}]` };

interface Patterns {
  /** Finds a token, and has a group for each of `kinds`. */
  readonly token: RegExp;
  readonly kinds: readonly TokenKind[];
  /** Steps over any token but a comment, and over the blanks and comments after it. */
  readonly step: RegExp;
}

const known = new WeakMap<Tokens, Patterns>();

function patternsOf(tokens: Tokens): Patterns {
  if (!known.has(tokens)) {
    const rules = [...tokenRules(tokens), UNKNOWN];
    const wholes = rules.map(wholePattern);
    const comment = rules
      .filter(({ kind }) => kind === "comment")
      .map(wholePattern)
      .join("|");
    const gap = `[${BLANKS}]+|${tokens.parameter ? `(?!${tokens.parameter})` : ""}(?:${comment})`;
    known.set(tokens, {
      token: new RegExp(`(${wholes.join(")|(")})`, "gu"),
      kinds: rules.map(({ kind }) => kind),
      step: new RegExp(`(?:${wholes.join("|")})(?:${gap})*`, "uy"),
    });
  }
  return known.get(tokens)!;
}

function wholePattern({ pattern, rest }: TokenRule): string {
  return rest ? `${pattern}(?:${rest.inside})*(?:${rest.end})?` : pattern;
}

/** Where a program starts: after its `#!` line, if it has one. */
export function startOfCode({ text }: Source): number {
  return /^#![^\n]*/.exec(text)?.[0].length ?? 0;
}

/** The first from `offset` on, whatever stands before it. */
export function nextToken(source: Source, tokens: Tokens, offset: number): Token | undefined {
  const { token, kinds } = patternsOf(tokens);
  token.lastIndex = offset;
  const match = token.exec(source.text);
  if (!match) return undefined;
  const { 0: text, index: start } = match;
  return { kind: kinds[match.indexOf(text, 1) - 1]!, text, source, start, end: start + text.length };
}

/** The tokens that start from `from` up to `to`, with the comments. `from` must not be inside one. */
export function* scan(source: Source, tokens: Tokens, from = 0, to = Infinity): Generator<Token> {
  let end = from || startOfCode(source);
  if (end > from) yield { kind: "comment", text: source.text.slice(0, end), source, start: 0, end };
  let expectsName = false;
  for (let token; (token = nextToken(source, tokens, end)) && token.start < to; end = token.end) {
    if (token.kind === "keyword" && expectsName) token = { ...token, kind: "name" as const };
    if (token.kind !== "comment")
      expectsName = token.kind === "keyword" && tokens.namesFollow?.includes(token.text) === true;
    yield token;
  }
}

/** Where each token but a comment starts. This is several times as quick as making them. */
export function startsOfTokens(source: Source, tokens: Tokens): Int32Array {
  const { text } = source;
  const { step } = patternsOf(tokens);
  const starts = new Int32Array(text.length);
  let count = 0;
  let first = nextToken(source, tokens, startOfCode(source));
  while (first?.kind === "comment") first = nextToken(source, tokens, first.end);
  step.lastIndex = first?.start ?? text.length;
  for (; step.lastIndex < text.length; step.test(text)) starts[count++] = step.lastIndex;
  return starts.subarray(0, count);
}

/** In order, with any `#!` line. */
export function commentsIn(source: Source, tokens: Tokens): Token[] {
  const comments: Token[] = [];
  for (const token of scan(source, tokens)) if (token.kind === "comment") comments.push(token);
  return comments;
}
