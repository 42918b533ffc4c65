// Output is not buffered, so no error, exit or signal can lose any, and a prompt appears before input is read.
import { host, isProgram } from "./host.ts";

let fileSystem: typeof import("node:fs") | undefined;
/** Node's stream, unless the program has the descriptor to itself: only looking at the stream slows the start. */
let outputStream: NodeJS.WriteStream | null | undefined;
let unfinishedLine = "";

export function writeOutput(text: string): void {
  fileSystem ??= host?.getBuiltinModule?.("fs");
  if (!fileSystem) return logLines(text);
  if (outputStream === undefined) outputStream = ownsOutput() ? null : host!.stdout;
  if (outputStream && mustUse(outputStream, 1)) return void outputStream.write(text);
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

/** Not in a worker, which cannot change folder, nor under a process manager, nor at a terminal. */
function ownsOutput(): boolean {
  const isWorker = "disabled" in Object(host!.chdir);
  return isProgram && !isWorker && !host!.send && !fileSystem!.fstatSync(1).isCharacterDevice();
}

/** The stream converts text for a Windows console, may be captured, and may hold earlier text still unwritten. */
export function mustUse(stream: NodeJS.WriteStream & { fd?: number }, descriptor: number): boolean {
  return (
    stream.isTTY || stream.fd !== descriptor || Object.hasOwn(stream, "write") || stream.writableLength > 0
  );
}

/** Ends the program: quietly if the reader of its output has gone, as `head` does. Windows calls that EOF. */
function endOnWriteFailure({ code, message }: NodeJS.ErrnoException): never {
  if (/EPIPE|EOF|ECONNRESET/.test(code!)) host!.exit();
  console.error(`cannot write the output: ${message}`);
  return host!.exit(1);
}

/** Writes all of `text`, waiting for a full pipe to drain. */
export function writeFully(descriptor: number, text: string): void {
  let written = writeSome(descriptor, text);
  if (written === text.length && !/[^\0-\x7f]/.test(text)) return;
  const bytes = new TextEncoder().encode(text);
  while (written < bytes.length) written += writeSome(descriptor, bytes.subarray(written));
}

function writeSome(descriptor: number, data: string | Uint8Array): number {
  try {
    return (fileSystem ??= host!.getBuiltinModule("fs")).writeSync(descriptor, data as string);
  } catch (error) {
    waitIfBusy(error);
    return 0;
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
