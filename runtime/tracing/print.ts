// The trace as text.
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
  if (event.kind === "omitted") console.error(wordEvent(event));
  else heldLine = marginAt(event.depth) + wordEvent(event);
}

export function flushTrace(): void {
  if (heldLine) console.error(heldLine);
  heldLine = undefined;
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
