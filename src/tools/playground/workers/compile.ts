// The worker that compiles as the user types, for the JavaScript pane.
import { compile, CompileError } from "../../../compiler/index.ts";
import type { ProgramFile } from "../program.ts";
import { optionsFor } from "./compiling.ts";
import type { Compilation } from "./messages.ts";
import { readMap } from "./read-map.ts";

function compileFile(file: ProgramFile): Compilation {
  const { source } = file.program;
  try {
    const { code, map } = compile(source, optionsFor(file));
    return { emitted: { code, mappings: readMap(map, source, code) } };
  } catch (error) {
    if (error instanceof CompileError) return {};
    throw error;
  }
}

addEventListener("message", ({ data }: MessageEvent<ProgramFile>) => postMessage(compileFile(data)));
