// A recursion that has become a loop counts its levels. They are waiting calls, for the limit on depth and in a chain.
import { ProgramError, sitesIn, tooDeep } from "./errors.ts";
import { stack } from "./frames.ts";
import { isProgram } from "./host.ts";
import { memoryIsShort } from "./memory.ts";
import { maxDepth, type Site } from "./settings.ts";
import { framesOf } from "./traces.ts";

/** Each level may hold a large value, so the heap is looked at this often. */
export const UNCHECKED_LEVELS = 256;

export function checkLevels(levels: number, site: Site): void {
  // More than one call waits at a level if some have been inlined.
  const depth = stack.depth + levels * (site.includes("<") ? sitesIn(site).length : 1);
  if (depth > maxDepth || memoryIsShort(depth)) tooDeep(site);
}

/** Gives back what a loop has caught, to throw again. */
export function withLevels(error: unknown, site: Site, levels: number): unknown {
  if (isProgram && levels > 0 && error instanceof ProgramError)
    error.loops.push({ site, levels, trace: framesOf(() => new Error(), Infinity) });
  return error;
}
