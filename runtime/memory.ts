import { host } from "./host.ts";

/** Whether the native stack has `words` left, found by passing that many arguments. */
export function stackHolds(words: number): boolean {
  try {
    return !Reflect.apply(Boolean, null, Array(words));
  } catch {
    return false;
  }
}

/** How much of the heap was in use when `memoryIsShort` last looked. */
export let heapShare = 0;
let heapLimit: number | undefined;
let checkedDepth = 0;
let checkedTime = 0;

/** Whether recursion is about to exhaust the heap, which would end the process with no message. */
export function memoryIsShort(depth: number): boolean {
  // Looking costs more than a hundred calls do, and little can be allocated in a millisecond.
  if (Math.abs(depth - checkedDepth) < 100 || Date.now() === checkedTime) return false;
  checkedDepth = depth;
  checkedTime = Date.now();
  // From 80% up, V8 itself gives up after a few collections that free nothing.
  if (measureHeap() < 0.74) return false;
  // Much of that may be garbage, such as the frames of an earlier error that the program caught.
  host!.getBuiltinModule("v8").setFlagsFromString("--expose-gc");
  host!.getBuiltinModule("vm").runInNewContext("globalThis.gc?.()");
  return measureHeap() > 0.7;
}

function measureHeap(): number {
  // Bun sets no limit of its own, and its V8 statistics are slow. It gets about what Node would.
  if (host?.versions?.bun)
    return (heapShare = host.memoryUsage().heapUsed / Math.min(4e9, host.constrainedMemory() || 4e9));
  const heap = host?.getBuiltinModule?.("v8")?.getHeapStatistics();
  return (heapShare = heap ? heap.used_heap_size / (heapLimit ??= oldSpaceLimit(heap.heap_size_limit)) : 0);
}

/** V8's limit includes the space for young objects, where frames cannot stay. That is up to 192 MB, by version. */
function oldSpaceLimit(wholeLimit: number): number {
  const flags = [host!.env.NODE_OPTIONS, ...(host!.execArgv ?? [])].join(" ");
  const megabytes =
    /.*--max[-_]old[-_]space[-_]size=([1-9]\d*)/.exec(flags)?.[1] ??
    host!.getBuiltinModule("worker_threads")?.resourceLimits?.maxOldGenerationSizeMb;
  return megabytes
    ? Math.min(+megabytes * 2 ** 20, wholeLimit)
    : Math.max(wholeLimit - 192 * 2 ** 20, wholeLimit / 2);
}
