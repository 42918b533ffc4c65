// Prints a module piece by piece, so that no more than one function's AST exists at a time.
import { generate } from "@babel/generator";
import * as t from "@babel/types";
import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import type { Source, Span } from "../source/source.ts";
import type { SourceMap } from "./source-map.ts";

/** Babel's `rawMappings`, which its type declarations leave out. */
interface RawMapping {
  generated: { line: number; column: number };
  original?: { line: number; column: number };
  source?: string;
}

/** A trailing comment that tells which line a statement landed on. No line of code can end so. */
const MARK = / ?\/\/ #(\d+)$/;

export class Writer {
  /** The site of the waiting call on each line that has one. */
  readonly calls: Record<number, string> = {};
  /** Every file that a place in the output lies in, with its name in the source map. */
  readonly #sources = new Map<Source, string>();
  readonly #chunks: string[] = [];
  readonly #marked: string[] = [];
  readonly #map: SourceMapGenerator | undefined;
  readonly #mapName: ((source: Source) => string) | undefined;
  #line: number;

  /** With no `mapName`, no source map is made. */
  constructor(firstLine: number, mapName: ((source: Source) => string) | undefined) {
    this.#line = firstLine;
    this.#mapName = mapName;
    this.#map = mapName && new SourceMapGenerator({ skipValidation: true });
  }

  /** The number of the next line to be written. */
  get line(): number {
    return this.#line;
  }

  located<Node extends t.Node>(node: Node, { source, start }: Span): Node {
    if (!this.#mapName || node.loc) return node;
    if (!this.#sources.has(source)) this.#sources.set(source, this.#mapName(source));
    const position = { ...source.mapPosition(start), index: start };
    node.loc = {
      start: position,
      end: position,
      filename: this.#sources.get(source)!,
      identifierName: undefined,
    };
    return node;
  }

  waiting(statement: t.Statement, site: string): t.Statement {
    return t.addComment(statement, "trailing", ` #${this.#marked.push(site) - 1}`, true);
  }

  text(text: string): void {
    this.#chunks.push(text);
    this.#line += text.split("\n").length;
  }

  statement(statement: t.Statement): void {
    const result = generate(statement, { sourceMaps: !!this.#map, sourceFileName: "" });
    if (this.#map) this.#addMappings((result as unknown as { rawMappings: RawMapping[] }).rawMappings);
    const lines = result.code.split("\n").map((line, index) => {
      const mark = MARK.exec(line.slice(-16));
      if (mark) this.calls[this.#line + index] = this.#marked[Number(mark[1])]!;
      return mark ? line.slice(0, -mark[0].length) : line;
    });
    this.#marked.length = 0;
    this.text(lines.join("\n"));
  }

  finish(): { code: string; map: SourceMap | undefined } {
    const code = `${this.#chunks.join("\n")}\n`;
    if (!this.#map) return { code, map: undefined };
    const { sources, mappings } = this.#map.toJSON();
    const texts = new Map([...this.#sources].map(([source, name]) => [name, source.text]));
    const sourcesContent = sources.map((name) => texts.get(name)!);
    return { code, map: { version: 3, sources, sourcesContent, names: [], mappings } };
  }

  #addMappings(mappings: readonly RawMapping[]): void {
    let previous: RawMapping | undefined;
    for (const mapping of mappings) {
      const { generated, original, source } = mapping;
      if (!original || !source) continue;
      const isRepeat =
        previous?.generated.line === generated.line &&
        previous.original!.line === original.line &&
        previous.original!.column === original.column;
      const shifted = { line: generated.line + this.#line - 1, column: generated.column };
      if (!isRepeat) this.#map!.addMapping({ generated: shifted, original, source });
      previous = mapping;
    }
  }
}
