// A shortcut reads a primitive's result straight from its first operand, whatever that is, or else finds nothing.
import { withTraits, type Primitive } from "./primitive.ts";

export interface Shortcut {
  /** Takes the same operands, and gives null or `undefined` where the primitive has to run. */
  readonly read: Primitive;
  /** A guard of that operand which is sure to pass if it finds anything. */
  readonly covers: Primitive;
  /** One that also does the work of `step`, where that is what gives the operand. */
  readonly longer?: { readonly step: Primitive; readonly shortcut: Shortcut } | undefined;
}

interface WithShortcut extends Primitive {
  readonly shortcut: Shortcut;
}

export function withShortcut(primitive: Primitive, shortcut: Shortcut): WithShortcut {
  return withTraits(primitive, { shortcut });
}

export function shortcutOf(primitive: Primitive): Shortcut | undefined {
  return (primitive as Partial<WithShortcut>).shortcut;
}
