// Names a program's procedures and globals. What the user named chooses first.
import type { Variable } from "../core/ir.ts";
import type { FlatProgram, Procedure } from "../flat/ir.ts";
import type { Census } from "./census.ts";
import type { Layout } from "./layout.ts";
import type { Names } from "./names.ts";

export interface Named {
  /** The globals that had no name yet. */
  readonly globals: readonly Variable[];
  /** The name of the code of each procedure whose closures capture something. */
  readonly entries: ReadonlyMap<Procedure, string>;
}

export function nameProgram(
  program: FlatProgram,
  { functions, others, variants }: Layout,
  { globals, capturing, holders }: Census,
  names: Names,
): Named {
  /** A function with no name of its own is told from its like by the variable that holds it, or by its line. */
  function nameRoot(procedure: Procedure): void {
    const { name, span } = procedure;
    const holder = holders.get(procedure)?.name;
    if (holder && !name.endsWith(holder)) names.give(procedure, `${holder}$${name}`);
    else if (procedure === program.main || !names.isTaken(name)) names.give(procedure, name);
    else names.give(procedure, `${name}$line${span.source.position(span.start).line}`);
  }

  functions.forEach(nameRoot);
  const fresh = [...globals].filter((variable) => names.of(variable) === undefined);
  for (const variable of fresh)
    names.give(variable, names.isTaken(variable.name) ? `${variable.name}$value` : variable.name);
  others.forEach(nameRoot);
  for (const variant of variants)
    names.give(variant, `${names.of(variant.origin!) ?? variant.origin!.name}$${variant.name}`);
  const entries = Array.from(capturing, (one) => [one, names.take(`${names.of(one)}$code`)] as const);
  return { globals: fresh, entries: new Map(entries) };
}
