// Turns a source map's points into ranges. A point reaches to the next one on its line, or to the line's end.
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import type { SourceMap } from "../../../compiler/index.ts";
import type { Mappings, Side } from "../mapping.ts";

export function readMap(map: SourceMap, source: string, code: string): Mappings {
  const [sourceLines, codeLines] = [lineStarts(source), lineStarts(code)];
  const sourcePoints: number[] = [];
  const codePoints: number[] = [];
  eachMapping(new TraceMap(map), ({ originalLine, originalColumn, generatedLine, generatedColumn }) => {
    if (originalLine === null) return;
    sourcePoints.push(sourceLines[originalLine - 1]! + originalColumn);
    codePoints.push(codeLines[generatedLine - 1]! + generatedColumn);
  });
  return { source: rangesFrom(sourcePoints, source), javascript: rangesFrom(codePoints, code) };
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

function rangesFrom(points: readonly number[], text: string): Mappings[Side] {
  const from = Uint32Array.from(points);
  const ordered = [...new Set(from.toSorted())];
  const ends = new Map(
    ordered.map((start, index) => {
      const part = text.slice(start, ordered[index + 1]).split("\n", 1)[0]!;
      return [start, start + (part.trimEnd() || part).length];
    }),
  );
  return { from, to: from.map((start) => ends.get(start)!) };
}
