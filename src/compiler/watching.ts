// The options that have a program watch its own calls.
import { watching as DEFAULTS, type Watching } from "../../runtime/settings.ts";

export interface WatchOptions {
  /** Prints the calls of the user's functions on stderr. */
  readonly trace?: boolean | undefined;
  /** Traces only the functions with these names. */
  readonly traceOnly?: readonly string[] | undefined;
  /** Traces at most so many calls, and then counts the rest. The default is 1,000. */
  readonly traceLimit?: number | undefined;
  /** Stops the program after so many calls and loop turns. */
  readonly maxSteps?: number | undefined;
}

/** Undefined if there is nothing to watch for. */
export function watchingOf(options: WatchOptions): Watching | undefined {
  const {
    traceOnly,
    traceLimit,
    maxSteps,
    trace = traceOnly !== undefined || traceLimit !== undefined,
  } = options;
  if (!trace && maxSteps === undefined) return undefined;
  return {
    trace,
    traceOnly: trace ? traceOnly : undefined,
    traceLimit: traceLimit ?? DEFAULTS.traceLimit,
    maxSteps,
  };
}
