// Turns the map that Babel makes of one function, which holds the indices of origins, into real places.
import type { Mappings, Place } from "./mappings.ts";
import { Mark, type Origin } from "./origins.ts";

/** A line of Babel's `decodedMap`, which its type declarations leave out. It counts the origin's index from 0. */
export type Segments = [column: number, source?: number, line?: number, mark?: number][];

export function mapLine(
  map: Mappings,
  line: number,
  text: string,
  segments: Segments,
  origins: readonly Origin[],
): void {
  // A line that starts with what the last one left, or has no segment at all, starts with nothing.
  if (segments.length === 0) return map.add(line, 0, undefined);
  let loneEnding: Origin["ending"];
  let next = -1;
  for (const segment of segments) {
    const [column, origin, mark] = [segment[0], origins[(segment[2] ?? -1) + 1]!, segment[3]];
    if (column <= next || (loneEnding && column >= text.length - 1)) continue;
    if (mark === Mark.closingBracket && origin.ending) {
      map.add(line, column, origin.ending.last);
      // c8 looks for the end of a function one column to the right of its bracket.
      if (column > 0) map.add(line, (next = column + 1), origin.ending.next);
      continue;
    }
    let place: Place | undefined = origin.start;
    if (mark !== Mark.start)
      place = segment === segments[0] ? undefined : mark === Mark.after ? origin.within : origin.span;
    else if (text[column] !== "{") loneEnding ??= origin.ending;
    map.add(line, column, place);
  }
  // A statement that stands for a block has no bracket, and ends with its line.
  if (!loneEnding) return;
  map.add(line, text.length - 1, loneEnding.last);
  map.add(line, text.length, loneEnding.next);
}
