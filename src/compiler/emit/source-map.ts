/** A version 3 source map. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

// Split, so that no tool takes this line of the compiler for a comment of its own.
const OPENING = `//# ${"sourceMappingURL"}=`;

/** A multiple of 3, which base64 does not pad. */
const BYTES_A_PIECE = 3 * 2 ** 14;

export function mapComment(url: string): string {
  return `${OPENING}${url}\n`;
}

/** Needs Node. */
export function inlineMapComment(map: SourceMap): string {
  return inlineMapPieces(map).join("");
}

export function inlineMapPieces(map: SourceMap): string[] {
  const bytes = Buffer.from(JSON.stringify(map));
  const pieces = [`${OPENING}data:application/json;charset=utf-8;base64,`];
  for (let start = 0; start < bytes.length; start += BYTES_A_PIECE)
    pieces.push(bytes.toString("base64", start, start + BYTES_A_PIECE));
  return [...pieces, "\n"];
}
