// The worker that compiles as the user types.
import { compile } from "../../../compiler/index.ts";
import type { ProgramFile } from "../program.ts";
import { diagnosticsOf, optionsFor } from "./compiling.ts";
import type { Compilation } from "./messages.ts";
import { readMap } from "./read-map.ts";

/** More would cost the page time and tell the reader nothing. */
const MOST_DIAGNOSTICS = 200;

function compileFile(file: ProgramFile): Compilation {
  const { source } = file.program;
  try {
    const { code, map, diagnostics } = compile(source, optionsFor(file));
    return { diagnostics, emitted: { code, mappings: readMap(map, source, code) } };
  } catch (error) {
    return { diagnostics: diagnosticsOf(error, file) };
  }
}

addEventListener("message", ({ data }: MessageEvent<ProgramFile>) => {
  const compilation = compileFile(data);
  postMessage({ ...compilation, diagnostics: compilation.diagnostics.slice(0, MOST_DIAGNOSTICS) });
});
