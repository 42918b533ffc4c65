import { compileFunction } from "node:vm";
import { build } from "../../compiler/compile.ts";
import { readInput } from "../system/files.ts";
import { optionsFor, type Flags } from "./flags.ts";
import { printDiagnostics } from "../system/report.ts";

export function runFile(input: string, words: readonly string[], flags: Flags): void {
  const options = { ...optionsFor(input, flags), purpose: "immediate", mapName: false } as const;
  const { code, diagnostics } = build(readInput(input), options);
  printDiagnostics(diagnostics);
  process.argv = [process.execPath, options.filename!, ...words];
  compileFunction(code, [], { filename: "program" })();
}
