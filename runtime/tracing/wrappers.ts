// What an instrumented program must see of the rest of the runtime. Each of these takes a helper and gives the one
// to use in its place, so that other programs carry nothing for them.
import { callable, callWith, variadic, type Closure } from "../closures.ts";
import { placeOf, ProgramError } from "../errors.ts";
import type { exitProgram } from "../exit.ts";
import type { Stack } from "../frames.ts";
import { explainThrown, type run } from "../hooks.ts";
import { isProgram } from "../host.ts";
import type { report } from "../report.ts";
import { TOP_LEVEL } from "./active-calls.ts";
import { afterCall, beforeCall, innermost, makeCall, moveTo, throwTo } from "./calls.ts";
import { flushTrace } from "./print.ts";
import { resetSteps } from "./steps.ts";
import { endTrace } from "./trace.ts";

/** How many runs are under way, one inside another. Each outermost one has the limits to itself. */
let openRuns = 0;

export function watchRun(plain: typeof run): typeof run {
  return (code) => {
    const depth = beforeCall();
    makeCall("awaited", undefined);
    if (openRuns++ === 0) resetSteps();
    try {
      return afterCall(depth, plain(code));
    } catch (thrown) {
      const foreign = { by: "error", detail: String(thrown), place: undefined } as const;
      throwTo(depth, Object(thrown), explainThrown(thrown) ?? foreign);
      throw thrown;
    } finally {
      if (--openRuns === 0) endTrace();
    }
  };
}

/** Closes the calls of a run that was stopped from outside. */
export function abandonWatching(): void {
  moveTo(TOP_LEVEL, { by: "error", detail: "interrupted", place: undefined });
  endTrace();
  openRuns = 0;
}

/** A program that reports an error and goes on cannot do so with a fatal one. */
export function watchReport(plain: typeof report): typeof report {
  return (error) => {
    if (openRuns > 0 && error instanceof ProgramError && error.isFatal) throw error;
    plain(error);
  };
}

export function watchExit(plain: typeof exitProgram): typeof exitProgram {
  return (status, site) => {
    if (isProgram) {
      moveTo(TOP_LEVEL, { by: "exit", detail: "", place: placeOf(site) });
      endTrace();
    }
    return plain(status, site);
  };
}

/** Keeps the trace in step with what the program reads and writes. */
export function watchStream<Result>(plain: (text: string) => Result): typeof plain {
  return (text) => {
    flushTrace();
    return plain(text);
  };
}

export function watchContinuation(plain: (captured: Stack) => Closure): typeof plain {
  return (captured) => {
    const [continuation, target] = [plain(captured), innermost];
    return variadic(continuation.name, (values, site, fuel) => {
      if (values.length <= 1) moveTo(target, { by: "jump", detail: "", place: placeOf(site) });
      return callWith(callable(continuation, values.length, site), values, fuel);
    });
  };
}
