import { CompileError, type Diagnostic, type Severity } from "../../compiler/diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../compiler/diagnostics/render.ts";
import { OptionError } from "../../compiler/options.ts";

export const Status = { wrongProgram: 1, wrongCall: 2 } as const;

export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

export function printDiagnostics(diagnostics: readonly Diagnostic<Severity>[]): void {
  if (diagnostics.length === 0) return;
  const colour = process.stderr.isTTY && !process.env.NO_COLOR;
  console.error(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, colour)).join("\n"));
}

/** Anything but a wrong program or a wrong call is a fault of the compiler, and keeps its stack trace. */
export function reportFailure(error: unknown): void {
  if (error instanceof CompileError) printDiagnostics(error.diagnostics);
  else if (error instanceof OptionError) console.error(`error: ${error.message}`);
  else throw error;
  raiseStatus(error instanceof CompileError ? Status.wrongProgram : Status.wrongCall);
}
