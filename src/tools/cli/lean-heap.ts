// V8 lets its heap grow to four times what is in use. For a very large program that is hundreds of megabytes of
// trees that the compiler has done with.
import { build, type Build, type BuildOptions } from "../../compiler/compile.ts";

/** In bytes of source. Below it, the heap stays small anyway. */
const LARGE = 250_000;

/** By how much the heap may grow from one collection to the next, in percent. */
const Growth = { freely: 10_000, leanly: 70 } as const;

/** Each half of the young generation has this size on Node 20. Later Nodes double it, for little gain. */
const YOUNG_HALF = 16 * 2 ** 20;

const USUAL_FLAGS =
  "--heap-growing-percent=0 --no-expose-gc --semi-space-growth-factor=2 --allocation-site-pretenuring";

/** As `build`, but it tells V8 when to collect the garbage. */
export function buildLeanly(contents: Uint8Array, options: BuildOptions): Build {
  if (contents.length < LARGE || process.versions.bun || process.versions.deno)
    return build(contents, options);
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");

  /** A new growth counts only from the next collection. */
  function collect(growth: number): void {
    setFlagsFromString(`--heap-growing-percent=${growth} --expose-gc`);
    process.getBuiltinModule("node:vm").runInNewContext("gc()");
  }

  /** Each of these two steps leaves a whole tree behind, and there is little garbage before then. */
  function afterPass(name: string): void {
    if (name === "lower") collect(Growth.leanly);
    if (name !== "translate") return;
    collect(Growth.freely);
    // V8 would take the trees so far as a sign that all nodes last, and put those of the passes among its old objects.
    setFlagsFromString("--no-allocation-site-pretenuring");
  }

  try {
    growYoungGeneration();
    setFlagsFromString("--semi-space-growth-factor=1");
    collect(Growth.freely);
    return build(contents, { ...options, afterPass });
  } finally {
    // Cached bytecode is good only with the flags that it was saved with.
    setFlagsFromString(USUAL_FLAGS);
  }
}

/** A running V8 takes no size for it, but doubles it as objects survive. */
function growYoungGeneration(): void {
  const { getHeapSpaceStatistics } = process.getBuiltinModule("node:v8");
  const size = (): number =>
    getHeapSpaceStatistics().find((space) => space.space_name === "new_space")?.space_size ?? Infinity;
  const survivors: unknown[] = [];
  while (survivors.length < 1000 && size() <= YOUNG_HALF) survivors.push(new Array(8192));
}
