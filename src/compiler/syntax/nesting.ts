import type { Problem } from "../diagnostics/problem.ts";
import { DEEPEST_NESTING } from "../source/limits.ts";
import type { Span } from "../source/source.ts";

export class Nesting {
  #depth = 0;
  /** Where the latest level opened. */
  offset = 0;

  enter(offset: number): true {
    this.offset = offset;
    if (++this.#depth > DEEPEST_NESTING) throw new RangeError("nested too deeply");
    return true;
  }

  leave(): void {
    this.#depth--;
  }
}

/** Words what a step that recurses over the source threw. The engine's own overflow is a RangeError too. */
export function nestedTooDeeply(error: unknown, span: Span): Problem {
  if (!(error instanceof RangeError)) throw error;
  return {
    span,
    message: `this is nested too deeply: the limit is ${DEEPEST_NESTING.toLocaleString("en")} levels`,
    hint: "Move the inner part into a function or variable of its own.",
  };
}
