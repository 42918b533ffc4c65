import { watching as DEFAULTS, type Watching } from "../../runtime/settings.ts";
import type { WatchOptions } from "./options.ts";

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
