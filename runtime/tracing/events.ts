// What a traced program tells of itself. A host that sets `globalThis.onTailspringTrace` gets these in place of
// the printed trace.
import { ProgramError, type Place } from "../errors.ts";

/**
 * A call opens a level, one deeper than the last that is open. A tail call takes that level over instead, and one
 * `return` or `leave` closes it.
 */
export type TraceEvent = CallEvent | ReturnEvent | LeaveEvent | OmittedEvent;

export interface CallEvent {
  /** A continuation `resume`s a call that had ended. */
  readonly kind: "call" | "resume";
  readonly depth: number;
  readonly name: string;
  /** The name and the arguments: "add(1)(2)". */
  readonly text: string;
  readonly isTail: boolean;
  /** There is none where the command line or JavaScript made the call. */
  readonly place: Place | undefined;
}

export interface ReturnEvent {
  readonly kind: "return";
  readonly depth: number;
  readonly value: string;
}

/** Why calls end without a result. */
export interface Departure {
  readonly by: "error" | "raise" | "jump" | "exit";
  /** The error's message, or the value that was raised. */
  readonly detail: string;
  readonly place: Place | undefined;
}

export interface LeaveEvent extends Departure {
  readonly kind: "leave";
  readonly depth: number;
}

/** Comes last, if there were more calls than the limit. */
export interface OmittedEvent {
  readonly kind: "omitted";
  readonly count: number;
}

export function explainError(thrown: unknown): Departure | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const { message, file, line, column, endColumn } = thrown as ProgramError;
  const place = thrown instanceof ProgramError ? { file, line, column, endColumn } : undefined;
  return { by: "error", detail: message, place };
}
