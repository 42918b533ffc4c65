// Compiled functions call each other directly and pass on `fuel`, the native stack that they may still use.
// One that has none left notes its call with `bounce` and returns UNWIND. Each caller then saves its live
// variables and returns UNWIND too, until `drive` makes the noted call on an empty stack.
import { fail } from "./errors.ts";
import { heapShare, memoryIsShort, stackHolds } from "./memory.ts";
import { maxDepth, stackBudget, type Site } from "./settings.ts";

export const UNWIND: unique symbol = Symbol();
export type Unwind = typeof UNWIND;

/** A compiled function: its arguments, then fuel. It gives its result or UNWIND. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler, not the type checker, matches arguments
export type Code = (...operands: any[]) => unknown;

/** The rest of a function after one call. `resume` takes that call's result, `size` saved values, then fuel. */
export interface Frame {
  site?: Site;
  /** For a frame of the runtime's own, which no chain shows: where to report that it is one too many. */
  near?: Site;
  size: number;
  resume: Code;
}

/**
 * The calls that wait on the heap. `slots` holds those of one unwinding, innermost first, each frame before
 * its values. Slots never change and only the top Stack advances, so a shallow copy of it is a continuation.
 */
export interface Stack {
  slots: unknown[];
  index: number;
  depth: number;
  below?: Stack | undefined;
}

export let stack: Stack = { slots: [], index: 0, depth: 0 };
/** The stack of the run that ended last, as an error left it. */
export let ended: Stack;
let saved: unknown[] = [];
let next: Code;

export function bounce(code: Code, ...operands: unknown[]): Unwind {
  next = (fuel: number) => code(...operands, fuel);
  return UNWIND;
}

export function save(frame: Frame, ...values: unknown[]): Unwind {
  saved.push(frame, ...values);
  stack.depth++;
  return UNWIND;
}

/** Replaces the rest of the run. Only a step that `bounce` noted, with no native frames under it, may do so. */
export function reinstate(continuation: Stack): void {
  stack = { ...continuation };
}

/** Forgets runs that were stopped from outside, which skips their `finally`. */
export function abandonRuns(): void {
  stack = { slots: [], index: 0, depth: 0 };
  saved = [];
}

/** Runs `start` to its end, on top of the frames of `continuation`. Runs may nest. */
export function drive(start: Code, continuation?: Stack): unknown {
  const outer = stack;
  stack = { slots: [], index: 0, depth: 0, ...continuation };
  // The caller may be deep in its own stack, so the budget starts small and grows while there is room.
  let budget = stackBudget >> 6;
  let ceiling = stackBudget;
  let fuel = Math.min(budget, maxDepth - stack.depth);
  try {
    let value = start(fuel);
    for (;;) {
      const { slots, index, below } = stack;
      if (value === UNWIND) {
        if (saved.length > 0) pushSaved();
        if (budget < ceiling && stackHolds(budget * 2.5 + 8000)) budget *= 2;
        else ceiling = budget;
        // Frames may hold large values, so a filling heap is looked at more often.
        fuel = Math.min(budget, heapShare > 0.1 ? 2000 : budget, maxDepth - stack.depth);
        value = next(fuel);
      } else if (index < slots.length) {
        const { size, resume } = slots[index] as Frame;
        stack.index += size + 1;
        stack.depth--;
        if (size === 0) value = resume(value, fuel);
        else if (size === 1) value = resume(value, slots[index + 1], fuel);
        else if (size === 2) value = resume(value, slots[index + 1], slots[index + 2], fuel);
        else value = resume(value, ...slots.slice(index + 1, stack.index), fuel);
      } else if (below) stack = { ...below, depth: stack.depth };
      else return value;
    }
  } finally {
    ended = stack;
    stack = outer;
  }
}

function pushSaved(): void {
  const { slots, index, depth } = stack;
  let below: Stack | undefined = stack;
  // Frames that have resumed must not be kept alive by the few that have not.
  if (index === slots.length) below = stack.below;
  else if (index * 2 > slots.length) below = { ...stack, slots: slots.slice(index), index: 0 };
  stack = { slots: saved.slice(), index: 0, depth, below };
  saved = [];
  if (depth <= maxDepth && !memoryIsShort(depth)) return;
  while (stack.index < stack.slots.length) {
    const frame = stack.slots[stack.index] as Frame;
    const site = frame.site ?? frame.near;
    stack.index += frame.size + 1;
    if (site) fail(site, "recursion too deep", "Does every path reach a case that stops?", "RecursionError");
  }
  stack.index = 0;
}
