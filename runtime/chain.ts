// The call chain of an error. Calls pay nothing for it: it is pieced together from the native stack trace,
// the loops that count levels, and the saved frames.
import { placeOf, sitesIn, type Place, type ProgramError } from "./errors.ts";
import { findFrame } from "./frames.ts";
import { listing, type Site } from "./settings.ts";
import { codeBounds, framesOf, isCompiled, isSameName, type NativeFrame } from "./traces.ts";

type Waiting = [site: Site, count: number];

/** The lines under an error's message, innermost call first. */
export function chainOf(error: ProgramError): string[] {
  const native = nativeCalls(error);
  if (!native)
    return [chainLine(error, 1), "  (other calls are unknown: the compiled file has been changed)"];

  // Counting by site folds mutual recursion too.
  const waiting = new Map<Site, number>();
  for (const [site, count] of native) tally(waiting, site, count);
  findFrame(error.pending, ({ site }) => void (site && tally(waiting, site, 1)));

  // The place of too deep a recursion is itself a waiting call.
  const [failed, ...inlined] = error.kind === "RecursionError" ? [] : sitesIn(error.site);
  const calls = new Map(inlined.map((site) => [site, 1]));
  for (const [site, count] of waiting) for (const call of sitesIn(site)) tally(calls, call, count);
  return [
    ...(failed ? [chainLine(error, 1)] : []),
    ...Array.from(calls, ([site, count]) => chainLine(placeOf(site), count)),
    ...(isCutShort(error.trace) ? ["  (calls may be missing: this host cuts stack traces short)"] : []),
  ];
}

function tally(counts: Map<Site, number>, site: Site, count: number): void {
  counts.set(site, (counts.get(site) ?? 0) + count);
}

export function chainLine({ file, line, column }: Place, count: number, call?: string): string {
  const owner = listing.files[file]?.functions.findLast(
    (range) => (line - range[1] || column - range[2]) >= 0 && (line - range[3] || column - range[4]) < 0,
  );
  const repeats = count > 1 ? `, repeated ${count.toLocaleString("en")} times` : "";
  return `  at ${call ?? owner?.[0] ?? "top level"} (${file}:${line}:${column})${repeats}`;
}

/** A frame's line says which call it was making, unless the code is no longer laid out as it was listed. */
function nativeCalls({ trace, site, loops }: ProgramError): Waiting[] | undefined {
  const bounds = codeBounds();
  const [start, end] = bounds;
  if (!start || !end) return loops.map(({ site, levels }) => [site, levels]);
  const shift = start.line - listing.bounds[0];
  const compiledIn = (frames: NativeFrame[]): NativeFrame[] =>
    frames.filter((frame) => isCompiled(frame, bounds, Object.keys(listing.files)));
  const frames = compiledIn(trace);
  const isMapped = frames.some(({ file }) => file !== start.file);
  if (end.line - shift !== listing.bounds[1] || (isMapped && shift !== 0)) return undefined;

  const lines = frames.map(
    isMapped ? mappedCalls() : ({ line }): Site[] => listing.calls[line - shift] ?? [],
  );
  // The function that failed was making no call. Its frame may be gone, in an engine that has tail calls.
  if (isMapped || lines[0]?.includes(site)) lines[0] = [];
  const calls = [...lines, []].map((sites) => sites.slice(0, 1).map((call): Waiting => [call, 1]));
  // A loop's levels lie just outside the frame that caught the error.
  for (const loop of loops)
    calls[Math.max(frames.length - compiledIn(loop.trace).length, 0)]!.push([loop.site, loop.levels]);
  return calls.flat();
}

/** Finds the call, if any, that starts at the place in the source that a frame has been mapped to. */
function mappedCalls(): (frame: NativeFrame) => Site[] {
  const calls = Object.values(listing.calls).map(([site]) => ({ site: site!, ...placeOf(site!) }));
  return (frame) => {
    const matches = calls.filter(({ file, line, column }) => {
      if (line !== frame.line || !isSameName(frame.file, file)) return false;
      // A source map counts UTF-16 units.
      return (
        [...listing.files[file]!.lines[line - 1]!].slice(0, column - 1).join("").length === frame.column - 1
      );
    });
    // If the call has been inlined in several places, there is no telling which this is.
    const isSure = matches.every(({ site }) => site === matches[0]!.site);
    return matches.slice(0, 1).map(({ site }) => (isSure ? site : sitesIn(site)[0]!));
  };
}

/** Firefox keeps only 128 frames. A whole trace ends where the present one does. */
function isCutShort(trace: NativeFrame[]): boolean {
  return trace.length === 0 || trace.at(-1)!.text !== framesOf(() => new Error(), Infinity).at(-1)?.text;
}
