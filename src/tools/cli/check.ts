import { check } from "../../compiler/compile.ts";
import { CompileError, type Diagnostic, type Severity } from "../../compiler/diagnostics/diagnostic.ts";
import { readInput } from "../system/files.ts";
import { optionsFor, type Flags } from "./flags.ts";
import { printDiagnostics, raiseStatus, reportFailure, Status } from "../system/report.ts";

export function checkFiles(inputs: readonly string[], flags: Flags): void {
  const diagnostics = inputs.flatMap((input) => diagnosticsOf(input, flags));
  const counted = diagnostics.filter(({ severity }) => flags.strict || severity !== "note");
  if (counted.length > 0) raiseStatus(Status.wrongProgram);
  if (flags.json) console.log(JSON.stringify(counted, null, 2));
  else printDiagnostics(diagnostics);
}

function diagnosticsOf(input: string, flags: Flags): Diagnostic<Severity>[] {
  try {
    return check(readInput(input), optionsFor(input, flags));
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics;
    reportFailure(error);
    return [];
  }
}
