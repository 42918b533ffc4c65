import { fail } from "./errors.ts";
import { host, isProgram } from "./host.ts";
import type { Site } from "./settings.ts";

/** Output is never buffered, so none is lost. An imported module must not end its importer's process. */
export function exitProgram(status: number | undefined, site: Site): never {
  if (isProgram) host?.exit(status ?? host.exitCode);
  return fail(site, "`exit` was called in an imported module", undefined, "SystemExit");
}
