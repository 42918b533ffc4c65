// V8 lets its heap grow to four times what is in use. For a very large program that is hundreds of megabytes of
// trees that the compiler has done with.
import { build, type Build, type BuildOptions } from "../../compiler/compile.ts";

/** In bytes of source. Below it, the heap stays small anyway. */
const LARGE = 250_000;

const GROWTH_PERCENT = 30;

/** As `build`, but it tells V8 when to collect the garbage. */
export function buildLeanly(contents: Uint8Array, options: BuildOptions): Build {
  if (contents.length < LARGE || process.versions.bun || process.versions.deno)
    return build(contents, options);
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  const collect = (): void => process.getBuiltinModule("node:vm").runInNewContext("gc()");

  /** Little is garbage until the syntax tree is. A collection then also sets the limit for the next. */
  function afterPass(name: string): void {
    if (name !== "translate") return;
    setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
    collect();
  }

  setFlagsFromString("--expose-gc");
  try {
    const result = build(contents, { ...options, afterPass });
    collect();
    return result;
  } finally {
    // Cached bytecode is good only with the flags that it was saved with.
    setFlagsFromString("--heap-growing-percent=0 --no-expose-gc");
  }
}
