import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { assign, read } from "../../flat/build.ts";
import type { Block, Call, Procedure, Statement, Value } from "../../flat/ir.ts";
import { blocksOf, mapStatements, someStatement, wholeLoopOf } from "../../flat/traverse.ts";
import { summaryOf } from "../analyses/summary.ts";

export function isCallTo(procedure: Procedure, value: Value): value is Call {
  return value.kind === "call" && value.procedure === procedure;
}

export function countSelfCalls(procedure: Procedure): number {
  return summaryOf(procedure).callees.filter((callee) => callee === procedure).length;
}

const LONGEST_STEP = 30;

/**
 * Whether a member of a mutual recursion only leads on to the next, and can join the one before it with the depth
 * still counted right: its call does not wait, or the two of them end as one heap loop.
 */
export function isShortStep(procedure: Procedure, recursion: ReadonlySet<Procedure>): boolean {
  const leadsOn = (member: Procedure): boolean => {
    const { callees, callsUnknown, hasLoop, size } = summaryOf(member);
    return callees.length === 1 && !callsUnknown && !hasLoop && size <= LONGEST_STEP;
  };
  if (!leadsOn(procedure) || countSelfCalls(procedure) > 0) return false;
  return (
    summaryOf(procedure).tailCallees.length > 0 || (recursion.size === 2 && [...recursion].every(leadsOn))
  );
}

/** The statements that a call starts with: those of the loop that its tail calls became, if there is one. */
export function openingOf(procedure: Procedure): Block {
  return (wholeLoopOf(procedure) ?? procedure).body;
}

/** Leaves only constants and locals as the operands of its calls of `callees`, so that they can be written twice. */
export function nameOperands(
  procedure: Procedure,
  callees: ReadonlySet<Procedure>,
  globals: ReadonlySet<Variable>,
): void {
  procedure.body = mapStatements(procedure.body, (statement) => {
    if (!("value" in statement) || statement.value.kind !== "call") return statement;
    const callee = statement.value.procedure;
    if (!callees.has(callee)) return statement;
    const steps: Statement[] = [];
    const operands = statement.value.operands.map((operand, index) => {
      if (operand.kind === "constant" || (operand.kind === "variable" && !globals.has(operand.variable)))
        return operand;
      const variable = temporary(`${callee.parameters[index]!.name}$next`);
      steps.push(assign(variable, operand, statement.span));
      return read(variable);
    });
    return [...steps, { ...statement, value: { ...statement.value, operands } }];
  });
}

/** All that comes after a statement, from its own block outwards. */
export function following(target: Statement, block: Block): Block {
  const holds = (inner: Block): boolean => someStatement(inner, (statement) => statement === target);
  const index = block.findIndex((statement) => holds([statement]));
  const inner = blocksOf(block[index]!).find(holds);
  return [...(inner ? following(target, inner) : []), ...block.slice(index + 1)];
}
