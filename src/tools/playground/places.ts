// Reads the places that a run-time error or warning names. Its layout is that of runtime/report.ts.
import type { Position } from "../../compiler/source/source.ts";

export interface Mention extends Position {
  /** Where `FILE:LINE:COLUMN` stands in the message. */
  readonly index: number;
  readonly text: string;
  /** Whether this is the place of an error, rather than of a warning or of a pending call. */
  readonly isFailure: boolean;
}

const PLACE = /^( {2}at .* \()?(\S+):(\d+):(\d+)(?=(: error:)|: warning:|\))/gm;

export function mentionsOf(file: string, message: string): Mention[] {
  return [...message.matchAll(PLACE)].flatMap((match) => {
    const [whole, before = "", name, line, column, error] = match;
    if (name !== file) return [];
    const position = { line: Number(line), column: Number(column) };
    const isFailure = match.index === 0 && error !== undefined;
    return { ...position, index: match.index + before.length, text: whole.slice(before.length), isFailure };
  });
}
