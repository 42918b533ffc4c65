export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  /** In code that has been inlined: the call that would be waiting for it. */
  readonly caller?: Span | undefined;
  /** Of a call that was a tail call until it was inlined. It may fail here, but only its caller waits. */
  readonly wasTail?: boolean;
}

/** The place that a chain shows while the call at `span` is waiting. */
export function waitingAt(span: Span): Span {
  return span.wasTail ? span.caller! : span;
}

/** Counted from 1. A column counts characters, so a tab or an emoji is one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One file's text, with no byte-order mark and "\n" for every line ending. */
export class Source {
  readonly name: string;
  readonly text: string;
  /** Above 1 for an entry of a REPL, whose lines are numbered through the session. */
  readonly firstLine: number;
  readonly #lineStarts: number[] = [0];
  readonly #surrogatePairs: number[] = [];
  /** The index of the line that was last looked up. The next is usually the same. */
  #lastLine = 0;

  constructor(name: string, text: string, firstLine = 1) {
    this.name = name;
    this.text = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    this.firstLine = firstLine;
    for (let start = 0; (start = this.text.indexOf("\n", start) + 1) > 0;) this.#lineStarts.push(start);
    for (const { index } of this.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g))
      this.#surrogatePairs.push(index);
  }

  #lineIndexOf(offset: number): number {
    const starts = this.#lineStarts;
    const last = this.#lastLine;
    const isSame = offset >= starts[last]! && last + 1 < starts.length && offset < starts[last + 1]!;
    return isSame ? last : (this.#lastLine = Math.max(0, countBelow(starts, offset + 1) - 1));
  }

  span(start: number, end: number = start): Span {
    return { source: this, start, end };
  }

  position(offset: number): Position {
    const { line, column } = this.mapPosition(offset);
    const pairs = this.#surrogatePairs;
    return { line, column: column + 1 - (countBelow(pairs, offset) - countBelow(pairs, offset - column)) };
  }

  /** As a source map counts: columns from 0, in UTF-16 units. */
  mapPosition(offset: number): Position {
    const index = this.#lineIndexOf(offset);
    return { line: index + this.firstLine, column: offset - this.#lineStarts[index]! };
  }

  /** The reverse of `mapPosition`. A place beyond the end of its line, or of the text, is at that end. */
  offsetOf({ line, column }: Position): number {
    const start = this.#lineStarts[Math.max(0, line - this.firstLine)] ?? this.text.length;
    return Math.min(start + Math.max(0, column), this.lineAround(start)[1]);
  }

  /** The offset at which a line ends. For the line before the first, that is 0. */
  endOfLine(line: number): number {
    return Math.max(0, (this.#lineStarts[line - this.firstLine + 1] ?? this.text.length + 1) - 1);
  }

  /** The offset at which the line that holds `offset` starts. */
  startOfLine(offset: number): number {
    return this.#lineStarts[this.#lineIndexOf(offset)]!;
  }

  /** The offsets at which the line that holds `offset` starts and ends. */
  lineAround(offset: number): [start: number, end: number] {
    const next = this.#lineIndexOf(offset) + 1;
    return [this.#lineStarts[next - 1]!, (this.#lineStarts[next] ?? this.text.length + 1) - 1];
  }
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function lineOf({ source, start }: Span): number {
  return source.mapPosition(start).line;
}

export function joinSpans(first: Span, last: Span): Span {
  return first.source === last.source ? first.source.span(first.start, last.end) : first;
}

/** The columns that a span covers on its first line. */
export function columnsOf({ source, start, end }: Span): Position & { endColumn: number } {
  const endColumn = source.position(Math.min(end, source.lineAround(start)[1])).column;
  const { line, column } = source.position(start);
  return { line, column, endColumn };
}

export function countBelow(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
