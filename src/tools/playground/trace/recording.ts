// A run's calls as a tree, and the order in which they began and ended.
import type { CallEvent, LeaveEvent, ReturnEvent, TraceEvent } from "../../../../runtime/tracing/events.ts";

/** `failed` stands where an error was reported. */
export type RecordedEvent = TraceEvent | { readonly kind: "failed" };

export type Outcome = ReturnEvent | LeaveEvent;

export interface Call extends CallEvent {
  /** Its place among the calls, which are in the order that they were made. */
  readonly index: number;
  /** The call that waits for this one. */
  readonly parent: Call | undefined;
  /** The step at which it was made. */
  readonly began: number;
  /** A call that passes its work to a tail call ends when that one does. */
  ended?: { readonly step: number; readonly outcome: Outcome };
}

export class Recording {
  readonly calls: Call[] = [];
  /** The call that begins or ends at each step. */
  readonly steps: Call[] = [];
  /** How many calls were made after the last that was kept. */
  omitted = 0;
  /** The step at which the run's first error arose, if that was inside a call. */
  failure: number | undefined;
  /** The calls that have not ended, outermost first: at each depth, one and its tail calls. */
  readonly #levels: Call[][] = [];

  add(event: RecordedEvent): void {
    if (event.kind === "omitted") this.omitted = event.count;
    else if (event.kind === "failed") this.failure ??= this.#originOfError();
    else if (event.kind === "return" || event.kind === "leave") this.#end(event);
    else this.#begin(event);
  }

  #begin(event: CallEvent): void {
    if (!event.isTail) this.#levels.push([]);
    const parent = this.#levels.at(-2)?.at(-1);
    const call = { ...event, index: this.calls.length, parent, began: this.steps.length };
    this.#levels.at(-1)!.push(call);
    this.calls.push(call);
    this.steps.push(call);
  }

  #end(outcome: Outcome): void {
    const level = this.#levels.pop()!;
    const ended = { step: this.steps.length, outcome };
    for (const call of level) call.ended = ended;
    this.steps.push(level.at(-1)!);
  }

  /** Follows the error that left the last call back down, past any calls that a `finally` made on the way. */
  #originOfError(): number | undefined {
    let origin = this.steps.at(-1);
    const outcome = origin?.ended?.outcome;
    if (!origin || outcome?.kind !== "leave") return undefined;
    for (let step = this.steps.length - 1; step > origin.began; step--) {
      const call: Call = this.steps[step]!;
      const left = call.ended?.outcome;
      if (call.parent === origin && left?.kind === "leave" && left.detail === outcome.detail) origin = call;
    }
    return origin.ended!.step;
  }
}

/** The calls that wait for `call`, innermost first. */
export function waitingFor(call: Call, most: number): Call[] {
  const waiting: Call[] = [];
  for (let next = call.parent; next && waiting.length < most; next = next.parent) waiting.push(next);
  return waiting;
}
