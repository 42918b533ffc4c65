// A function that calls itself at one place, and nothing else that is deep, never unwinds. Where its fuel ends,
// it goes on as a loop that keeps the values of its pending calls here.
import { budget, raiseBudget } from "./budget.ts";
import { checkLevels, UNCHECKED_LEVELS, withLevels } from "./levels.ts";
import { heapShare } from "./memory.ts";
import type { Site } from "./settings.ts";
import type { Code } from "./trampoline.ts";

interface HeapLoop {
  /** The number of values that each call keeps. No call's are ever split between two arrays. */
  readonly width: number;
  readonly site: Site;
  /** The older values, which have been moved out of `kept`. */
  readonly spilled: unknown[][];
  spilledCount: number;
}

/** The newest values. One array that is never replaced is the kind that V8 reaches most quickly. */
const kept: unknown[] = [];
/** The length at which to look at the depth and the heap again. */
let keptLimit = 0;
let running: HeapLoop | undefined;

export function keep(value: unknown): void {
  if (kept.length >= keptLimit) makeRoom(running!);
  kept.push(value);
}

export function takeBack(): unknown {
  return kept.pop();
}

export function isKeeping(): boolean {
  return kept.length > 0 || refill(running!);
}

function levelsOf({ spilledCount, width }: HeapLoop): number {
  return (spilledCount + kept.length) / width;
}

function makeRoom(loop: HeapLoop): void {
  checkLevels(levelsOf(loop), loop.site);
  if (kept.length > 16_000) spill(loop);
  keptLimit = kept.length + UNCHECKED_LEVELS * loop.width;
}

/** In several arrays, so that a loop that turns back and forth here does not move everything each time. */
function spill(loop: HeapLoop): void {
  const length = 8000 - (8000 % loop.width);
  for (let start = 0; start < kept.length; start += length)
    loop.spilled.push(kept.slice(start, start + length));
  loop.spilledCount += kept.length;
  switchLoop(loop);
}

function refill(loop: HeapLoop): boolean {
  for (const value of loop.spilled.pop() ?? []) kept.push(value);
  loop.spilledCount -= keptLimit = kept.length;
  return keptLimit > 0;
}

/** Empties `kept` for `loop` to use. With none, it lets go of the last loop, however that ended. */
export function switchLoop(loop?: HeapLoop): void {
  // Setting the length would free the array's storage.
  while (kept.length > 0) kept.pop();
  keptLimit = UNCHECKED_LEVELS * (loop?.width ?? 0);
  running = loop;
}

/** Makes the call at `site`, which has no fuel: with more if the budget has it, and otherwise as `asLoop`. */
export function goDeeper(
  code: Code,
  asLoop: Code,
  width: number,
  site: Site,
  ...operands: unknown[]
): unknown {
  const { granted } = budget;
  // Calls are quicker than a loop, but a probe for more stack pays only if that is needed again and again.
  if (budget.words === granted && ++budget.shortfalls > 4) raiseBudget(2);
  // Only the loop looks at the heap as it goes.
  if (budget.words === granted || heapShare > 0.1) return runLoop(asLoop, width, site, operands);
  budget.granted = budget.words;
  try {
    return code(...operands, budget.words - granted);
  } finally {
    budget.granted = granted;
  }
}

/** Loops nest only through JavaScript that has taken the place of a method, so the outer one's values are just copied. */
function runLoop(code: Code, width: number, site: Site, operands: unknown[]): unknown {
  const loop: HeapLoop = { width, site, spilled: [], spilledCount: 0 };
  const [outer, outerValues] = [running, kept.slice()];
  switchLoop(loop);
  try {
    return code(...operands);
  } catch (error) {
    throw withLevels(error, site, levelsOf(loop));
  } finally {
    switchLoop(outer);
    for (const value of outerValues) kept.push(value);
  }
}
