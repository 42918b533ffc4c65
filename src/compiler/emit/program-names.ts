// Names a program's procedures and globals. What the user named chooses first.
import type { Variable } from "../core/ir.ts";
import type { FlatProgram, Procedure, Statement, Value } from "../flat/ir.ts";
import { cellAccess } from "../flat/primitives.ts";
import { hasValue, operandsOf, someStatement, someValue } from "../flat/traverse.ts";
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
  names: Names,
): Named {
  const globals = new Set<Variable>(program.exports.map(({ variable }) => variable));
  const capturing = new Set<Procedure>();
  const holders = new Map<Procedure, Variable>();

  function noteValue(value: Value): void {
    const { kind } = value;
    if (kind === "variable" && program.globals.has(value.variable)) globals.add(value.variable);
    if (kind === "closure" && value.operands.length > 0) capturing.add(value.procedure);
  }

  function noteStatement(statement: Statement): void {
    if (statement.kind === "assign" && program.globals.has(statement.variable))
      globals.add(statement.variable);
    if (!hasValue(statement)) return;
    noteHolder(statement, holders);
    someValue(statement.value, noteValue);
  }

  for (const group of [functions, others, variants])
    for (const { body } of group) someStatement(body, noteStatement);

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
  const entries = Array.from(capturing, (one) => [one, names.give({}, `${names.of(one)}$code`)] as const);
  return { globals: fresh, entries: new Map(entries) };
}

/** Notes a statement that stores a function, as it is written, in one of the user's variables. */
function noteHolder(statement: Statement & { value: Value }, holders: Map<Procedure, Variable>): void {
  const { value, span } = statement;
  const operands = cellAccess(value) === "write" ? operandsOf(value) : undefined;
  const stored = operands?.[1] ?? value;
  if (stored.kind !== "closure") return;
  const cell = operands?.[0];
  const holder =
    cell?.kind === "variable" ? cell.variable : statement.kind === "assign" && statement.variable;
  if (!holder || holder.temporary) return;
  const written = stored.procedure.span;
  if (written.start >= span.start && written.end <= span.end) holders.set(stored.procedure, holder);
}
