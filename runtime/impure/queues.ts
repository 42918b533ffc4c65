// Stands in for a vector that the program uses only as a queue. V8's `shift` moves every item of a long array.
import type { Site } from "../settings.ts";
import { checkSize, emptyPop, positionIn } from "./vectors.ts";

/** It takes `push`, `pop` from either end, `[]`, `len`, a test of truth and a comparison with `[]`. */
export class Queue {
  /** Those before `head` have been popped. */
  declare items: unknown[];
  declare head: number;

  constructor(items: unknown[]) {
    this.items = items;
    this.head = 0;
  }

  get size(): number {
    return this.items.length - this.head;
  }

  enqueue(item: unknown, site: Site): void {
    checkSize(this.items.push(item) - this.head, site);
  }

  dequeue(isFirst: boolean, site: Site): unknown {
    if (this.size === 0) emptyPop(site);
    if (!isFirst) return this.items.pop();
    const item = this.items[this.head++];
    if (this.head >= FEWEST_DROPPED && this.head * 4 >= this.size) {
      this.items = this.asVector();
      this.head = 0;
    }
    return item;
  }

  peek(index: unknown, site: Site): unknown {
    return this.items[this.head + positionIn(this.size, index, site)];
  }

  pairWith(empty: unknown[]): [unknown[], unknown[]] | undefined {
    return this.size === 0 ? [empty, empty] : undefined;
  }

  asVector(): unknown[] {
    return this.items.slice(this.head);
  }
}

/** Popped items are let go of so many at a time, which makes the cost of moving the others constant for each. */
const FEWEST_DROPPED = 64;

export function queueOf(items: unknown[]): unknown {
  return new Queue(items);
}

/** For `--debug`, so that a debugger shows the vector. */
export function legibleQueue(items: unknown[]): unknown {
  return items;
}
