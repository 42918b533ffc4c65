// Keeps mutants in a process and folder of their own, since one may fill the heap, never end, or write files.
import { fork } from "node:child_process";
import { folderWith } from "../support/command.js";

/** Far more than any compile needs, even with the process's start and a busy machine. */
const PATIENCE_MILLISECONDS = 20_000;

const FLAGS = ["--experimental-vm-modules", "--max-old-space-size=512", "--no-warnings"];

export class Sandbox {
  #child;

  /** Gives `{ outcome }` or `{ fault }`. */
  examine(mutant) {
    const child = (this.#child ??= fork(new URL("examiner.js", import.meta.url), {
      cwd: folderWith(),
      execArgv: [...process.execArgv, ...FLAGS],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    }));
    return new Promise((resolve) => {
      let [isRunning, complaint] = [false, ""];
      const timer = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MILLISECONDS);
      function settle(verdict) {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("close").stderr.removeAllListeners("data");
        resolve(verdict);
      }
      child.stderr.on("data", (text) => (complaint += text));
      child.on("message", (message) => (message.isRunning ? (isRunning = true) : settle(message)));
      child.on("close", () => {
        this.#child = undefined;
        // A program may use all the time and memory that there is. The compiler may not.
        const isExhausted =
          isRunning && (child.killed || /out of memory|invalid (array|size)/i.test(complaint));
        settle(
          isExhausted
            ? { outcome: "stopped" }
            : { fault: `it ${child.killed ? "hung" : "crashed"}\n${complaint}` },
        );
      });
      child.send(mutant);
    });
  }

  close() {
    this.#child?.kill("SIGKILL");
  }
}
