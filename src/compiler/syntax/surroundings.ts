// The tokens and brackets of a text with mistakes, for telling what was meant.
import { countBelow, type Source, type Span } from "../source/source.ts";
import { nextToken, startsOfTokens, type Token } from "./scanner.ts";
import type { Tokens } from "./tokens.ts";

/** Words and signs that go on with a form, and so may stand no deeper than its first line. */
const CONTINUES = /^(then|else|in|catch|finally|:)$/;

/** It sees no comments. Half of the texts that an editor sends need one, so a token is made only when asked for. */
export class Surroundings {
  readonly #source: Source;
  readonly #description: Tokens;
  readonly #starts: Int32Array;
  /** For each token, the index of the innermost bracket that is open after it, or -1. */
  readonly #open: Int32Array;
  readonly #made = new Map<number, Token>();
  /** How many more brackets open than close. */
  readonly imbalance: number = 0;

  constructor(source: Source, description: Tokens) {
    this.#source = source;
    this.#description = description;
    const starts = (this.#starts = startsOfTokens(source, description));
    const open = (this.#open = new Int32Array(starts.length));
    const steps = new Int8Array(128);
    for (const [opener, closer] of description.brackets)
      [steps[opener.charCodeAt(0)], steps[closer.charCodeAt(0)]] = [1, -1];
    for (let index = 0, innermost = -1; index < starts.length; index++) {
      const step = steps[source.text.charCodeAt(starts[index]!)] ?? 0;
      if (step > 0) innermost = index;
      if (step < 0) innermost = innermost > 0 ? open[innermost - 1]! : -1;
      open[index] = innermost;
      this.imbalance += step;
    }
  }

  before({ start }: Span): Token | undefined {
    return this.#token(this.#countBefore(start) - 1);
  }

  after({ end }: Span): Token | undefined {
    return this.#token(this.#countBefore(end));
  }

  /** The tokens that start from `start` up to `end`. */
  between(start: number, end = Infinity): Token[] {
    const first = this.#countBefore(start);
    return Array.from({ length: this.#countBefore(end) - first }, (_, index) => this.#token(first + index)!);
  }

  /** The nearest token before or after `span` that passes a test. */
  find(side: "before" | "after", span: Span, test: (token: Token) => boolean): Token | undefined {
    let token = this[side](span);
    while (token && !test(token)) token = this[side](token);
    return token;
  }

  /** The innermost bracket that is open where `span` starts. */
  bracketAround({ start }: Span): Token | undefined {
    return this.#token(this.#open[this.#countBefore(start) - 1] ?? -1);
  }

  /** The brackets that are open where `span` starts, outermost first. */
  bracketsAround(span: Span): Token[] {
    const brackets: Token[] = [];
    for (let open = this.bracketAround(span); open; open = this.bracketAround(open)) brackets.push(open);
    return brackets.reverse();
  }

  /** Whether no token stands before `span` on its line. */
  startsLine(span: Span): boolean {
    return (this.before(span)?.end ?? 0) <= span.source.startOfLine(span.start);
  }

  /**
   * Of the brackets from `outermost` up to `limit`, the one that the layout shows to be unclosed: a line that is
   * indented no more than the line of an open bracket was not meant to be inside it.
   */
  suspectBracket(outermost: Span, limit = Infinity): Token | undefined {
    for (const token of this.#lineStartsAfter(outermost, limit)) {
      const open = this.bracketAround(token);
      if (open && open.start >= outermost.start && indentationAt(token) <= indentationAt(open)) return open;
    }
    return undefined;
  }

  /** The first token up to `limit` that the layout shows to be outside the bracket `opened`. */
  outdentedFrom(opened: Span, limit: number): Token | undefined {
    for (const token of this.#lineStartsAfter(opened, limit))
      if (indentationAt(token) <= indentationAt(opened)) return token;
    return undefined;
  }

  /** The first token of each later line, unless it goes on with a form or closes one. */
  *#lineStartsAfter(span: Span, limit: number): Iterable<Token> {
    const onNextLine = ({ source, start }: Span): Token | undefined =>
      this.after(source.span(source.lineAround(start)[1]));
    for (let token = onNextLine(span); token && token.start <= limit; token = onNextLine(token))
      if (token.kind !== "close" && this.startsLine(token) && !CONTINUES.test(token.text)) yield token;
  }

  #token(index: number): Token | undefined {
    if (index < 0 || index >= this.#starts.length) return undefined;
    if (!this.#made.has(index))
      this.#made.set(index, nextToken(this.#source, this.#description, this.#starts[index]!)!);
    return this.#made.get(index);
  }

  #countBefore(offset: number): number {
    return countBelow(this.#starts, offset);
  }
}

export function indentationAt({ source, start }: Span): number {
  const { text } = source;
  const lineStart = source.startOfLine(start);
  let width = 0;
  for (let offset = lineStart; offset < start && offset < lineStart + 2000; offset++) {
    const character = text[offset]!;
    if (character !== " " && character.trim() !== "") break;
    width += character === "\t" ? 4 : 1;
  }
  return width;
}
