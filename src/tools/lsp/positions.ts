// The protocol counts lines from 0 and columns in UTF-16 units. Neither changes when CRLF becomes LF.
import type { Position, Range } from "vscode-languageserver/node";
import type { Source, Span } from "../../compiler/source/source.ts";

export function offsetOf(source: Source, { line, character }: Position): number {
  return source.offsetOf({ line: line + 1, column: character });
}

export function rangeOf({ source, start, end }: Span): Range {
  const positionOf = (offset: number): Position => {
    const { line, column } = source.mapPosition(offset);
    return { line: line - 1, character: column };
  };
  return { start: positionOf(start), end: positionOf(end) };
}
