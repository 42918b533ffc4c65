// The tokens and brackets of a text with mistakes, for telling what was meant.
import { countBelow, type Source, type Span } from "../source/source.ts";
import { scan, type Token } from "./scanner.ts";
import type { Tokens } from "./tokens.ts";

/** Words and signs that go on with a form, and so may stand no deeper than its first line. */
const CONTINUES = /^(then|else|in|catch|finally|:)$/;

export class Surroundings {
  /** All but the comments. */
  readonly #tokens: Token[] = [];
  readonly #starts: number[] = [];
  /** For each token, the innermost bracket that is open after it. */
  readonly #open: (Token | undefined)[] = [];
  /** How many more brackets open than close. */
  readonly imbalance: number = 0;

  constructor(source: Source, tokens: Tokens) {
    const open: Token[] = [];
    for (const token of scan(source, tokens)) {
      if (token.kind === "comment") continue;
      if (token.kind === "open") open.push(token);
      if (token.kind === "close") open.pop();
      this.imbalance += Number(token.kind === "open") - Number(token.kind === "close");
      this.#tokens.push(token);
      this.#starts.push(token.start);
      this.#open.push(open.at(-1));
    }
  }

  before({ start }: Span): Token | undefined {
    return this.#tokens[this.#countBefore(start) - 1];
  }

  after({ end }: Span): Token | undefined {
    return this.#tokens[this.#countBefore(end)];
  }

  /** The tokens that start from `start` up to `end`. */
  between(start: number, end = Infinity): Token[] {
    return this.#tokens.slice(this.#countBefore(start), this.#countBefore(end));
  }

  /** The innermost bracket that is open where `span` starts. */
  bracketAround({ start }: Span): Token | undefined {
    return this.#open[this.#countBefore(start) - 1];
  }

  /** The brackets that are open where `span` starts, outermost first. */
  bracketsAround(span: Span): Token[] {
    const brackets: Token[] = [];
    for (let open = this.bracketAround(span); open; open = this.bracketAround(open)) brackets.push(open);
    return brackets.reverse();
  }

  /** Whether no token stands before `span` on its line. */
  startsLine(span: Span): boolean {
    return (this.before(span)?.end ?? 0) <= span.source.lineAround(span.start)[0];
  }

  /**
   * Of the brackets from `outermost` up to `limit`, the one that the layout shows to be unclosed: a line that is
   * indented no more than the line of an open bracket was not meant to be inside it.
   */
  suspectBracket(outermost: Span, limit = Infinity): Token | undefined {
    for (const token of this.between(outermost.start + 1, limit + 1)) {
      if (token.kind === "close" || !this.startsLine(token) || CONTINUES.test(token.text)) continue;
      const open = this.bracketAround(token);
      if (open && open.start >= outermost.start && indentationAt(token) <= indentationAt(open)) return open;
    }
    return undefined;
  }

  #countBefore(offset: number): number {
    return countBelow(this.#starts, offset);
  }
}

export function indentationAt({ source, start }: Span): number {
  const [lineStart] = source.lineAround(start);
  return /^\s*/
    .exec(source.text.slice(lineStart, Math.min(start, lineStart + 2000)))![0]
    .replaceAll("\t", "    ").length;
}
