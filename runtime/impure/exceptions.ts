// An exception is a JavaScript throw. A `try` on the native stack catches it natively; one that has been
// saved to the heap is a frame, which the run looks for. So handlers are part of the continuation.
import { callbackDepth, foreignErrors, type Escape } from "../callbacks.ts";
import { RUNTIME_FRAME, type Closure } from "../closures.ts";
import { placeOf, ProgramError, type Place } from "../errors.ts";
import { findFrame, NO_FRAMES, stack, type Frame, type Stack } from "../frames.ts";
import type { Site } from "../settings.ts";
import { abbreviate } from "../text.ts";
import { explainError, type Departure } from "../tracing/events.ts";
import { glimpse } from "../tracing/glimpse.ts";
import { drive, ended, save, UNWIND, type Code } from "../trampoline.ts";
import { Class, Instance } from "./classes.ts";
import { isFloat } from "./scaled-floats.ts";
import { repr, str } from "./show.ts";
import { isString, plainText, stringOf } from "./strings.ts";
import { describeImpure } from "./values.ts";

/** An exception that a `catch` is sure to take. It needs no stack trace, which costs far more than the throw. */
class Thrown {
  declare readonly site: Site;
  /** What was raised, or with a `kind` the message of a run-time error. */
  declare readonly value: unknown;
  declare readonly kind: string | undefined;

  constructor(site: Site, value: unknown, kind?: string) {
    this.site = site;
    this.value = value;
    this.kind = kind;
  }
}

const catchFrame: Frame = { size: 0, resume: (value: unknown) => value };
const finallyFrame: Frame = { ...catchFrame };

/** How many `catch` clauses wait on the native stack, within this run. */
let nativeCatches = 0;
/** The `callbackDepth` of this run. Any deeper, JavaScript would see an exception first. */
let runDepth = 0;

function willBeCaught(): boolean {
  return (
    callbackDepth === runDepth && (nativeCatches > 0 || !!findFrame(stack, (frame) => frame === catchFrame))
  );
}

/** What each `raise` that made an error threw. A `catch` beyond a JavaScript callback may still take it. */
const payloads = new WeakMap<Error, unknown>();

export function raise(value: unknown, site: Site): never {
  if (willBeCaught()) throw new Thrown(site, value);
  const error = new ProgramError(site, `uncaught exception: ${summarise(value, site)}`);
  payloads.set(error, value);
  throw error;
}

export function throwIfCaught(site: Site, message: string, kind?: string): void {
  if (kind && kind !== "SystemExit" && willBeCaught()) throw new Thrown(site, message, kind);
}

function summarise(value: unknown, site: Site): string {
  if (isString(value)) return plainText(value);
  const isSimple = (part: unknown): boolean =>
    typeof part !== "object" || part === null || isFloat(part) || isString(part);
  if (isSimple(value) || (Array.isArray(value) && value.length < 10 && value.every(isSimple)))
    return abbreviate(repr(value, site));
  const { $message: message, typeName } = value as Instance;
  return isString(message) ? `${typeName}: ${plainText(message)}` : describeImpure(value);
}

function isCatchable(error: unknown): boolean {
  if (error instanceof Thrown) return true;
  return error instanceof ProgramError
    ? error.kind !== "SystemExit" && !error.isFatal
    : foreignErrors.has(error as object);
}

export function explainImpureThrown(thrown: unknown): Departure | undefined {
  if (thrown instanceof Thrown) {
    const { site, value, kind } = thrown;
    return {
      by: kind ? "error" : "raise",
      detail: kind ? (value as string) : glimpse(value),
      place: placeOf(site),
    };
  }
  const departure = explainError(thrown);
  if (!departure || !payloads.has(thrown as Error)) return departure;
  return { ...departure, by: "raise", detail: glimpse(payloads.get(thrown as Error)) };
}

/** Gives the value of `body`, or the exception that ended it. Unless it `catches`, only a `finally` waits for that. */
export function protect(body: Closure, catches: boolean, fuel: number): unknown {
  const outer = nativeCatches;
  if (catches) nativeCatches++;
  try {
    const value = body.code(fuel - RUNTIME_FRAME);
    nativeCatches = outer;
    return value === UNWIND ? save(catches ? catchFrame : finallyFrame) : value;
  } catch (error) {
    nativeCatches = outer;
    if (isCatchable(error)) return error;
    throw error;
  }
}

export function isThrown(outcome: unknown): boolean {
  return outcome instanceof Thrown || outcome instanceof Error;
}

/** After a `finally`: goes on with what `protect` gave. */
export function proceed(outcome: unknown): unknown {
  if (isThrown(outcome)) throw outcome;
  return outcome;
}

/** The value that a `catch` names. An error from a JavaScript callback has no place, and its name is its kind. */
export function caught(error: Thrown | (Error & Partial<ProgramError>)): unknown {
  if (error instanceof Thrown)
    return error.kind ? errorInstance(error.kind, error.value as string, placeOf(error.site)) : error.value;
  // No report will need its frames now, and the error may well outlive its handler.
  if (error.pending) Object.assign(error.pending, NO_FRAMES);
  return payloads.has(error)
    ? payloads.get(error)
    : errorInstance(error.kind ?? error.name, error.message, error);
}

class ErrorInstance extends Instance {
  override show(): string {
    return `${this.typeName}: ${str(this.$message, "")}`;
  }
}

const errorClasses = new Map<string, Class>();

function errorInstance(kind: string, message: string, { line, column }: Partial<Place>): Instance {
  if (!errorClasses.has(kind)) errorClasses.set(kind, new Class(kind, undefined, ErrorInstance.prototype));
  const instance = new (errorClasses.get(kind)!.Instance)();
  instance.$kind = stringOf(kind);
  instance.$message = stringOf(message);
  instance.$line = line ?? null;
  instance.$column = column ?? null;
  return instance;
}

/** It also lands an Escape from a nested run. */
export function runWithHandlers(code: Code): unknown {
  const outer = { nativeCatches, runDepth };
  nativeCatches = 0;
  runDepth = callbackDepth;
  try {
    for (let continuation: Stack | undefined; ;) {
      try {
        return drive(code, continuation);
      } catch (error) {
        const lands = (error as Partial<Escape> | undefined)?.toDepth === runDepth;
        continuation = lands ? NO_FRAMES : isCatchable(error) ? belowHandler() : undefined;
        if (!continuation) throw error;
        code = lands ? (error as Escape).land : () => error;
      }
    }
  } finally {
    ({ nativeCatches, runDepth } = outer);
  }
}

/** It reads `ended` itself: as an argument, that would stay alive in a register of the caller's frame. */
function belowHandler(): Stack | undefined {
  return findFrame(ended!, (frame) => frame === catchFrame || frame === finallyFrame);
}
