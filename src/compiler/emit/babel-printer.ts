// The class behind @babel/generator's `generate`. That function tells where it has put things only by a source map
// of its own, which takes longer to make than the code. These members are private, so the version is pinned.
// @ts-expect-error The package declares no types for it.
import printerModule from "@babel/generator/lib/printer.js";
import type * as t from "@babel/types";

/** The members that a subclass uses. `Location` is whatever the nodes hold as their `loc`. */
export interface BabelPrinter<Location> {
  readonly _buf: {
    /** The text so far is these two. */
    _buf: string;
    _str: string;
    getCurrentLine(): number;
    getCurrentColumn(): number;
  };
  /** The indentation that is due, if the line is still empty. */
  _shouldIndent(): number;
  _newline(): void;
  endsWith(character: number): boolean;
  word(text: string): void;
  print(node: t.Node | null, staysOnLine?: boolean, resetsContext?: boolean): void;
  /** Stands around the printing of each node, inside any brackets that it needs. */
  exactSource(location: Location | null | undefined, print: () => void): void;
  /** Comes just before a node's closing bracket. */
  sourceWithOffset(end: "end", location: Location | null | undefined): void;
}

export const BabelPrinter = printerModule.default as new <Location>(
  format: object,
  map: null,
) => BabelPrinter<Location>;

/** As `generate` has it by default. */
export const FORMAT = { indent: { style: "  " }, jsescOption: { quotes: "double", wrap: true } };
