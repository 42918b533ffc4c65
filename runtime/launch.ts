import { run } from "./hooks.ts";
import { host, isProgram } from "./host.ts";
import { report } from "./report.ts";
import type { Code } from "./trampoline.ts";

/** Runs the top level. A program reports its own errors; an importer gets them thrown. */
export function launch(main: Code): unknown {
  if (!isProgram) return run(main);
  if (!host?.versions?.node || "getBuiltinModule" in (host as object)) return attempt(main);
  console.error(`this program needs Node 20.19, or 22.12 or later; this is Node ${host.versions.node}`);
  return host.exit(1);
}

/** Runs `code`, and reports an error instead of throwing it. */
export function attempt(code: Code): unknown {
  try {
    return run(code);
  } catch (error) {
    return report(error);
  }
}
