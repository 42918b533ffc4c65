// The trace as text.
import { host, isProgram } from "../host.ts";
import { mustUse, writeFully } from "../output.ts";
import type { TraceEvent } from "./events.ts";

const MOST_BARS = 20;

/** The line of the latest call. It is held back, since the result joins it if nothing comes between. */
let heldLine: string | undefined;

export function printEvent(event: TraceEvent): void {
  if (event.kind === "return" || event.kind === "leave") {
    const start = heldLine ? `${heldLine} ` : marginAt(event.depth);
    heldLine = start + wordEvent(event);
    return flushTrace();
  }
  flushTrace();
  if (event.kind === "omitted") printLine(wordEvent(event));
  else heldLine = marginAt(event.depth) + wordEvent(event);
}

export function flushTrace(): void {
  if (heldLine) printLine(heldLine);
  heldLine = undefined;
}

/** The console would queue what a full pipe cannot take, without bound, since the program never yields. */
function printLine(line: string): void {
  if (!isProgram || !host || mustUse(host.stderr, 2)) return console.error(line);
  try {
    writeFully(2, `${line}\n`);
  } catch {
    // The program goes on, though nobody reads its trace.
  }
}

function marginAt(depth: number): string {
  return depth > MOST_BARS ? `[${depth}] ` : "| ".repeat(depth);
}

export function wordEvent(event: TraceEvent): string {
  switch (event.kind) {
    case "call":
      return event.isTail ? `-> ${event.text}` : event.text;
    case "resume":
      return `back in ${event.text}`;
    case "return":
      return `= ${event.value}`;
    case "leave":
      if (event.by === "jump") return `! jump by continuation, from line ${event.place!.line}`;
      return event.by === "error" ? `! error: ${event.detail}` : `! ${event.by} ${event.detail}`.trimEnd();
    case "omitted":
      return `... and ${event.count.toLocaleString("en")} more call${event.count > 1 ? "s" : ""}`;
  }
}
