import { columnsOf, type Span } from "../source/source.ts";
import { CompileError, type Diagnostic } from "./diagnostic.ts";

/** Something wrong with a program, before it is known whether that is an error or a warning. */
export interface Problem {
  readonly span: Span;
  readonly message: string;
  readonly hint?: string | undefined;
}

export function diagnose({ span, message, hint }: Problem, severity: Diagnostic["severity"]): Diagnostic {
  const { source } = span;
  const sourceLine = source.text.slice(...source.lineAround(span.start));
  return { severity, file: source.name, ...columnsOf(span), message, ...(hint && { hint }), sourceLine };
}

/** Stops the compile. */
export function reject(problem: Problem): never {
  throw new CompileError([diagnose(problem, "error")]);
}
