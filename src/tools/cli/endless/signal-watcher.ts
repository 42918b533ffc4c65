// A thread that sleeps until Ctrl-C, since the program's own may never yield. It then pauses that one, as a
// debugger would, and has it say where it is.
import type { Debugger } from "node:inspector";
import { runInThisContext } from "node:vm";
import { workerData } from "node:worker_threads";

/** A program in the midst of one huge operation cannot be paused. */
const PATIENCE = 2000;

const { script, describer } = workerData as { script: string; describer: string };

/** A shell should see that the signal ended the process. */
const end = (): boolean => process.kill(process.pid, "SIGINT");

async function askWhere(): Promise<void> {
  const { Session } = await import("node:inspector/promises");
  const session = new Session();
  session.connectToMainThread();
  let programId: string | undefined;
  session.on("Debugger.scriptParsed", ({ params }) => params.url === script && (programId = params.scriptId));
  const paused = new Promise<Debugger.CallFrame[]>((resolve) =>
    session.once("Debugger.paused", ({ params }) => resolve(params.callFrames)),
  );
  const timer = setTimeout(end, PATIENCE);
  await Promise.all([session.post("Debugger.enable"), session.post("Debugger.pause")]);
  const frames = await paused;
  // Finding the place takes about as long as compiling did.
  clearTimeout(timer);
  setTimeout(end, 30 * PATIENCE);
  for (const { callFrameId, location } of frames.filter(({ location }) => location.scriptId === programId)) {
    const expression = `${describer}(${location.lineNumber}, ${location.columnNumber}, ($name) => eval($name))`;
    const { result } = await session.post("Debugger.evaluateOnCallFrame", { callFrameId, expression });
    if (result.value !== false) return;
  }
}

try {
  runInThisContext("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)", { breakOnSigint: true });
} catch {
  void askWhere().finally(end);
}
