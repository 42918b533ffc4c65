// Looks into a program that does not end, on Ctrl-C or when it recurses too deep. All the work is left until then,
// so the program runs at full speed.
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { EndlessHost } from "../../../../runtime/endless.ts";
import type { BuildOptions } from "../../../compiler/compile.ts";
import { Locator, type ReadVariable } from "./locator.ts";
import { firstDeepCalls } from "./runaway.ts";

/** For the build of a program that is to be watched. */
export const WATCHED = {
  wrappers: { launch: "offerInterruption", waitIfBusy: "awaitInterruption", report: "noticeRunaway" },
} as const satisfies BuildOptions;

export function watchForRunaway(contents: Uint8Array, args: readonly string[], options: BuildOptions): void {
  (globalThis as EndlessHost).explainRunaway = (line) => {
    const calls = firstDeepCalls(line, contents, args, options);
    if (calls) console.error(`  The first calls to go deep are ${calls.join(", ")}, ...`);
  };
}

/**
 * `script` is the name under which the build of `contents` is about to run.
 * The signal leaves no time for `exit` listeners, so `lastWords` is called in their place.
 */
export function watchForInterruption(
  script: string,
  contents: Uint8Array,
  options: BuildOptions,
  lastWords: () => void,
): void {
  if (!process.features.inspector || "bun" in process.versions || "deno" in process.versions) return;
  let locator: Locator | undefined;

  /** The watcher asks of each paused call in turn, until one is in the user's code. */
  function describePause(line: number, column: number, read: ReadVariable): boolean {
    const found = (locator ??= new Locator(contents, options)).locate(line, column, read);
    if (!found) return false;
    // A terminal has just echoed `^C`.
    if (process.stderr.isTTY) console.error();
    (globalThis as EndlessHost).reportInterruption!(found.site, found.call);
    lastWords();
    return true;
  }

  Object.assign(globalThis, { describePause });
  const workerData = { script, describer: "globalThis.describePause" };
  // With streams of its own, it leaves those of the process unopened.
  const settings = { workerData, execArgv: [], env: {}, stdout: true, stderr: true };
  // Should the watcher fail, Ctrl-C still ends the program.
  new Worker(join(__dirname, "signal-watcher.cjs"), settings).on("error", () => {}).unref();
}
