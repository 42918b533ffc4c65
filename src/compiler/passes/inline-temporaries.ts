// Removes the temporaries that lowering needed and later passes have made needless.
import type { Variable } from "../core/ir.ts";
import { Effect } from "../core/primitive.ts";
import type { Block, FlatProgram, Procedure, Statement, Value } from "../flat/ir.ts";
import {
  assignedIn,
  forEachStatement,
  forEachValue,
  hasEffect,
  isCall,
  mapValue,
  mapValues,
  reads,
  variablesIn,
  withBlocks,
} from "../flat/traverse.ts";
import { optimisation, type Fired } from "./pass.ts";

/** Keeps an expression from growing without bound, and a line readable. */
const DEEPEST_INLINED = 6;

export const inlineTemporaries = optimisation(
  "inline-temporaries",
  ["copy", "single use"],
  (program: FlatProgram, { fired }) => {
    for (const procedure of program.procedures) procedure.body = inlineIn(procedure, program.globals, fired);
    return program;
  },
);

export function inlineIn(
  { body, parameters }: Procedure,
  globals: ReadonlySet<Variable>,
  fired?: Fired<"copy" | "single use">,
): Block {
  const assignments = new Map(parameters.map((parameter) => [parameter, 1]));
  const uses = new Map<Variable, number>();
  const count = (counts: Map<Variable, number>, variable: Variable): unknown =>
    counts.set(variable, (counts.get(variable) ?? 0) + 1);
  forEachStatement(
    body,
    (statement) => statement.kind === "assign" && count(assignments, statement.variable),
  );
  forEachValue(body, (value) => value.kind === "variable" && count(uses, value.variable));
  const isSteady = (variable: Variable): boolean => assignments.get(variable) === 1 && !globals.has(variable);

  function simplify(block: Block): Block {
    const result: Statement[] = [];
    for (let rest = block; rest.length > 0;) {
      const [statement, next] = rest as [Statement, Statement?];
      rest = rest.slice(1);
      if (statement.kind === "assign" && statement.variable.temporary && isSteady(statement.variable)) {
        const { variable, value } = statement;
        const replace = (inner: Value): Value =>
          inner.kind === "variable" && inner.variable === variable ? value : inner;
        // A temporary with one assignment is read only further down the same block.
        if (
          value.kind === "constant" ||
          (value.kind === "variable" &&
            !globals.has(value.variable) &&
            outlasts(value.variable, variable, rest))
        ) {
          if (value.kind === "variable")
            uses.set(value.variable, uses.get(value.variable)! + (uses.get(variable) ?? 0) - 1);
          fired?.("copy");
          rest = mapValues(rest, replace);
          continue;
        }
        if (uses.get(variable) === 1 && next && "value" in next && canMove(value, variable, next.value)) {
          fired?.("single use");
          rest = rest.with(0, { ...next, value: mapValue(next.value, replace) });
          continue;
        }
      }
      result.push(withBlocks(statement, simplify));
    }
    return result;
  }

  return simplify(body);
}

/** Whether `original` keeps its value for as long as `block` reads `copy`. */
function outlasts(original: Variable, copy: Variable, block: Block): boolean {
  const last = block.findLastIndex((statement) => variablesIn([statement]).has(copy));
  // An assignment reads before it writes.
  return !assignedIn(block.slice(0, block[last]?.kind === "assign" ? last : last + 1)).has(original);
}

/** Whether `value` can take the place of `variable` in `user`: nothing that could fail or change it comes first. */
function canMove(value: Value, variable: Variable, user: Value): boolean {
  if (isCall(value) || depthOf(value) > DEEPEST_INLINED) return false;
  for (let holder = user; holder.kind !== "variable";) {
    const operands = "operands" in holder ? holder.operands : [];
    const index = operands.findIndex((operand) => reads(operand, variable));
    const isConditional = holder.kind === "choice" && index > 0;
    const overtakes = operands
      .slice(0, index)
      .some((operand) => hasEffect(operand, hasEffect(value, Effect.writes) ? Effect.reads : Effect.fails));
    if (index < 0 || isConditional || overtakes) return false;
    holder = operands[index]!;
    if (holder.kind === "variable") return true;
  }
  return reads(user, variable);
}

function depthOf(value: Value): number {
  return "operands" in value
    ? 1 + value.operands.reduce((deepest, operand) => Math.max(deepest, depthOf(operand)), 0)
    : 0;
}
