// Compiled functions call each other directly and pass on `fuel`, the native stack that they may still use.
// One that has none left notes its call with `bounce` and returns UNWIND. Each caller then saves its live
// variables and returns UNWIND too, until `drive` makes the noted call on an empty stack.
import { budget, raiseBudget, swapBudget } from "./budget.ts";
import { tooDeep } from "./errors.ts";
import { findFrame, NO_FRAMES, reinstate, stack, swapStack, type Frame, type Stack } from "./frames.ts";
import { heapShare, memoryIsShort } from "./memory.ts";
import { maxDepth } from "./settings.ts";

export const UNWIND: unique symbol = Symbol();
export type Unwind = typeof UNWIND;

/** A compiled function: its arguments, then fuel. It gives its result or UNWIND. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler, not the type checker, matches arguments
export type Code = (...operands: any[]) => unknown;

/** The stack of the run that ended last, as an error left it. */
export let ended: Stack | undefined;
/** The frames of the unwinding under way lie in it from `savedStart` to `savedEnd`. */
let saved: unknown[] = [];
let savedStart = 0;
let savedEnd = 0;
/** The number of slots that have been saved since a frame last resumed. */
let descent = 0;
let next: Code;
/** Where the unwinding under way leads, if it is a jump, and the value that it takes there. */
let landing: Stack | undefined;
let carried: unknown;

/** Enough for the few frames that most unwindings save. */
const FEW_SLOTS = 16;

export function bounce(code: Code, ...operands: unknown[]): Unwind {
  next = operands.length === 0 ? code : (fuel: number) => code(...operands, fuel);
  return UNWIND;
}

/** Unwinds to give `value` to a continuation. The frames that are saved on the way are thrown away. */
export function jump(continuation: Stack, value: unknown): Unwind {
  landing = continuation;
  carried = value;
  return bounce(land);
}

function land(): unknown {
  const value = carried;
  reinstate(landing!);
  landing = carried = undefined;
  return value;
}

export function save(frame: Frame, ...values: unknown[]): Unwind {
  saved[savedEnd++] = frame;
  for (let index = 0; index < frame.size; index++) saved[savedEnd++] = values[index];
  stack.depth++;
  return UNWIND;
}

/** Forgets runs that were stopped from outside, which skips their `finally`. */
export function abandonRuns(): void {
  swapStack(NO_FRAMES);
  landing = undefined;
  endDescent();
}

/** Runs `start` to its end, on top of the frames of `continuation`. Runs may nest. */
export function drive(start: Code, continuation = NO_FRAMES): unknown {
  const outerStack = stack;
  const outerBudget = swapBudget();
  reinstate(continuation);
  ended = undefined;
  try {
    for (next = start; ; raiseBudget(2.5)) {
      // Frames may hold large values, so a filling heap is looked at more often.
      const fuel = Math.min(budget.words, heapShare > 0.1 ? 2000 : Infinity, maxDepth - stack.depth);
      budget.granted = fuel;
      const value = resumeAll(next(fuel), fuel);
      if (value !== UNWIND) return value;
      if (landing) endDescent();
      else if (savedEnd > savedStart) pushSaved();
    }
  } finally {
    endDescent();
    ended = swapStack(outerStack);
    swapBudget(outerBudget);
  }
}

/** Hands a result from frame to frame, until there are no more or one unwinds. */
function resumeAll(value: unknown, fuel: number): unknown {
  if (value !== UNWIND && descent > 0) endDescent();
  // In a loop this is quicker than a comparison with UNWIND.
  while (typeof value !== "symbol") {
    const top = stack;
    const { slots, end, below } = top;
    for (let index = top.index; index < end; index = top.index) {
      const { size, resume } = slots[index] as Frame;
      top.index = index + size + 1;
      top.depth--;
      if (size === 0) value = resume(value, fuel);
      else if (size === 1) value = resume(value, slots[index + 1], fuel);
      else if (size === 2) value = resume(value, slots[index + 1], slots[index + 2], fuel);
      else if (size === 3) value = resume(value, slots[index + 1], slots[index + 2], slots[index + 3], fuel);
      else value = resumeWide(resume, value, slots, index + 1, size, fuel);
      if (typeof value === "symbol") return value;
    }
    if (!below) break;
    reinstate(below, top.depth);
  }
  return value;
}

/** Spreading would cost several times as much as the call. */
function resumeWide(
  resume: Code,
  value: unknown,
  slots: unknown[],
  at: number,
  size: number,
  fuel: number,
): unknown {
  const a = slots[at],
    b = slots[at + 1],
    c = slots[at + 2],
    d = slots[at + 3];
  if (size === 4) return resume(value, a, b, c, d, fuel);
  if (size === 5) return resume(value, a, b, c, d, slots[at + 4], fuel);
  if (size === 6) return resume(value, a, b, c, d, slots[at + 4], slots[at + 5], fuel);
  if (size === 7) return resume(value, a, b, c, d, slots[at + 4], slots[at + 5], slots[at + 6], fuel);
  return resume(value, ...slots.slice(at, at + size), fuel);
}

function pushSaved(): void {
  const { slots, index, end, depth } = stack;
  let below: Stack | undefined = stack;
  // Frames that have resumed must not be kept alive by the few that have not.
  if (index === end) below = stack.below;
  else if (descent === 0 && index * 2 > end)
    below = { slots: slots.slice(index, end), index: 0, end: end - index, depth, below: stack.below };
  swapStack({ slots: saved, index: savedStart, end: savedEnd, depth, below });
  descent += savedEnd - savedStart;
  // The unwindings of a long descent share arrays that are too large for the collector to copy.
  if (savedEnd + 20_000 < saved.length) savedStart = savedEnd;
  else saveInto(descent > 250_000 ? 250_000 : FEW_SLOTS);
  if (depth > maxDepth || memoryIsShort(depth)) failTooDeep();
}

function saveInto(length: number): void {
  saved = new Array(length);
  savedStart = savedEnd = 0;
}

function endDescent(): void {
  descent = 0;
  if (savedEnd > 0 || saved.length !== FEW_SLOTS) saveInto(FEW_SLOTS);
}

/** Fails at the innermost of the user's calls among the frames that have just been saved, or else at any place. */
function failTooDeep(): void {
  const latest = { ...stack, below: undefined };
  findFrame(latest, ({ site }) => site && tooDeep(site));
  findFrame(latest, ({ near }) => near && tooDeep(near));
}
