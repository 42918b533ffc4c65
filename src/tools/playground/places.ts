// Reads the places that a run-time error or warning names. Its layout is that of runtime/report.ts.
import type { Position } from "../../compiler/source/source.ts";
import { literally } from "../../compiler/syntax/tokens.ts";

export interface Mention extends Position {
  /** Where `FILE:LINE:COLUMN` stands in the message. */
  readonly index: number;
  readonly text: string;
  /** Whether this is the place of an error, rather than of a warning or of a pending call. */
  readonly isFailure: boolean;
}

export function mentionsOf(file: string, message: string): Mention[] {
  const place = String.raw`^( {2}at .* \()?${literally(file)}:(\d+):(\d+)(?=(: error:)|: warning:|\))`;
  return Array.from(message.matchAll(new RegExp(place, "gm")), (match) => {
    const [whole, before = "", line, column, error] = match;
    const position = { line: Number(line), column: Number(column) };
    const isFailure = match.index === 0 && error !== undefined;
    return { ...position, index: match.index + before.length, text: whole.slice(before.length), isFailure };
  });
}
