// Prints a module piece by piece, so that no more than one function's AST exists at a time.
import { generate } from "@babel/generator";
import * as t from "@babel/types";
import type { Listing } from "../../../runtime/settings.ts";
import type { Source, Span } from "../source/source.ts";
import { Mappings } from "./mappings.ts";
import type { SourceMap } from "./source-map.ts";

/** Babel's `decodedMap`, which its type declarations leave out: for each line, its segments. */
type Segments = [column: number, source?: number, line?: number, originalColumn?: number][][];

/** Where a node comes from, and where the text after it does. */
interface Origin {
  readonly span: Span;
  readonly within: Span;
}

/** The column of a node's end. Babel marks a closing bracket one column before that. */
const PAST_THE_END = 2;

/** A trailing comment that tells which line a statement landed on. No line of code can end so. */
const MARK = / ?\/\/ #(\d+)$/;

export class Writer {
  readonly calls: Listing["calls"] = {};
  readonly #chunks: string[] = [];
  readonly #origins: Origin[] = [];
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

  /** Babel is given the index of the origin as a line, and the real place is put back afterwards. */
  located<Node extends t.Node>(node: Node, span: Span, within: Span): Node {
    if (!this.#map || node.loc) return node;
    const line = this.#origins.push({ span, within });
    const [start, end] = [
      { line, column: 0, index: 0 },
      { line, column: PAST_THE_END, index: 0 },
    ];
    node.loc = { start, end, filename: "origins", identifierName: undefined };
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
    if (this.#map)
      this.#addMappings((result as unknown as { decodedMap: { mappings: Segments } }).decodedMap.mappings);
    const lines = result.code.split("\n").map((line, index) => {
      const mark = MARK.exec(line.slice(-16));
      if (mark) this.calls[this.#line + index] = [this.#marked[Number(mark[1])]!, ...sitesOn(line)];
      return mark ? line.slice(0, -mark[0].length) : line;
    });
    this.#marked.length = this.#origins.length = 0;
    this.text(lines.join("\n"));
  }

  finish(): { code: string; map: SourceMap | undefined } {
    return { code: `${this.#chunks.join("\n")}\n`, map: this.#map?.finish() };
  }

  #addMappings(lines: Segments): void {
    for (const [index, segments] of lines.entries()) {
      let previous: Span | undefined;
      for (const [column, , originIndex, originColumn] of segments) {
        const origin = this.#origins[originIndex ?? -1];
        // A line that only closes a block stands for nothing in the source.
        const span: Span | undefined =
          originColumn === PAST_THE_END ? previous && origin?.within : origin?.span;
        if (!span || (span.start === previous?.start && span.source === previous.source)) continue;
        this.#map!.add(this.#line + index, column, (previous = span));
      }
    }
  }
}

function sitesOn(line: string): string[] {
  return (line.match(/"\d+:\d+-\d+(?:[^"\\]|\\.)*"/g) ?? []).map((literal) => JSON.parse(literal) as string);
}
