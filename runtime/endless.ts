// What `transpile run` links to say more of a program that does not end: one that Ctrl-C has paused, or that
// recurses too deep. The program itself never looks for the signal.
import { chainLine, chainOf } from "./chain.ts";
import { Cell } from "./closures.ts";
import { ProgramError } from "./errors.ts";
import type { launch } from "./launch.ts";
import type { waitIfBusy } from "./output.ts";
import { render, type report } from "./report.ts";
import type { Site } from "./settings.ts";
import { codeBounds, isCompiled } from "./traces.ts";
import { wordCall, type Invocation } from "./tracing/glimpse.ts";

export interface EndlessHost {
  reportInterruption?: typeof reportInterruption;
  explainRunaway?(line: number): void;
}

export function offerInterruption(plain: typeof launch): typeof launch {
  (globalThis as EndlessHost).reportInterruption = reportInterruption;
  return plain;
}

export function noticeRunaway(plain: typeof report): typeof report {
  return (error) => {
    plain(error);
    const { kind, line } = error as ProgramError;
    if (kind === "RecursionError") (globalThis as EndlessHost).explainRunaway?.(line);
  };
}

/** The signal breaks off a wait for input. A program that went straight back to waiting could not be paused. */
export function awaitInterruption(plain: typeof waitIfBusy): typeof waitIfBusy {
  return (error) => {
    if ((error as NodeJS.ErrnoException).code !== "EINTR") return plain(error);
    const never = new Int32Array(new SharedArrayBuffer(4));
    for (let turn = 0; turn < 200; turn++) Atomics.wait(never, 0, 0, 10);
  };
}

/** It runs on top of the paused calls, so their chain is found as an error's is. */
function reportInterruption(site: Site, call: Invocation | undefined): void {
  const error = new ProgramError(site, "interrupted");
  // The innermost function is at `site`, whatever else stands on its line.
  const bounds = codeBounds();
  error.trace.splice(0, error.trace.findIndex((frame) => isCompiled(frame, bounds, [])) + 1);
  if (call) call.values = call.values.map((value) => (value instanceof Cell ? value.value : value));
  const chain = chainOf(error).with(0, chainLine(error, 1, call && wordCall(call)));
  console.error([render(error, "error"), ...chain.slice(0, 30)].join("\n"));
}
