// The public API.
import { build } from "./compile.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { SourceMap } from "./emit/source-map.ts";
import type { CompileOptions } from "./options.ts";

export { CompileError, type Diagnostic } from "./diagnostics/diagnostic.ts";
export type { CompileOptions, SourceMap };

export interface CompileResult {
  /** One self-contained JavaScript file, with no source map comment. */
  code: string;
  map: SourceMap;
  /** TypeScript declarations for `code`. */
  dts: string;
  /** Warnings. */
  diagnostics: Diagnostic[];
  /** Advice on legal code that is probably not what was meant. */
  notes: Diagnostic<"note">[];
}

/**
 * Compiles a program, given as text or as a file's bytes. It is synchronous and does no I/O of its own.
 *
 * @throws {CompileError} if the program cannot be compiled.
 * @throws {TypeError} if an option is wrong, or the language cannot be told.
 */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("the source must be a string or a Uint8Array");
  }
  const { filename, lang, dialect, format, library, program, debug, maxDepth, encoding, readFile } = options;
  const { trace, traceOnly, traceLimit, maxSteps } = options;
  const { code, map, dts, diagnostics, notes } = build(source, {
    filename,
    lang,
    dialect,
    format,
    library,
    program,
    debug,
    maxDepth,
    encoding,
    readFile,
    trace,
    traceOnly,
    traceLimit,
    maxSteps,
    notes: options.notes,
  });
  return { code, map: map!, dts, diagnostics, notes };
}
