// The order of a file's procedures: what a reader looks for comes first.
import type { FlatProgram, Procedure } from "../flat/ir.ts";
import type { Source } from "../source/source.ts";

export interface Layout {
  /** Those that the user wrote, in their order. */
  readonly functions: readonly Procedure[];
  /** The top level, then those that the translation made. */
  readonly others: readonly Procedure[];
  /** Twins, heap loops and resume code, in the order of what they come from. */
  readonly variants: readonly Procedure[];
}

export function layOutProcedures({ procedures, main, functions }: FlatProgram): Layout {
  const files = new Map<Source, number>();
  const families = new Map<Procedure, Procedure[]>();
  for (const procedure of procedures) {
    const root = rootOf(procedure);
    if (!files.has(root.span.source)) files.set(root.span.source, files.size);
    if (!families.has(root)) families.set(root, []);
    if (procedure !== root) families.get(root)!.push(procedure);
  }
  const compare = (a: Procedure, b: Procedure): number =>
    Number(b === main) - Number(a === main) ||
    files.get(b.span.source)! - files.get(a.span.source)! ||
    a.span.start - b.span.start;
  const ordered = [...families.keys()].sort(compare);
  const live = new Set(procedures);
  const roots = ordered.filter((root) => live.has(root));
  const written = new Map(functions.map(({ name, span }) => [span, name]));
  const isWritten = ({ name, span }: Procedure): boolean => written.get(span) === name;
  return {
    functions: roots.filter(isWritten),
    others: roots.filter((root) => !isWritten(root)),
    variants: ordered.flatMap((root) => families.get(root)!),
  };
}

function rootOf(procedure: Procedure): Procedure {
  return procedure.origin ? rootOf(procedure.origin) : procedure;
}
