// Prints a module piece by piece, so that no more than one function's AST exists at a time.
import type * as t from "@babel/types";
import type { Listing } from "../../../runtime/settings.ts";
import type { Source } from "../source/source.ts";
import { BabelPrinter, FORMAT } from "./babel-printer.ts";
import { Mappings } from "./mappings.ts";
import type { Origin } from "./origins.ts";
import { Segments, type Mark } from "./segments.ts";
import type { SourceMap } from "./source-map.ts";

const LINE_BREAK = 10;

const SITE = /^\d+:\d+-\d+/;

export interface Written {
  /** Together they are the code. */
  readonly pieces: readonly string[];
  readonly map: SourceMap | undefined;
}

export class Writer extends BabelPrinter<Origin> {
  readonly calls: Listing["calls"] = {};
  readonly #pieces: string[] = [];
  /** The number of lines that Babel has not counted. */
  #skipped: number;
  readonly #segments: Segments | undefined;
  /** The strings on this line so far, and the site of its call. */
  readonly #strings: string[] = [];
  #call: string | undefined;

  /** With no `mapName`, no source map is made. */
  constructor(firstLine: number, mapName: ((source: Source) => string) | undefined) {
    super(FORMAT, null);
    this.#skipped = firstLine - 1;
    this.#segments = mapName && new Segments(new Mappings(mapName));
  }

  /** The number of the next line to be written. */
  get line(): number {
    return this.#skipped + this._buf.getCurrentLine();
  }

  get hasMap(): boolean {
    return this.#segments !== undefined;
  }

  waiting(statement: t.Statement, site: string): t.Statement {
    statement.extra = { site };
    return statement;
  }

  text(text: string): void {
    this.#segments?.skipLine(this.line);
    if (text !== "") this.#pieces.push(text);
    this.#pieces.push("\n");
    this.#skipped++;
    for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) this.#skipped++;
  }

  statement(statement: t.Statement): void {
    this.print(statement);
    this._newline();
    const buffer = this._buf;
    const text = buffer._buf + buffer._str;
    // The test is always true. It is there to read the text, which V8 holds as a tree ten times its size until then.
    if (text.endsWith("\n")) this.#pieces.push(text);
    buffer._buf = buffer._str = "";
  }

  finish(): Written {
    return { pieces: this.#pieces, map: this.#segments?.finish() };
  }

  override print(node: t.Node | null, staysOnLine?: boolean, resetsContext?: boolean): void {
    if (!node) return;
    const { type } = node;
    // Half of all nodes are these, and none needs brackets.
    if (type === "Identifier" && !node.loc) return this.word(node.name);
    if (type === "StringLiteral") this.#strings.push(node.value);
    const mayCall = type === "ExpressionStatement" || type === "VariableDeclaration";
    const call = mayCall ? (node.extra?.site as string | undefined) : undefined;
    this.#call ??= call;
    super.print(node, staysOnLine, resetsContext);
    // It has several lines if an operand holds a function.
    this.#call ??= call;
  }

  override exactSource(origin: Origin | null | undefined, print: () => void): void {
    if (!origin) return print();
    this.#mark(origin, "start");
    print();
    this.#mark(origin, "after");
  }

  override sourceWithOffset(_: "end", origin: Origin | null | undefined): void {
    if (origin) this.#mark(origin, "closingBracket");
  }

  override _newline(): void {
    const strings = this.#strings;
    if (this.#call) this.calls[this.line] = [this.#call, ...strings.filter((text) => SITE.test(text))];
    this.#call = undefined;
    while (strings.length > 0) strings.pop();
    this.#segments?.endLine(this.line, this._buf.getCurrentColumn());
    super._newline();
  }

  #mark(origin: Origin, mark: Mark): void {
    const isFirst = this.endsWith(LINE_BREAK);
    const column = isFirst ? this._shouldIndent() : this._buf.getCurrentColumn();
    this.#segments?.mark(origin, mark, column, isFirst);
  }
}
