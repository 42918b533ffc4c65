// Prints a module piece by piece, so that no more than one function's AST exists at a time.
import { generate } from "@babel/generator";
import * as t from "@babel/types";
import type { Listing } from "../../../runtime/settings.ts";
import type { Source } from "../source/source.ts";
import { Mappings, type Place } from "./mappings.ts";
import { Mark, type Origin, type Origins } from "./origins.ts";
import type { SourceMap } from "./source-map.ts";

/** A line of Babel's `decodedMap`, which its type declarations leave out. */
type Segments = [column: number, source?: number, line?: number, originalColumn?: number][];

/** A trailing comment that tells which line a statement landed on. No line of code can end so. */
const MARK = / ?\/\/ #(\d+)$/;

export class Writer {
  readonly calls: Listing["calls"] = {};
  readonly #chunks: string[] = [];
  readonly #marked: string[] = [];
  readonly #map: Mappings | undefined;
  #line: number;

  /** With no `mapName`, no source map is made. */
  constructor(firstLine: number, mapName: ((source: Source) => string) | undefined) {
    this.#line = firstLine;
    this.#map = mapName && new Mappings(mapName);
  }

  /** The number of the next line to be written. */
  get line(): number {
    return this.#line;
  }

  get hasMap(): boolean {
    return this.#map !== undefined;
  }

  waiting(statement: t.Statement, site: string): t.Statement {
    return t.addComment(statement, "trailing", ` #${this.#marked.push(site) - 1}`, true);
  }

  text(text: string): void {
    this.#chunks.push(text);
    this.#line += text.split("\n").length;
  }

  statement(statement: t.Statement, origins?: Origins): void {
    const map = origins && this.#map;
    const result = generate(statement, { sourceMaps: !!map, sourceFileName: "" });
    const lines = result.code.split("\n").map((line, index) => {
      const mark = MARK.exec(line.slice(-16));
      if (mark) this.calls[this.#line + index] = [this.#marked[Number(mark[1])]!, ...sitesOn(line)];
      return mark ? line.slice(0, -mark[0].length) : line;
    });
    this.#marked.length = 0;
    if (map) {
      const { mappings } = (result as unknown as { decodedMap: { mappings: Segments[] } }).decodedMap;
      for (const [index, line] of [...lines, ""].entries())
        mapLine(line, mappings[index] ?? [], origins.all, (column, place) =>
          map.add(this.#line + index, column, place),
        );
    }
    this.text(lines.join("\n"));
  }

  finish(): { code: string; map: SourceMap | undefined } {
    return { code: `${this.#chunks.join("\n")}\n`, map: this.#map?.finish() };
  }
}

/** Puts the real places in the stead of the indices that Babel was given. */
function mapLine(
  text: string,
  segments: Segments,
  origins: readonly Origin[],
  add: (column: number, place: Place | undefined) => void,
): void {
  const places = new Map<number, Place | undefined>([[Math.max(0, text.search(/\S/)), undefined]]);
  let loneEnding: Origin["ending"];
  for (const [column, , index = -1, mark] of segments) {
    // Babel counts this line from 0.
    const origin = origins[index + 1]!;
    if (mark === Mark.closingBracket && origin.ending) {
      places.set(column, origin.ending.last).set(column + 1, origin.ending.next);
    } else if (mark === Mark.start) {
      places.set(column, origin.start);
      if (text[column] !== "{") loneEnding ??= origin.ending;
    } else if (!places.has(column)) places.set(column, mark === Mark.after ? origin.within : origin.span);
  }
  if (loneEnding) places.set(text.length - 1, loneEnding.last).set(text.length, loneEnding.next);
  // c8 looks for the end of a function one column to the right of its bracket.
  if (text === "}") places.delete(1);

  let previous: Place | undefined | null = null;
  for (const [column, place] of places) {
    if (previous === null || place?.start !== previous?.start || place?.source !== previous?.source)
      add(column, place);
    previous = place;
  }
}

function sitesOn(line: string): string[] {
  return (line.match(/"\d+:\d+-\d+(?:[^"\\]|\\.)*"/g) ?? []).map((literal) => JSON.parse(literal) as string);
}
