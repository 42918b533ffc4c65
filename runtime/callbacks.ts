// Functions that cross a module's boundary, either way.
import { variadic, type Closure } from "./closures.ts";
import { fail } from "./errors.ts";
import { exposeClosure } from "./exports.ts";
import { adaptCall, fromJavaScript, run, toJavaScript } from "./hooks.ts";
import type { Site } from "./settings.ts";
import { bounce, type Code } from "./trampoline.ts";

/** Each function and its counterpart, both ways, so that one that crosses twice is itself again. */
const counterparts = new WeakMap<object, object>();

export function counterpartOf<Result extends object>(value: object, make: () => Result): Result {
  if (!counterparts.has(value)) {
    const made = make();
    counterparts.set(value, made).set(made, value);
  }
  return counterparts.get(value) as Result;
}

export function knownCounterpart(value: unknown): object | undefined {
  return counterparts.get(value as object);
}

export function functionToJavaScript(closure: Closure, site: Site): (...given: unknown[]) => unknown {
  return counterpartOf(closure, () =>
    exposeClosure(closure, site, (count) => adaptCall(closure, count, site)),
  );
}

/** How many JavaScript callbacks are running, one inside another. */
export let callbackDepth = 0;

/** What callbacks have thrown. A handler may catch these, but no fault of the runtime's own. */
export const foreignErrors = new WeakSet<object>();

/** Thrown through the JavaScript frames between a continuation's call and the run that it belongs to. */
export interface Escape {
  readonly toDepth: number;
  land(): unknown;
}

/** Starts a run in the middle of another's native frames. An Escape from it passes through those, to that run's start. */
export function runNested(start: Code): unknown {
  callbackDepth++;
  try {
    return run(start);
  } finally {
    callbackDepth--;
  }
}

export function functionFromJavaScript(callback: unknown): Closure {
  const call = callback as (...values: unknown[]) => unknown;
  function invoke(values: unknown[], site: Site): unknown {
    const depth = callbackDepth++;
    try {
      const result = call(...values.map((value) => toJavaScript(value, site)));
      return fromJavaScript(result, site, "the result of a JavaScript function");
    } catch (error) {
      if ((error as Partial<Escape> | undefined)?.toDepth === depth) return (error as Escape).land();
      if (isStackOverflow(error)) {
        fail(site, "recursion too deep", "JavaScript's own stack is full of callbacks.", "RecursionError");
      }
      if (error instanceof Error) foreignErrors.add(error);
      throw error;
    } finally {
      callbackDepth = depth;
    }
  }
  // It runs once the stack has unwound, so that it has all the room that its own caller had.
  return counterpartOf(call, () =>
    variadic(call.name || "callback", (values, site) => bounce(invoke, values, site)),
  );
}

/** Each engine has its own words. V8 has others for a regular expression, which is why none is used here. */
function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes("call stack");
  if (error instanceof SyntaxError) return error.message.endsWith("Stack overflow");
  return error instanceof Error && error.name === "InternalError" && error.message === "too much recursion";
}
