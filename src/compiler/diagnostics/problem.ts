import { columnsOf, type Span } from "../source/source.ts";
import type { Diagnostic, Severity } from "./diagnostic.ts";

/** Something wrong with a program, before it is known how severe that is. */
export interface Problem {
  readonly span: Span;
  readonly message: string;
  readonly hint?: string | undefined;
  /** A stable name for its kind, such as `chained-comparison`. Every note has one. */
  readonly code?: string | undefined;
  readonly fix?: Fix | undefined;
  /** For a warning of a wrong result. Any other foresees an error. */
  readonly neverFails?: boolean;
}

export interface Note extends Problem {
  readonly code: string;
}

/** A mend that an editor can offer. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** An empty span inserts, and an empty text deletes. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** The fix that puts `text` in place of `span`. */
export function rewrite(span: Span, text: string): Fix {
  const old = span.source.text.slice(span.start, span.end);
  const title =
    text === "" ? `Remove \`${old}\`` : old === "" ? `Insert \`${text.trim()}\`` : `Change to \`${text}\``;
  return { title, edits: [{ span, text }] };
}

export function diagnose<Level extends Severity>(
  { span, message, hint, code }: Problem,
  severity: Level,
): Diagnostic<Level> {
  const { source } = span;
  const sourceLine = source.text.slice(...source.lineAround(span.start));
  const extras = { ...(hint && { hint }), ...(code && { code }) };
  return { severity, file: source.name, ...columnsOf(span), message, ...extras, sourceLine };
}
