// A thread that sleeps until Ctrl-C, since the program's own may never yield. It then pauses that one, as a
// debugger would, and has it say where it is.
import { once } from "node:events";
import { writeSync } from "node:fs";
import type { Debugger } from "node:inspector";
import type { Session } from "node:inspector/promises";
import { runInThisContext } from "node:vm";
import { workerData } from "node:worker_threads";

/** A program in the midst of one huge operation cannot be paused. A second Ctrl-C ends the wait. */
const PATIENCE = 5000;

const { script, describer } = workerData as { script: string; describer: string };

/** A shell should see that the signal ended the process. */
const end = (): boolean => process.kill(process.pid, "SIGINT");

function giveUp(): void {
  writeSync(2, "interrupted, in an operation that does not say where it is\n");
  end();
}

async function askWhere(): Promise<void> {
  const { Session } = await import("node:inspector/promises");
  const session = new Session();
  session.connectToMainThread();
  let programId: string | undefined;
  session.on("Debugger.scriptParsed", ({ params }) => params.url === script && (programId = params.scriptId));
  // The timer also keeps this thread alive. Once the program has paused, finding the place takes as long as a compile.
  let timer = setTimeout(giveUp, PATIENCE);
  await session.post("Debugger.enable");
  for (let move = "Debugger.pause"; ; move = "Debugger.stepInto") {
    const [[{ params }]] = await Promise.all([once(session, "Debugger.paused"), session.post(move)]);
    clearTimeout(timer);
    timer = setTimeout(giveUp, 12 * PATIENCE);
    const { callFrames } = params as Debugger.PausedEventDataType;
    if (
      await describe(
        callFrames.filter(({ location }) => location.scriptId === programId),
        session,
      )
    )
      return;
  }
}

/** It fails if the trampoline is between two of the user's calls: those further out are not where the program is. */
async function describe(frames: readonly Debugger.CallFrame[], session: Session): Promise<boolean> {
  for (const { callFrameId, functionName, location } of frames) {
    if (functionName === "$drive") return false;
    const expression = `${describer}(${location.lineNumber}, ${location.columnNumber}, ($name) => eval($name))`;
    const { result } = await session.post("Debugger.evaluateOnCallFrame", { callFrameId, expression });
    if (result.value !== false) break;
  }
  return true;
}

try {
  runInThisContext("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)", { breakOnSigint: true });
} catch {
  void askWhere().finally(end);
}
