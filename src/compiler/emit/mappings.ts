// Encodes a source map as it grows.
import { SourceMapGenerator, type Mapping } from "source-map";
import type { Source, Span } from "../source/source.ts";
import type { SourceMap } from "./source-map.ts";

/** A point in the source. */
export type Place = Pick<Span, "source" | "start">;

/** A generator keeps an object for each mapping, which a large program cannot afford. So each gets so many. */
const BATCH = 2000;

export class Mappings {
  readonly #nameOf: (source: Source) => string;
  readonly #sources = new Map<Source, string>();
  readonly #batches: string[] = [];
  #generator = new SourceMapGenerator({ skipValidation: true });
  #count = 0;
  /** The line before the generator's second. Its first is a lead-in, which is cut off. */
  #lineBefore = 0;
  #line = 0;
  #last: Pick<Mapping, "source" | "original"> | undefined;
  #place: Place | undefined;

  constructor(nameOf: (source: Source) => string) {
    this.#nameOf = nameOf;
  }

  /** Places in the output must come in order, and lines count from 1. With no `place`, the text stands for nothing. */
  add(line: number, column: number, place: Place | undefined): void {
    // Node and Deno take a mapping to hold until the next, even over many lines. Other tools start each line afresh.
    const isSame = place?.start === this.#place?.start && place?.source === this.#place?.source;
    if (isSame && (!place || line === this.#line)) return;
    this.#place = place;
    if (++this.#count > BATCH && line > this.#line) this.#endBatch();
    this.#line = line;
    const generated = { line: line - this.#lineBefore + 1, column };
    if (!place) return this.#generator.addMapping({ generated } as Mapping);
    const { source, start } = place;
    if (!this.#sources.has(source)) this.#sources.set(source, String(this.#sources.size));
    const mapping = { generated, source: this.#sources.get(source)!, original: source.mapPosition(start) };
    this.#generator.addMapping((this.#last = mapping));
  }

  finish(): SourceMap {
    this.#endBatch();
    const sources = [...this.#sources.keys()];
    return {
      version: 3,
      sources: sources.map(this.#nameOf),
      sourcesContent: sources.map(({ text }) => text),
      names: [],
      // The first `;` ends a lead-in. Without a last one, Node misreads a segment that has no source.
      mappings: `${this.#batches.join("").slice(1)};`,
    };
  }

  #endBatch(): void {
    const { mappings } = this.#generator.toJSON();
    this.#batches.push(mappings.slice(mappings.indexOf(";")));
    this.#generator = new SourceMapGenerator({ skipValidation: true });
    [this.#count, this.#lineBefore] = [0, this.#line];
    if (!this.#last) return;
    // A segment is written as its difference from the last, so the lead-in numbers the sources and repeats that one.
    const { source: last, original } = this.#last;
    for (const [column, source] of [...this.#sources.values(), last].entries())
      this.#generator.addMapping({ generated: { line: 1, column }, source, original });
  }
}
