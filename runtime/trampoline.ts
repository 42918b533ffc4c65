// Compiled functions call each other directly and pass on `fuel`, the native stack that they may still use.
// One that has none left notes its call with `bounce` and returns UNWIND. Each caller then saves its live
// variables and returns UNWIND too, until `drive` makes the noted call on an empty stack.
import { failTooDeep } from "./errors.ts";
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
  below: Stack | undefined;
}

export let stack: Stack = { slots: [], index: 0, depth: 0, below: undefined };
/** The stack of the run that ended last, as an error left it. */
export let ended: Stack | undefined;
/** The frames of the unwinding under way are its first `savedCount` slots. */
const saved: unknown[] = [];
let savedCount = 0;
let next: Code;

export function bounce(code: Code, ...operands: unknown[]): Unwind {
  next = (fuel: number) => code(...operands, fuel);
  return UNWIND;
}

export function save(frame: Frame, ...values: unknown[]): Unwind {
  saved[savedCount++] = frame;
  for (let index = 0; index < frame.size; index++) saved[savedCount++] = values[index];
  stack.depth++;
  return UNWIND;
}

/**
 * Makes a copy of `part` the rest of the run. Besides the trampoline itself, only a step that `bounce` noted may
 * do so, since that has no native frames under it.
 */
export function reinstate(part: Partial<Stack>, depth = part.depth ?? 0): void {
  stack = { slots: part.slots ?? [], index: part.index ?? 0, depth, below: part.below };
}

/** Forgets runs that were stopped from outside, which skips their `finally`. */
export function abandonRuns(): void {
  reinstate({});
  savedCount = 0;
}

/** Runs `start` to its end, on top of the frames of `continuation`. Runs may nest. */
export function drive(start: Code, continuation: Partial<Stack> = {}): unknown {
  const outer = stack;
  reinstate(continuation);
  ended = undefined;
  // The caller may be deep in its own stack, so the budget starts small and grows while there is room.
  let budget = stackBudget >> 6;
  let ceiling = stackBudget;
  try {
    for (next = start; ;) {
      // Frames may hold large values, so a filling heap is looked at more often.
      const fuel = Math.min(budget, heapShare > 0.1 ? 2000 : budget, maxDepth - stack.depth);
      const value = resumeAll(next(fuel), fuel);
      if (value !== UNWIND) return value;
      if (savedCount > 0) pushSaved();
      if (budget < ceiling && stackHolds(budget * 2.5 + 8000)) budget *= 2;
      else ceiling = budget;
    }
  } finally {
    ended = stack;
    stack = outer;
  }
}

/** Hands a result from frame to frame, until there are no more or one unwinds. */
function resumeAll(value: unknown, fuel: number): unknown {
  while (value !== UNWIND) {
    const { slots, index, below } = stack;
    if (index < slots.length) {
      const { size, resume } = slots[index] as Frame;
      stack.index += size + 1;
      stack.depth--;
      if (size === 0) value = resume(value, fuel);
      else if (size === 1) value = resume(value, slots[index + 1], fuel);
      else if (size === 2) value = resume(value, slots[index + 1], slots[index + 2], fuel);
      else value = resume(value, ...slots.slice(index + 1, stack.index), fuel);
    } else if (below) reinstate(below, stack.depth);
    else break;
  }
  return value;
}

function pushSaved(): void {
  const { slots, index, depth } = stack;
  let below: Stack | undefined = stack;
  // Frames that have resumed must not be kept alive by the few that have not.
  if (index === slots.length) below = stack.below;
  else if (index * 2 > slots.length) below = { ...stack, slots: slots.slice(index), index: 0 };
  reinstate({ slots: saved.slice(0, savedCount), below }, depth);
  saved.fill(0, 0, savedCount);
  savedCount = 0;
  if (depth > maxDepth || memoryIsShort(depth)) failTooDeep();
}
