// Prints a module piece by piece, so that no more than one function's AST exists at a time.
import { generate } from "@babel/generator";
import * as t from "@babel/types";
import type { Listing } from "../../../runtime/settings.ts";
import type { Source } from "../source/source.ts";
import { Mappings } from "./mappings.ts";
import type { Origins } from "./origins.ts";
import { mapLine, type Segments } from "./segments.ts";
import type { SourceMap } from "./source-map.ts";

type Generated = ReturnType<typeof generate> & { decodedMap: { mappings: Segments[] } };

const WITH_MAP = { sourceMaps: true, sourceFileName: "" };

/** A trailing comment that tells which line a statement landed on. No line of code can end so. */
const MARK = /\/\/ #(\d+)$/;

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
    this.#line++;
    for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) this.#line++;
  }

  statement(statement: t.Statement, origins?: Origins): void {
    const map = origins && this.#map;
    const result = generate(statement, map ? WITH_MAP : {}) as Generated;
    const { code, decodedMap } = result;
    const lines = code.split("\n");
    for (let index = 0; index < lines.length; index++) {
      if (this.#marked.length > 0) lines[index] = this.#noteCall(lines, index);
      if (map) mapLine(map, this.#line + index, lines[index]!, decodedMap.mappings[index] ?? [], origins.all);
    }
    // A result with a map has accessors, which V8 puts among its old objects, where they would keep all this alive.
    if (map) [result.code, decodedMap.mappings.length] = ["", 0];
    this.#marked.length = 0;
    this.#chunks.push(lines.join("\n"));
    this.#line += lines.length;
    map?.add(this.#line, 0, undefined);
  }

  /** Gives the text of a line without its mark, if it has one. */
  #noteCall(lines: readonly string[], index: number): string {
    const text = lines[index]!;
    const mark = text.endsWith(";") ? null : MARK.exec(text);
    if (!mark) return text;
    for (const at of [firstLineOf(lines, index), index])
      this.calls[this.#line + at] = [this.#marked[Number(mark[1])]!, ...sitesOn(lines[at]!)];
    return text.slice(0, mark.index).trimEnd();
  }

  finish(): { code: string; map: SourceMap | undefined } {
    return { code: `${this.#chunks.join("\n")}\n`, map: this.#map?.finish() };
  }
}

/** Where the statement that ends at `last` starts. It has several lines if an operand holds a function. */
function firstLineOf(lines: readonly string[], last: number): number {
  const indent = lines[last]!.search(/\S/);
  if (lines[last]![indent] !== "}") return last;
  return lines.findLastIndex((line, index) => index < last && line.search(/\S/) === indent);
}

function sitesOn(line: string): string[] {
  return (line.match(/"\d+:\d+-\d+(?:[^"\\]|\\.)*"/g) ?? []).map((literal) => JSON.parse(literal) as string);
}
