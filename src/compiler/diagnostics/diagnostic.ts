/** A note is advice on legal code that is probably not what was meant. */
export type Severity = "error" | "warning" | "note";

/** A message and its place. Lines and columns count characters from 1. */
export interface Diagnostic<Level extends Severity = "error" | "warning"> {
  severity: Level;
  file: string;
  line: number;
  column: number;
  /** The column just past the marked text. */
  endColumn: number;
  message: string;
  /** The likely cause, or how to mend it. */
  hint?: string;
  /** A stable name for its kind, such as `chained-comparison`. Every note has one. */
  code?: string;
  /** The text of `line`. Absent when the fault is in the file as a whole. */
  sourceLine?: string;
}

/** Thrown for a program that cannot be compiled. */
export class CompileError extends Error {
  override readonly name = "CompileError";
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    super(diagnostics.map(headline).join("\n"));
    this.diagnostics = diagnostics;
  }
}

export function headline({ file, line, column, severity, message }: Diagnostic<Severity>): string {
  return `${file}:${line}:${column}: ${severity}: ${message}`;
}

export function inOrder<Kind extends Diagnostic<Severity>>(diagnostics: readonly Kind[]): Kind[] {
  return diagnostics.toSorted(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}

/** Whether the report of a run-time error says what a warning foresaw, so that the warning need not be said too. */
export function cameTrue({ line, column, message }: Diagnostic<Severity>, report: string): boolean {
  return report.includes(`:${line}:${column}:`) && report.includes(message);
}
