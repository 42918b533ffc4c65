// Shows how an endless recursion began. An ordinary run keeps no arguments, so the start is run again, traced
// and cut off from the world.
import type { CallEvent, TraceEvent } from "../../../../runtime/tracing/events.ts";
import { build, type BuildOptions } from "../../../compiler/compile.ts";
import { loadScript, runScript, Stop } from "../../../service/running/script.ts";

const MOST_STEPS = 100_000;
const DEEP = 10_000;
const CALLS_SHOWN = 6;

/** It gives nothing if the program has filled the heap, needs input or files, or does not soon go deep at `line`. */
export function firstDeepCalls(
  line: number,
  contents: Uint8Array,
  args: readonly string[],
  options: BuildOptions,
): string[] | undefined {
  const heap = process.getBuiltinModule("v8").getHeapStatistics();
  if (heap.used_heap_size > heap.heap_size_limit / 2) return undefined;
  const { code } = build(contents, {
    ...options,
    wrappers: {},
    traceLimit: MOST_STEPS,
    maxSteps: MOST_STEPS,
  });
  const open: CallEvent[] = [];
  function onTrace(event: TraceEvent): void {
    if (open.length === DEEP) throw new Stop();
    if (event.kind === "call" || event.kind === "resume") open[event.depth] = event;
    else open.pop();
  }
  const ignore = (): void => {};
  const world = { filename: options.filename!, args, onOutput: ignore, onMessage: ignore, onTrace };
  const { ranOutOfInput } = runScript(loadScript(code), world);
  const innermost = open.slice(-CALLS_SHOWN);
  if (ranOutOfInput || open.length < DEEP || !innermost.some(({ place }) => place?.line === line))
    return undefined;
  const start = open.findIndex(({ name }) => innermost.some((call) => call.name === name));
  return open.slice(start, start + CALLS_SHOWN).map(({ text }) => text);
}
