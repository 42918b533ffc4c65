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
let checkedDepth = 0;
let checkedTime = 0;

/** Whether recursion is about to exhaust the heap, which would end the process with no message. */
export function memoryIsShort(depth: number): boolean {
  // Looking costs more than a hundred calls do, and little can be allocated in a millisecond.
  if (Math.abs(depth - checkedDepth) < 100 || Date.now() === checkedTime) return false;
  checkedDepth = depth;
  checkedTime = Date.now();
  const engine = host?.getBuiltinModule?.("v8");
  function measure(): number {
    const heap = engine?.getHeapStatistics();
    // The limit includes 48 MB for young objects, where frames cannot stay.
    return (heapShare = heap ? heap.used_heap_size / (heap.heap_size_limit - 5e7) : 0);
  }
  if (measure() < 0.8) return false;
  // Much of that may be garbage, such as the frames of an earlier error that the program caught.
  engine!.setFlagsFromString("--expose-gc");
  host!.getBuiltinModule("vm").runInNewContext("gc()");
  return measure() > 0.7;
}
