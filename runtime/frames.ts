// The calls that wait on the heap.
import type { Site } from "./settings.ts";
import type { Code } from "./trampoline.ts";

/** The rest of a function after one call. `resume` takes that call's result, `size` saved values, then fuel. */
export interface Frame {
  site?: Site;
  /** For a frame that no chain shows: where to report that it is one too many. */
  near?: Site | undefined;
  size: number;
  resume: Code;
}

/**
 * The frames of one unwinding lie in `slots` from `index` to `end`, innermost first, each before its values.
 * Those slots never change and only the top Stack advances, so a shallow copy of it is a continuation.
 */
export interface Stack {
  slots: unknown[];
  index: number;
  end: number;
  depth: number;
  below: Stack | undefined;
}

export const NO_FRAMES: Stack = { slots: [], index: 0, end: 0, depth: 0, below: undefined };

export let stack: Stack = NO_FRAMES;

/** Gives the stack that was in use. */
export function swapStack(next: Stack): Stack {
  const outer = stack;
  stack = next;
  return outer;
}

/** A spread would give the copy another hidden class. */
export function copyOfStack({ slots, index, end, depth, below }: Stack, newDepth = depth): Stack {
  return { slots, index, end, depth: newDepth, below };
}

/**
 * Makes a copy of a stack the rest of the run. Besides the trampoline itself, only a step that `bounce` noted may
 * do so, since that has no native frames under it.
 */
export function reinstate(continuation: Stack, depth?: number): void {
  stack = copyOfStack(continuation, depth);
}

/** What lies under the innermost frame that passes a test. */
export function findFrame(top: Stack, test: (frame: Frame) => unknown): Stack | undefined {
  let { depth } = top;
  for (let part: Stack | undefined = top; part; part = part.below) {
    for (let { index } = part; index < part.end;) {
      const frame = part.slots[index] as Frame;
      index += frame.size + 1;
      depth--;
      if (test(frame)) return { ...part, index, depth };
    }
  }
  return undefined;
}
