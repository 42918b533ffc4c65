import type { Variable } from "../core/ir.ts";
import type { Procedure, Value } from "./ir.ts";
import { forEachStatement } from "./traverse.ts";

/**
 * The locals that only one place assigns, each with its value there, or with none for a parameter.
 * A local is always set before it is read, so one that is a copy of another of them is the same as it everywhere.
 */
export function steadyLocals(
  { parameters, body }: Procedure,
  globals: ReadonlySet<Variable>,
): Map<Variable, Value | undefined> {
  const steady = new Map<Variable, Value | undefined>(parameters.map((parameter) => [parameter, undefined]));
  const changing = new Set<Variable>();
  forEachStatement(body, (statement) => {
    if (statement.kind !== "assign" || globals.has(statement.variable)) return;
    if (steady.delete(statement.variable)) changing.add(statement.variable);
    else if (!changing.has(statement.variable)) steady.set(statement.variable, statement.value);
  });
  return steady;
}

/** Looks through a steady local to the value that it is given. */
export function definitionsIn(
  procedure: Procedure,
  globals: ReadonlySet<Variable>,
): (value: Value) => Value | undefined {
  let steady: ReturnType<typeof steadyLocals> | undefined;
  return (value) =>
    value.kind === "variable" ? (steady ??= steadyLocals(procedure, globals)).get(value.variable) : value;
}
