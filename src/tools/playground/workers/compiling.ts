// How the workers call the compiler.
import { CompileError, type CompileOptions, type Diagnostic } from "../../../compiler/index.ts";
import type { ProgramFile } from "../program.ts";
import { refuseFiles } from "./no-files.ts";

export function optionsFor({ name, program }: ProgramFile): CompileOptions {
  return {
    filename: name,
    lang: program.language,
    dialect: program.dialect || undefined,
    readFile: refuseFiles,
  };
}

/** Even a fault of the compiler's own must reach the user. */
export function diagnosticsOf(error: unknown, { name }: ProgramFile): Diagnostic[] {
  if (error instanceof CompileError) return error.diagnostics;
  const message = `the compiler failed on this program: ${String(error)}`;
  return [{ severity: "error", file: name, line: 1, column: 1, endColumn: 1, message }];
}
