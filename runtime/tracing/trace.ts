// Chooses the calls that the trace shows, and hands their events on.
import { placeOf } from "../errors.ts";
import { isProgram } from "../host.ts";
import { watching, type Site } from "../settings.ts";
import { hasLevel, type ActiveCall } from "./active-calls.ts";
import type { CallEvent, Departure, TraceEvent } from "./events.ts";
import { glimpse, wordCall } from "./glimpse.ts";
import { flushTrace, printEvent } from "./print.ts";

let shownCalls = 0;
let omittedCalls = 0;
/** The names in `traceOnly` that have matched a call. */
const matchedNames = new Set<string>();

function emitEvent(event: TraceEvent): void {
  const { onTailspringTrace = printEvent } = globalThis as { onTailspringTrace?: typeof printEvent };
  onTailspringTrace(event);
}

/** A method goes by its own name too. */
function isChosen(name: string): boolean {
  const { trace, traceOnly } = watching;
  if (!trace || !traceOnly) return trace;
  const matches = traceOnly.filter((chosen) => name === chosen || name.endsWith(`.${chosen}`));
  for (const match of matches) matchedNames.add(match);
  return matches.length > 0;
}

export function traceCall(kind: CallEvent["kind"], call: ActiveCall, site: Site | undefined): void {
  if (!isChosen(call.name)) return;
  if (shownCalls === watching.traceLimit) {
    if (kind === "call") omittedCalls++;
    return flushTrace();
  }
  shownCalls++;
  const [isTail, depth] = [hasLevel(call), call.outer.levels];
  call.levels = depth + 1;
  emitEvent({
    kind,
    depth,
    name: call.name,
    text: wordCall(call),
    isTail,
    place: site ? placeOf(site) : undefined,
  });
}

export function traceReturn(call: ActiveCall, result: unknown): void {
  if (hasLevel(call)) emitEvent({ kind: "return", depth: call.levels - 1, value: glimpse(result) });
}

export function traceLeave(call: ActiveCall, departure: Departure): void {
  if (hasLevel(call)) emitEvent({ kind: "leave", depth: call.levels - 1, ...departure });
}

export function endTrace(): void {
  if (omittedCalls > 0) emitEvent({ kind: "omitted", count: omittedCalls });
  for (const name of (isProgram && watching.traceOnly) || [])
    if (!matchedNames.has(name)) console.error(`no function named \`${name}\` was called`);
  shownCalls = omittedCalls = 0;
}
