import { placeOf, ProgramError, type Place } from "./errors.ts";
import { layOut, type Message } from "./excerpt.ts";
import { findFrame } from "./frames.ts";
import { host } from "./host.ts";
import { listing, type Site } from "./settings.ts";

export function render(message: Message, severity: string): string {
  const sourceLine = listing.files[message.file]?.lines[message.line - 1] ?? "";
  return layOut(message, severity, sourceLine, host!.stderr.isTTY && !host!.env.NO_COLOR);
}

export function report(error: unknown): void {
  if (!(error instanceof ProgramError)) throw error;
  const lines = [render(error, "error"), ...chainOf(error)];
  if (lines.length > 40) lines.splice(30, lines.length - 39, "  ...");
  console.error(lines.join("\n"));
  host!.exitCode = 1;
}

export function chainOf(error: ProgramError): string[] {
  const waiting = Array.from(pendingCalls(error), ([site, count]) => chainLine(placeOf(site), count));
  // The place of too deep a recursion is itself a pending call.
  return error.kind === "RecursionError" ? waiting : [chainLine(error, 1), ...waiting];
}

export function chainLine({ file, line, column }: Place, count: number, call?: string): string {
  const owner = listing.files[file]?.functions.findLast(
    (range) => (line - range[1] || column - range[2]) >= 0 && (line - range[3] || column - range[4]) < 0,
  );
  const repeats = count > 1 ? `, repeated ${count.toLocaleString("en")} times` : "";
  return `  at ${call ?? owner?.[0] ?? "top level"} (${file}:${line}:${column})${repeats}`;
}

/** How many calls wait at each site, innermost first. Counting by site folds mutual recursion too. */
function pendingCalls(error: ProgramError): Map<Site, number> {
  const counts = new Map<Site, number>();
  const count = (site: Site | undefined, more = 1): void =>
    void (site && counts.set(site, (counts.get(site) ?? 0) + more));
  // Native frames cost nothing until now: their emitted lines say which call each was making.
  const frames = [...error.stack!.matchAll(/([^\s(@]*):(\d+):\d+\)?$/gm)];
  const own = frames.filter((frame) => frame[1] === frames[0]![1] && +frame[2]! < listing.runtimeLine);
  // The innermost is the function that failed, and was making none.
  for (const frame of own.slice(1)) count(listing.calls[+frame[2]!]);
  for (const [site, more] of error.looping) count(site, more);
  findFrame(error.pending, ({ site }) => count(site));
  return counts;
}
