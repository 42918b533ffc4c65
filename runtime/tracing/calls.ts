// What an instrumented program calls, to keep track of its innermost call.
import { explainThrown } from "../hooks.ts";
import { watching, type Site } from "../settings.ts";
import { callerOf, forgetOuterCalls, TOP_LEVEL, type ActiveCall } from "./active-calls.ts";
import type { Departure } from "./events.ts";
import { countStep } from "./steps.ts";
import { traceCall, traceLeave, traceReturn } from "./trace.ts";

export let innermost: ActiveCall = TOP_LEVEL;

/** For each thing thrown, the call that it came from. */
export const throwers = new WeakMap<object, ActiveCall>();

/** How the next function to be entered is being called, and from where. */
let manner: "awaited" | "tail" | "loose" = "loose";
let callSite: Site | undefined;

/** Comes ahead of a call that is waited for. It gives the depth, for `afterCall`. */
export function beforeCall(): number {
  forgetCall();
  return innermost.depth;
}

function forgetCall(): void {
  manner = "loose";
  callSite = undefined;
}

/** Comes once the arguments are ready. A library function's tail call has no manner but the one it was called in. */
export function makeCall(how: typeof manner | undefined, site: Site | undefined): void {
  if (site) countStep(site);
  manner = how ?? manner;
  callSite = site;
}

export function enterCall(name: string, pattern: string, values: unknown[], ownSite: Site): void {
  // A REPL instruments its entries before it is known whether they will be traced.
  if (!watching.trace && watching.maxSteps === undefined) return;
  if (!callSite) countStep(ownSite);
  const from = manner === "loose" ? (callSite ?? ownSite) : callSite;
  const { depth, site, isLoose, levels } = innermost;
  if (manner === "tail" && depth > 0) {
    const outer = callerOf(innermost);
    innermost = { name, pattern, values, depth, outer, between: "", site, isLoose, levels };
  } else {
    const isLoose = manner === "loose";
    innermost = {
      name,
      pattern,
      values,
      depth: depth + 1,
      outer: innermost,
      between: "",
      site: from,
      isLoose,
      levels,
    };
    forgetOuterCalls(innermost);
  }
  forgetCall();
  traceCall("call", innermost, from);
}

export function leaveCall(result: unknown): unknown {
  if (innermost.isLoose) returnTo(innermost.depth - 1, result);
  return result;
}

/** The outcome is a result or, where a handler made the call, what was thrown. */
export function afterCall(depth: number, outcome: unknown): unknown {
  const departure = typeof outcome === "object" && explainThrown(outcome);
  if (departure) throwTo(depth, outcome!, departure);
  else returnTo(depth, outcome);
  forgetCall();
  return outcome;
}

function returnTo(depth: number, result: unknown): void {
  for (; innermost.depth > depth; innermost = callerOf(innermost)) traceReturn(innermost, result);
}

export function throwTo(depth: number, thrown: object, departure: Departure): void {
  if (!throwers.has(thrown)) throwers.set(thrown, innermost);
  for (; innermost.depth > depth; innermost = callerOf(innermost)) traceLeave(innermost, departure);
}

/** Leaves the calls that do not lead to `target`, and goes back into those that do. */
export function moveTo(target: ActiveCall, departure: Departure): void {
  const resumed: ActiveCall[] = [];
  while (innermost !== target) {
    if (innermost.depth >= target.depth) {
      traceLeave(innermost, departure);
      innermost = innermost.outer;
    } else {
      resumed.push(target);
      target = target.outer;
    }
  }
  for (const call of resumed.reverse()) {
    call.levels = call.outer.levels;
    traceCall("resume", (innermost = call), call.site);
  }
}
