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
let alarm = 0.8;

/** Whether recursion is about to exhaust the heap, which would end the process with no message. */
export function memoryIsShort(depth: number): boolean {
  if (Math.abs(depth - checkedDepth) < 100) return false;
  checkedDepth = depth;
  const heap = host?.getBuiltinModule?.("v8")?.getHeapStatistics();
  // The limit includes 48 MB for young objects, where frames cannot stay.
  heapShare = heap ? heap.used_heap_size / (heap.heap_size_limit - 5e7) : 0;
  if (heapShare < 0.7) alarm = 0.8;
  if (heapShare < alarm) return false;
  // A program may catch the error. Until they are collected, its dead frames still count as used.
  alarm = heapShare + 0.05;
  return true;
}
