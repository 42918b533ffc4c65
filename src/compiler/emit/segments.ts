// Turns the columns at which nodes start and end, as a line is printed, into the segments of a source map.
import type { Mappings } from "./mappings.ts";
import type { Origin } from "./origins.ts";
import type { SourceMap } from "./source-map.ts";

export type Mark = "start" | "closingBracket" | "after";

interface Segment {
  readonly origin: Origin;
  readonly mark: Mark;
  readonly column: number;
}

export class Segments {
  readonly #map: Mappings;
  /** Those of the line that is being printed. */
  #segments: Segment[] = [];
  #startsWithNode = false;
  /** The node that the last line started and left open, such as an operation that holds a function. */
  #open: Origin | undefined;

  constructor(map: Mappings) {
    this.#map = map;
  }

  /** Of the marks at one column, the last holds. */
  mark(origin: Origin, mark: Mark, column: number, isFirstOnLine: boolean): void {
    if (this.#segments.at(-1)?.column === column) this.#segments.pop();
    this.#segments.push({ origin, mark, column });
    if (isFirstOnLine) this.#startsWithNode = mark === "start" || (mark !== "after" && !!origin.ending);
  }

  /** Its text stands for nothing in the source. */
  skipLine(line: number): void {
    this.#map.add(line, 0, undefined);
  }

  endLine(line: number, length: number): void {
    const map = this.#map;
    if (!this.#startsWithNode) map.add(line, 0, this.#open?.start);
    let loneEnding: Origin["ending"];
    let next = -1;
    for (const { origin, mark, column } of this.#segments) {
      if (column <= next || column >= (loneEnding ? length - 1 : length)) continue;
      if (mark === "start") {
        if (origin.ending?.isLone) loneEnding ??= origin.ending;
        map.add(line, column, origin.start);
      } else if (mark === "after") map.add(line, column, origin.within);
      else if (!origin.ending) map.add(line, column, origin.span);
      else {
        map.add(line, column, origin.ending.last);
        // c8 looks for the end of a function one column to the right of its bracket.
        if (column > 0) map.add(line, (next = column + 1), origin.ending.next);
      }
    }
    const last = this.#segments.at(-1);
    if (last) this.#open = last.mark === "start" ? last.origin : undefined;
    this.#segments = [];
    this.#startsWithNode = false;
    if (!loneEnding) return;
    map.add(line, length - 1, loneEnding.last);
    map.add(line, length, loneEnding.next);
  }

  finish(): SourceMap {
    return this.#map.finish();
  }
}
