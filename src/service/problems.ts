import { basename } from "pathe";
import type { Severity } from "../compiler/diagnostics/diagnostic.ts";
import type { Problem } from "../compiler/diagnostics/problem.ts";
import type { Document } from "./document.ts";
import { namesFile } from "./navigation.ts";

export interface Finding extends Problem {
  readonly severity: Severity;
}

/** Errors first. Of an imported file only the errors count, and they stand where it is named. */
export function problemsIn(document: Document): Finding[] {
  const { source, analysis } = document;
  // An empty editor is a beginning, not a mistake.
  if (source.text.trim() === "") return [];
  const own = (problems: readonly Problem[], severity: Severity): Finding[] =>
    problems.filter(({ span }) => span.source === source).map((problem) => ({ ...problem, severity }));
  const errors = analysis.errors.map((error) =>
    error.span.source === source ? error : atImport(document, error),
  );
  return [...own(errors, "error"), ...own(analysis.warnings, "warning"), ...own(analysis.notes, "note")];
}

function atImport({ source, tokens }: Document, { span, message, hint }: Problem): Problem {
  const name = basename(span.source.name);
  const { line, column } = span.source.position(span.start);
  const path = tokens.find((token) => namesFile(token, span.source));
  return { span: path ?? source.span(0), message: `${name}:${line}:${column}: ${message}`, hint };
}
