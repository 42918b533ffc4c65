// What must hold of the flat IR between any two passes.
import type { Variable } from "../core/ir.ts";
import type { Block, FlatProgram, Procedure } from "./ir.ts";
import { someValue } from "./traverse.ts";

export function verifyFlat({ procedures, globals }: FlatProgram): void {
  for (const procedure of procedures) checkVariablesAreSet(procedure, globals);
}

/** The locals that are set on every path to a point. There are none to a point that is `undefined`. */
type Assigned = Set<Variable> | undefined;

function checkVariablesAreSet({ name, parameters, body }: Procedure, globals: ReadonlySet<Variable>): void {
  const meet = (first: Assigned, second: Assigned): Assigned =>
    first && second ? new Set([...first].filter((one) => second.has(one))) : (first ?? second);

  function follow(block: Block, assigned: Assigned, breaks: Assigned[]): Assigned {
    for (const statement of block) {
      if (!assigned) break;
      const known = assigned;
      if ("value" in statement)
        someValue(statement.value, (value) => {
          if (value.kind === "variable" && !known.has(value.variable) && !globals.has(value.variable))
            throw new Error(`${name} may read \`${value.variable.name}\` before it is set`);
        });
      if (statement.kind === "assign") assigned.add(statement.variable);
      else if (statement.kind === "if")
        assigned = meet(
          follow(statement.consequent, new Set(assigned), breaks),
          follow(statement.alternative, assigned, breaks),
        );
      else if (statement.kind === "loop") {
        const exits: Assigned[] = statement.forgives ? [new Set(assigned)] : [];
        follow(statement.body, assigned, exits);
        assigned = exits.reduce(meet, undefined);
      } else if (statement.kind !== "evaluate") {
        if (statement.kind === "break") breaks.push(assigned);
        assigned = undefined;
      }
    }
    return assigned;
  }

  follow(body, new Set(parameters), []);
}
