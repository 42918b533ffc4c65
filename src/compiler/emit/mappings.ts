// Encodes a source map as it grows. `SourceMapGenerator` keeps an object a mapping, which a large program cannot afford.
import { encode } from "source-map/lib/base64-vlq.js";
import type { Source, Span } from "../source/source.ts";
import type { SourceMap } from "./source-map.ts";

export class Mappings {
  readonly #nameOf: (source: Source) => string;
  readonly #sources = new Map<Source, number>();
  readonly #lines: string[] = [];
  #segments: string[] = [];
  /** The fields of the last segment. Each is written as its difference from that. */
  #previous = [0, 0, 0, 0];

  constructor(nameOf: (source: Source) => string) {
    this.#nameOf = nameOf;
  }

  /** Places in the output must come in order. Lines count from 1. */
  add(line: number, column: number, { source, start }: Span): void {
    while (this.#lines.length < line - 1) this.#endLine();
    if (!this.#sources.has(source)) this.#sources.set(source, this.#sources.size);
    const original = source.mapPosition(start);
    const fields = [column, this.#sources.get(source)!, original.line - 1, original.column];
    this.#segments.push(
      fields.reduce((text, field, index) => text + encode(field - this.#previous[index]!), ""),
    );
    this.#previous = fields;
  }

  finish(): SourceMap {
    this.#endLine();
    // A segment with no source, or tools would take the runtime for part of the last line that has one.
    this.#lines.push(encode(0));
    const sources = [...this.#sources.keys()];
    const sourcesContent = sources.map(({ text }) => text);
    return {
      version: 3,
      sources: sources.map(this.#nameOf),
      sourcesContent,
      names: [],
      mappings: this.#lines.join(";"),
    };
  }

  #endLine(): void {
    this.#lines.push(this.#segments.join(","));
    this.#segments = [];
    this.#previous[0] = 0;
  }
}
