import { CompileError } from "../../src/compiler/diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../src/compiler/diagnostics/render.ts";
import { execute } from "./execute.js";

const render = (diagnostics) => diagnostics.map((diagnostic) => `${renderDiagnostic(diagnostic)}\n`).join("");

/** What a user sees on compiling and then running, with the compiler's messages in `stderr` too. */
export function outcomeOf(source, options) {
  try {
    const { warnings, stderr, ...rest } = execute(source, options);
    return { ...rest, stderr: render(warnings) + stderr, isRejected: false };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { stdout: "", stderr: render(error.diagnostics), status: 1, isRejected: true };
  }
}
