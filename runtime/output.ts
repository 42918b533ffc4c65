// Output is not buffered, so no error, exit or signal can lose any, and a prompt appears before input is read.
import { endOnWriteFailure, host, isProgram } from "./host.ts";

let isTerminal: boolean | undefined;
let unfinishedLine = "";

export function writeOutput(text: string): void {
  const files = host?.getBuiltinModule?.("fs");
  if (!files) return logLines(text);
  // Only the stream converts text for a Windows console.
  isTerminal ??= files.fstatSync(1).isCharacterDevice() && host!.stdout.isTTY === true;
  if (isTerminal) return void host!.stdout.write(text);
  try {
    writeFully(1, text);
  } catch (error) {
    if (!isProgram) throw error;
    endOnWriteFailure(error as NodeJS.ErrnoException);
  }
}

export function writeLine(text: string): void {
  writeOutput(`${text}\n`);
}

/** Writes all of `text`, waiting for a full pipe to drain. */
export function writeFully(descriptor: number, text: string): void {
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += host!.getBuiltinModule("fs").writeSync(descriptor, bytes, written);
    } catch (error) {
      waitIfBusy(error);
    }
  }
}

/** Pauses after a non-blocking descriptor refused a read or write, and rethrows any other failure. */
export function waitIfBusy(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** A browser's console takes whole lines. An unfinished one is shown when the running code returns. */
function logLines(text: string): void {
  const wasFinished = unfinishedLine === "";
  const lines = (unfinishedLine + text).split("\n");
  unfinishedLine = lines.pop()!;
  for (const line of lines) console.log(line);
  if (wasFinished && unfinishedLine) void Promise.resolve().then(() => unfinishedLine && logLines("\n"));
}
