import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** In characters. The densest text takes hundreds of bytes for each, and a full heap would end the server. */
export const LARGEST_ANALYSED = getHeapStatistics().heap_size_limit / 1024;

/**
 * An analysis builds megabytes that all live until the next key, and then all die. V8 expects neither: it would
 * copy each tree while it is half built, and learn to put later ones where they are slow to free.
 * This gives a function that makes room for one, which costs almost nothing just after the last was dropped.
 */
export function prepareHeap(): () => void {
  try {
    setFlagsFromString("--no-allocation-site-pretenuring");
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc") as NodeJS.GCFunction;
    return () => collect({ type: "minor" });
  } catch {
    // Another engine has its own ways.
    return () => {};
  }
}
