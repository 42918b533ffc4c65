// The calls of the user's functions that are under way. Each only points outwards, so a continuation can hold on
// to them, and a tail call lets go of the one before.
import type { Site } from "../settings.ts";
import type { Invocation } from "./glimpse.ts";

export interface ActiveCall extends Invocation {
  readonly depth: number;
  /** Any calls that lie between the two were just like this one, but for their arguments. */
  outer: ActiveCall;
  /** Where its caller waits. */
  readonly site: Site | undefined;
  /** No instrumented code waits for it, as when the runtime calls back, so it must report its own result. */
  readonly isLoose: boolean;
  /** How many levels of the trace are open, its own included. */
  levels: number;
}

export const TOP_LEVEL = { name: "top level", depth: 0, levels: 0 } as ActiveCall;

/** The next call outwards, passing over repeats of this one as far as `depth`. */
export function callerOf(call: ActiveCall, depth = call.depth - 1): ActiveCall {
  const { name, pattern, outer, site, isLoose, levels } = call;
  return depth <= outer.depth
    ? outer
    : { name, pattern, values: UNKNOWN_VALUES, depth, outer, site, isLoose, levels };
}

export function hasLevel(call: ActiveCall): boolean {
  return call.levels > call.outer.levels;
}

const UNKNOWN_VALUES: unknown[] = [];

/** How many of the innermost calls, and of the outermost, keep all their arguments. */
const NEAR = 100;
/** The depth from which a call keeps none. */
const FAR = 10_000;

/**
 * Keeps a deep recursion's record small. Numbers cost little, but the program may be done with other arguments,
 * and copies of a list could add up to any size.
 */
export function forgetOuterCalls(innermost: ActiveCall): void {
  if (innermost.depth % NEAR !== 0) return;
  for (let call = innermost; call.depth > Math.max(NEAR, innermost.depth - 2 * NEAR); call = call.outer) {
    if (call.depth > innermost.depth - NEAR) continue;
    if (call.depth < FAR)
      call.values = call.values.map((value) => (typeof value === "number" ? value : undefined));
    else {
      call.values = UNKNOWN_VALUES;
      while (call.outer.depth >= FAR && isRepeat(call, call.outer)) call.outer = call.outer.outer;
    }
  }
}

function isRepeat(call: ActiveCall, outer: ActiveCall): boolean {
  const isAlike = call.name === outer.name && call.site === outer.site && call.isLoose === outer.isLoose;
  return isAlike && call.levels === outer.outer.levels;
}
