// An exception is a JavaScript throw. A `try` on the native stack catches it natively; one that has been
// saved to the heap is a frame, which the run looks for. So handlers are part of the continuation.
import { foreignErrors } from "../callbacks.ts";
import { RUNTIME_FRAME, type Closure } from "../closures.ts";
import { ProgramError } from "../errors.ts";
import { findFrame, NO_FRAMES, type Frame, type Stack } from "../frames.ts";
import type { Site } from "../settings.ts";
import { abbreviate } from "../text.ts";
import { explainError, type Departure } from "../tracing/events.ts";
import { glimpse } from "../tracing/glimpse.ts";
import { drive, ended, save, UNWIND, type Code } from "../trampoline.ts";
import { Class, Instance } from "./classes.ts";
import { repr } from "./show.ts";
import { describeImpure } from "./values.ts";

/** What each `raise` threw. */
const payloads = new WeakMap<Error, unknown>();

export function raise(value: unknown, site: Site): never {
  const error = new ProgramError(site, `uncaught exception: ${summarise(value, site)}`);
  payloads.set(error, value);
  throw error;
}

/** Cheap whatever the value, since most exceptions are caught. */
function summarise(value: unknown, site: Site): string {
  if (typeof value === "string") return value;
  const isSimple = (part: unknown): boolean => typeof part !== "object" || part === null;
  if (isSimple(value) || (Array.isArray(value) && value.length < 10 && value.every(isSimple)))
    return abbreviate(repr(value, site));
  const { attributes, typeName } = value as Partial<Instance>;
  const message = attributes?.message;
  return typeof message === "string" ? `${typeName}: ${message}` : describeImpure(value);
}

function isCatchable(error: unknown): error is Error {
  if (!(error instanceof ProgramError)) return foreignErrors.has(error as object);
  return error.kind !== "SystemExit" && !error.isFatal;
}

export function explainImpureThrown(thrown: unknown): Departure | undefined {
  const departure = explainError(thrown);
  if (!departure || !payloads.has(thrown as Error)) return departure;
  return { ...departure, by: "raise", detail: glimpse(payloads.get(thrown as Error)) };
}

const handler: Frame = { size: 0, resume: (value: unknown) => value };

/** Gives the value of `body`, or the error that ended it. */
export function protect(body: Closure, fuel: number): unknown {
  try {
    const value = body.code(fuel - RUNTIME_FRAME);
    return value === UNWIND ? save(handler) : value;
  } catch (error) {
    if (isCatchable(error)) return error;
    throw error;
  }
}

export function isThrown(outcome: unknown): boolean {
  return outcome instanceof Error;
}

/** After a `finally`: goes on with what `protect` gave. */
export function proceed(outcome: unknown): unknown {
  if (isThrown(outcome)) throw outcome;
  return outcome;
}

class ErrorInstance extends Instance {
  override show(): string {
    return `${this.typeName}: ${String(this.attributes.message)}`;
  }
}

/** An error from a JavaScript callback has no place, and its name is its kind. */
export function caught(error: Error & Partial<ProgramError>): unknown {
  // No report will need its frames now, and the error may well outlive its handler.
  if (error.pending) Object.assign(error.pending, NO_FRAMES);
  if (payloads.has(error)) return payloads.get(error);
  const { kind = error.name, message, line = null, column = null } = error;
  const instance = new ErrorInstance(new Class(kind));
  Object.assign(instance.attributes, { kind, message, line, column });
  return instance;
}

export function runWithHandlers(code: Code): unknown {
  for (let continuation: Stack | undefined; ;) {
    try {
      return drive(code, continuation);
    } catch (error) {
      continuation = isCatchable(error) ? belowHandler() : undefined;
      if (!continuation) throw error;
      code = () => error;
    }
  }
}

/** It reads `ended` itself: as an argument, that would stay alive in a register of the caller's frame. */
function belowHandler(): Stack | undefined {
  return findFrame(ended!, (frame) => frame === handler);
}
