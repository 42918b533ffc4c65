import { run } from "./hooks.ts";
import { isProgram } from "./host.ts";
import { report } from "./report.ts";
import type { Code } from "./trampoline.ts";

/** Runs the top level. A program reports its own errors; an importer gets them thrown. */
export function launch(main: Code): unknown {
  if (!isProgram) return run(main);
  Error.stackTraceLimit = Infinity;
  Error.prepareStackTrace = (_, frames) => frames.join("\n");
  return attempt(main);
}

/** Runs `code`, and reports an error instead of throwing it. */
export function attempt(code: Code): unknown {
  try {
    return run(code);
  } catch (error) {
    return report(error);
  }
}
