// Where each Babel node of one function comes from, for the source map.
import type * as t from "@babel/types";
import type { Span } from "../source/source.ts";
import type { Place } from "./mappings.ts";

/** A place that is undefined stands for nothing in the source, and debuggers step over it. */
export interface Origin {
  readonly span: Span | undefined;
  /** Its place among the function's origins. Those of the node's parts go from `firstPart` up to it. */
  readonly index: number;
  readonly firstPart: number;
  /** What its first token stands for, and what the text after it does. */
  start: Place | undefined;
  readonly within: Place | undefined;
  ending: Ending | undefined;
}

/** Of a stretch of code that a coverage tool counts. */
interface Ending {
  /** Its last character, and the point just past that. */
  readonly last: Place | undefined;
  readonly next: Place | undefined;
  /** A statement that stands for a block has no bracket, and ends with its line. */
  readonly isLone: boolean;
}

/** Babel hands a node's `loc` to the Writer unread, so that can be its origin. */
type Located = { loc?: Origin | null };

export function originOf(node: t.Node): Origin | null | undefined {
  return (node as Located).loc;
}

export class Origins {
  readonly all: Origin[] = [];
  #around: Span | undefined;
  /** False where there will be no source map. */
  readonly isWanted: boolean;

  constructor(isWanted: boolean) {
    this.isWanted = isWanted;
  }

  at<Node extends t.Node>(span: Span | undefined, emit: () => Node): Node {
    if (!this.isWanted) return emit();
    const within = this.#around;
    const firstPart = this.all.length;
    this.#around = span;
    const node = emit();
    this.#around = within;
    // A primitive may give back its operand.
    if (!node.loc) this.#add(node, span, firstPart);
    return node;
  }

  /** A node that has no origin yet is given one. */
  of(node: t.Node): Origin {
    return originOf(node) ?? this.#add(node, undefined, this.all.length);
  }

  #add(node: t.Node, span: Span | undefined, firstPart: number): Origin {
    const index = this.all.length;
    const origin: Origin = { span, index, firstPart, start: span, within: this.#around, ending: undefined };
    this.all.push(origin);
    return ((node as Located).loc = origin);
  }
}
