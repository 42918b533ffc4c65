import type { BuildOptions } from "../../compiler/compile.ts";
import type { WatchOptions } from "../../compiler/watching.ts";
import { readBounded, STANDARD_INPUT } from "../system/files.ts";

export interface Flags
  extends
    Pick<BuildOptions, "lang" | "dialect" | "encoding" | "maxDepth" | "library" | "debug">,
    WatchOptions {
  readonly output?: string;
  readonly format: "auto" | "esm" | "cjs";
  readonly sourceMap: "inline" | "file" | "none";
  readonly dts?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

export function optionsFor(
  input: string,
  { lang, dialect, encoding, maxDepth, library, debug, trace, traceOnly, traceLimit, maxSteps }: Flags,
): BuildOptions {
  const filename = input === STANDARD_INPUT ? "<stdin>" : input;
  return {
    filename,
    lang,
    dialect,
    encoding,
    maxDepth,
    library,
    debug,
    trace,
    traceOnly,
    traceLimit,
    maxSteps,
    root: process.cwd(),
    readFile: readBounded,
  };
}
