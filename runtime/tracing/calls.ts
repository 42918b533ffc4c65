// The calls of the user's functions that are under way, as an instrumented program reports them.
// Each only points at its caller, so a continuation can hold on to them, and a tail call lets go of the one before.
import { explainThrown } from "../hooks.ts";
import { watching, type Site } from "../settings.ts";
import type { Departure } from "./events.ts";
import type { Invocation } from "./glimpse.ts";
import { countStep } from "./steps.ts";
import { traceCall, traceLeave, traceReturn } from "./trace.ts";

export interface ActiveCall extends Invocation {
  readonly caller: ActiveCall;
  /** Where the caller waits. */
  readonly site: Site | undefined;
  /** No instrumented code waits for it, as when the runtime calls back, so it must report its own result. */
  readonly isLoose: boolean;
  readonly depth: number;
  /** How many levels of the trace are open, its own included. */
  levels: number;
}

export const TOP_LEVEL = { name: "top level", depth: 0, levels: 0 } as ActiveCall;

export let innermost: ActiveCall = TOP_LEVEL;

/** For each thing thrown, the call that it came from. */
export const throwers = new WeakMap<object, ActiveCall>();

/** How the next function to be entered is being called, and from where. */
let manner: "awaited" | "tail" | "loose" = "loose";
let callSite: Site | undefined;

/** Comes ahead of a call that is waited for. `afterCall` takes what it gives. */
export function beforeCall(): ActiveCall {
  manner = "loose";
  callSite = undefined;
  return innermost;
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
  const replaced = manner === "tail" ? innermost : undefined;
  const caller = replaced?.caller ?? innermost;
  const isLoose = replaced?.isLoose ?? manner === "loose";
  const [isCounted, from] = [callSite !== undefined, callSite ?? (isLoose ? ownSite : undefined)];
  const site = replaced ? replaced.site : from;
  if (!isCounted) countStep(ownSite);
  const levels = innermost.levels;
  innermost = { name, pattern, values, caller, site, isLoose, depth: caller.depth + 1, levels };
  if (!replaced && innermost.depth % REMEMBERED_CALLS === 0) forgetOuterData();
  beforeCall();
  traceCall("call", innermost, from);
}

export function leaveCall(result: unknown): unknown {
  if (innermost.isLoose) returnTo(innermost.caller, result);
  return result;
}

/** The outcome is a result or, where a handler made the call, what was thrown. */
export function afterCall(caller: ActiveCall, outcome: unknown): unknown {
  const departure = typeof outcome === "object" && explainThrown(outcome);
  if (departure) throwTo(caller, outcome!, departure);
  else returnTo(caller, outcome);
  beforeCall();
  return outcome;
}

function returnTo(caller: ActiveCall, result: unknown): void {
  for (; innermost.depth > caller.depth; innermost = innermost.caller) traceReturn(innermost, result);
}

export function throwTo(caller: ActiveCall, thrown: object, departure: Departure): void {
  if (!throwers.has(thrown)) throwers.set(thrown, innermost);
  moveTo(caller, departure);
}

/** Leaves the calls that do not lead to `target`, and goes back into those that do. */
export function moveTo(target: ActiveCall, departure: Departure): void {
  const resumed: ActiveCall[] = [];
  while (innermost !== target) {
    if (innermost.depth >= target.depth) {
      traceLeave(innermost, departure);
      innermost = innermost.caller;
    } else {
      resumed.push(target);
      target = target.caller;
    }
  }
  for (const call of resumed.reverse()) {
    call.levels = call.caller.levels;
    traceCall("resume", (innermost = call), call.site);
  }
}

const REMEMBERED_CALLS = 100;

/** The program may be done with the arguments of calls far out, and copies of a list could add up to any size. */
function forgetOuterData(): void {
  let call = innermost;
  for (let count = 0; count < 2 * REMEMBERED_CALLS && call.depth > REMEMBERED_CALLS; count++) {
    const { values } = call;
    for (let index = 0; count >= REMEMBERED_CALLS && index < values.length; index++)
      if (typeof values[index] !== "number") values[index] = undefined;
    call = call.caller;
  }
}
