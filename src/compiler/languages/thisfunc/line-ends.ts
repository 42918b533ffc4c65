// A line goes on while a bracket is open. One that is never closed must not swallow the lines after it.
import type { Source } from "../../source/source.ts";
import { scan, type Token } from "../../syntax/scanner.ts";
import { indentationAt } from "../../syntax/surroundings.ts";
import { thisFunc } from "./language.ts";

export class LineEnds {
  readonly #source: Source;
  /** Whether more text may come, as at a REPL. */
  readonly #mayContinue: boolean;
  /** The offsets of brackets that are known never to close, so that no text is searched twice for their ends. */
  readonly #unclosed = new Set<number>();
  #latest = { start: -1, end: -1 };

  constructor(source: Source, mayContinue: boolean) {
    this.#source = source;
    this.#mayContinue = mayContinue;
  }

  of(start: number): number {
    if (this.#latest.start !== start) this.#latest = { start, end: this.#find(start) };
    return this.#latest.end;
  }

  #find(start: number): number {
    const source = this.#source;
    const indentation = indentationAt(source.span(start));
    const open: number[] = [];
    let previous: Token | undefined;
    let [, lineEnd] = source.lineAround(start);
    /** Just before the first line that is not indented, which is read afresh if the brackets do not close. */
    let fallback: number | undefined;
    const giveUp = (): number => {
      for (const offset of open) this.#unclosed.add(offset);
      return fallback ?? source.text.length;
    };

    for (const token of scan(source, thisFunc.tokens, start)) {
      if (token.kind === "comment") continue;
      if (token.start > lineEnd) {
        const isFresh = !/^[)\],]$/.test(token.text) && indentationAt(token) <= indentation;
        // After a `)` too many, only the layout shows that the line goes on.
        if (open.length === 0 && (isFresh || previous!.text !== ",")) return lineEnd;
        if (isFresh) {
          fallback ??= lineEnd;
          if (!/^[([,]$/.test(previous!.text) || this.#unclosed.has(open[0]!)) return giveUp();
        }
        [, lineEnd] = source.lineAround(token.start);
      } else if (token.kind === "unknown" || (isAtom(token) && previous && isAtom(previous))) {
        // This line is wrong in itself, so reading it afresh would only give one more error.
        fallback = undefined;
      }
      if (token.text === "<-" && fallback !== undefined) return giveUp();
      if (token.kind === "open") open.push(token.start);
      if (token.kind === "close") open.pop();
      previous = token;
    }
    return open.length === 0 ? lineEnd : this.#mayContinue ? source.text.length : giveUp();
  }
}

function isAtom({ kind }: Token): boolean {
  return kind === "name" || kind === "number" || kind === "parameter";
}
