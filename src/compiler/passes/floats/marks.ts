// What a value may be or hold, as far as the search for floats cares: a number, or a closure of some procedure.
import type { Procedure } from "../../flat/ir.ts";

/** An `object` is itself an object or a text. */
export const Mark = { float: 1, integer: 2, object: 4 } as const;

export interface Marks {
  /** A set of the bits above. */
  readonly bits: number;
  readonly closures: readonly Procedure[];
}

/** Keeps the search linear where one variable may hold any of a great many functions. */
const MOST_CLOSURES = 32;

const WITHOUT_CLOSURES = Array.from({ length: Mark.object * 2 }, (_, bits): Marks => ({
  bits,
  closures: [],
}));

export function marked(bits: number, closures?: readonly Procedure[]): Marks {
  return closures?.length ? { bits, closures } : WITHOUT_CLOSURES[bits]!;
}

export const UNMARKED = marked(0);

/** `first` itself, if `second` adds nothing to it. */
export function joinMarks(first: Marks, second: Marks): Marks {
  if (first === UNMARKED) return second;
  const bits = first.bits | second.bits;
  let { closures } = first;
  for (const closure of closures === second.closures ? [] : second.closures)
    if (closures.length < MOST_CLOSURES && !closures.includes(closure)) closures = closures.concat(closure);
  return bits === first.bits && closures === first.closures ? first : marked(bits, closures);
}
