// Where each Babel node of one function comes from, for the source map.
import type * as t from "@babel/types";
import type { Span } from "../source/source.ts";
import type { Place } from "./mappings.ts";

/** A place that is undefined stands for nothing in the source, and debuggers step over it. */
export interface Origin {
  readonly span: Span | undefined;
  /** The origins of the node's parts are those from this index up to its own. */
  readonly firstPart: number;
  /** What its first token stands for, and what the text after it does. */
  start: Place | undefined;
  readonly within: Place | undefined;
  /** For a stretch of code that a coverage tool counts: its last character, and the point just past that. */
  ending?: { readonly last: Place | undefined; readonly next: Place | undefined };
}

/** Babel is given the index of an origin as a line, and one of these as a column. */
export const Mark = { start: 0, closingBracket: 1, after: 2 } as const;

export class Origins {
  /** Lines count from 1. */
  readonly all: Origin[] = [{ span: undefined, firstPart: 0, start: undefined, within: undefined }];
  #around: Span | undefined;
  /** False where there will be no source map. */
  readonly isWanted: boolean;

  constructor(isWanted: boolean) {
    this.isWanted = isWanted;
  }

  at<Node extends t.Node>(span: Span | undefined, emit: () => Node): Node {
    if (!this.isWanted) return emit();
    const [within, firstPart] = [this.#around, this.all.length];
    this.#around = span;
    const node = emit();
    this.#around = within;
    // A primitive may give back its operand.
    if (node.loc) return node;
    const line = this.all.push({ span, firstPart, start: span, within }) - 1;
    node.loc = {
      start: { line, column: Mark.start, index: 0 },
      end: { line, column: Mark.after, index: 0 },
      filename: "origins",
      identifierName: undefined,
    };
    return node;
  }

  /** A node that has no origin yet is given one. */
  of(node: t.Node): Origin {
    return this.all[this.at(undefined, () => node).loc!.start.line]!;
  }

  /** The indices of the first and last origins in a node. */
  stretchOf({ loc }: t.Node): readonly [from: number, to: number] {
    return loc ? [this.all[loc.start.line]!.firstPart, loc.start.line] : [Infinity, 0];
  }
}
