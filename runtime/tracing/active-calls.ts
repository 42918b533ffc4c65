// The calls of the user's functions that are under way. Each only points outwards, so a continuation can hold on
// to them, and a tail call lets go of the one before.
import type { Site } from "../settings.ts";
import type { Invocation } from "./glimpse.ts";

export interface ActiveCall extends Invocation {
  readonly depth: number;
  outer: ActiveCall;
  /** For each call that lies between the two, outermost first, a character: its place in `callKinds`. */
  between: string;
  /** Where its caller waits. */
  readonly site: Site | undefined;
  /** No instrumented code waits for it, as when the runtime calls back, so it must report its own result. */
  readonly isLoose: boolean;
  /** How many levels of the trace are open, its own included. */
  levels: number;
}

export const TOP_LEVEL = { name: "top level", depth: 0, levels: 0 } as ActiveCall;

/** All that is kept of a call far down. A program has few of them. */
const callKinds: Pick<ActiveCall, "name" | "pattern" | "site" | "isLoose">[] = [];

export function callerOf(call: ActiveCall): ActiveCall {
  const { outer, between } = call;
  const depth = call.depth - 1;
  if (depth === outer.depth) return outer;
  const { name, pattern, site, isLoose } = callKinds[between.charCodeAt(depth - outer.depth - 1)]!;
  return {
    name,
    pattern,
    values: UNKNOWN_VALUES,
    depth,
    outer,
    between,
    site,
    isLoose,
    levels: outer.levels,
  };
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
  const floor = Math.max(NEAR, innermost.depth - 2 * NEAR);
  for (let call = innermost; call.depth > floor; call = call.outer) {
    if (call.depth > innermost.depth - NEAR) continue;
    if (call.depth < FAR)
      call.values = call.values.map((value) => (typeof value === "number" ? value : undefined));
    else {
      call.values = UNKNOWN_VALUES;
      if (call.outer.depth > floor) absorbCallers(call, floor);
    }
  }
}

/** A call that the trace shows keeps its own record. */
function absorbCallers(call: ActiveCall, floor: number): void {
  const kinds: number[] = [];
  let outer = callerOf(call);
  for (; outer.depth > floor && !hasLevel(outer); outer = callerOf(outer)) kinds.push(kindOf(outer));
  call.outer = outer;
  call.between = String.fromCharCode(...kinds.reverse());
}

function kindOf({ name, pattern, site, isLoose }: ActiveCall): number {
  const known = callKinds.findIndex(
    (kind) =>
      kind.site === site && kind.name === name && kind.pattern === pattern && kind.isLoose === isLoose,
  );
  return known >= 0 ? known : callKinds.push({ name, pattern, site, isLoose }) - 1;
}
