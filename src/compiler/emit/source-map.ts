/** A version 3 source map. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function mapComment(url: string): string {
  // Split, so that no tool takes this line of the compiler for a comment of its own.
  return `//# ${"sourceMappingURL"}=${url}\n`;
}

/** Needs Node. */
export function inlineMapComment(map: SourceMap): string {
  return mapComment(
    `data:application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`,
  );
}
