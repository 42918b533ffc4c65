// The host's stack traces, which are all that is known of the calls on the native stack.
import { codeEnd, codeStart } from "./settings.ts";

export interface NativeFrame {
  /** As the trace has it. */
  text: string;
  file: string;
  line: number;
  column: number;
}

type Format = typeof Error.prepareStackTrace;

/** Where `mark` makes its error, and up to `limit` frames in all. By default no source map is applied. */
export function framesOf(mark: () => Error, limit = 1, format: Format | null = plainFormat): NativeFrame[] {
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    setUpTraces(limit, format ?? prepareStackTrace);
    const frames = String(mark().stack).matchAll(/^(?: +at (?:.*? \()?|.*?@)(.*):(\d+):(\d+)\)?$/gm);
    return Array.from(frames, ([text, file, line, column]) => ({
      text,
      file: file!,
      line: +line!,
      column: +column!,
    })).slice(0, limit);
  } finally {
    setUpTraces(stackTraceLimit, prepareStackTrace);
  }
}

function plainFormat(_: Error, frames: NodeJS.CallSite[]): string {
  return frames.map((frame) => `  at ${String(frame)}`).join("\n");
}

function setUpTraces(limit: number, format: Format): void {
  // An assignment would throw under --frozen-intrinsics.
  Reflect.set(Error, "stackTraceLimit", limit);
  Reflect.set(Error, "prepareStackTrace", format);
}

/** The frames on either side of the compiled code, wherever a header, a bundler or a test runner has put it. */
export function codeBounds(): NativeFrame[] {
  return [...framesOf(codeStart), ...framesOf(codeEnd)];
}

/** Whether a frame is in compiled code. Deno applies the source map unasked, so it may name one of `sources`. */
export function isCompiled(
  { file, line }: NativeFrame,
  [start, end]: NativeFrame[],
  sources: string[],
): boolean {
  if (file === start?.file) return line > start.line && line < end!.line;
  return sources.some((source) => isSameName(file, source));
}

export function isSameName(first: string, second: string): boolean {
  return first.split(/[\\/]/).pop() === second.split("/").pop();
}

/**
 * The stack for an error that an importer gets: it starts at the user's code, not in the runtime. Where no such
 * code is running, as when saved frames are too many, `file`, `line` and `column` stand for it.
 */
export function importersTrace({ file, line, column }: Omit<NativeFrame, "text">): string[] {
  const here = (): Error => new Error();
  const limit = (Error.stackTraceLimit ?? 10) + 10;
  const bounds = codeBounds();
  const first = framesOf(here, limit).findIndex((frame) => isCompiled(frame, bounds, [file]));
  const shown = framesOf(here, limit, null).map(({ text }) => text);
  return first < 0 ? [`    at ${file}:${line}:${column}`, ...shown.slice(4)] : shown.slice(first);
}
