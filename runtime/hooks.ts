// Where the shared runtime asks a language. A program's `hooks` name the helpers that replace these defaults.
import { refuseCall, type Callable } from "./closures.ts";
import type { Site } from "./settings.ts";
import type { Layout } from "./text.ts";
import { explainError, type Departure } from "./tracing/events.ts";
import { drive, type Code } from "./trampoline.ts";

/** Runs compiled code from JavaScript. */
export function run(code: Code): unknown {
  return drive(code);
}

/** A value as a message names it: "the number 3". */
export function describe(value: unknown): string {
  return String(value);
}

/** A hint for a value of the wrong type that was given to `user`. */
export function advise(_value: unknown, _user: string): string | undefined {
  return undefined;
}

/** How a trace prints a value. */
export function layOutValue(value: unknown): string | Layout {
  return String(value);
}

/** What a trace says of something that was thrown. It is undefined for an ordinary value. */
export function explainThrown(thrown: unknown): Departure | undefined {
  return explainError(thrown);
}

/** What to run for a call whose callee is not a closure of exactly `count` parameters. */
export function adaptCall(callee: unknown, count: number, site: Site): Callable {
  return refuseCall(callee, count, site);
}

/** Told of an error before it is made, so that a language with handlers can throw something cheaper. */
export function intercept(_site: Site, _message: string, _kind?: string): void {}

/** `template % values`. Undefined in a program that links no formatter. */
export function formatWith(_template: unknown, _values: unknown, _site: Site): unknown {
  return undefined;
}

/** Converts a value that leaves the module. `site` is the export through which it does. */
export function toJavaScript(value: unknown, _site: Site): unknown {
  return value;
}

/** Checks and converts a value that enters the module. `role` names it: "argument 1 of `sum`". */
export function fromJavaScript(value: unknown, _site: Site, _role: string): unknown {
  return value;
}
