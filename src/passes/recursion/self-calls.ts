import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { assign, read } from "../../flat/build.ts";
import type { Block, Call, Procedure, Statement, Value } from "../../flat/ir.ts";
import { forEachValue, mapStatements } from "../../flat/traverse.ts";

export function isCallTo(procedure: Procedure, value: Value): value is Call {
  return value.kind === "call" && value.procedure === procedure;
}

export function selfCalls(procedure: Procedure): Call[] {
  const calls: Call[] = [];
  forEachValue(procedure.body, (value) => isCallTo(procedure, value) && calls.push(value));
  return calls;
}

/** The statements that a call starts with: those of the loop that its tail calls became, if there is one. */
export function openingOf({ body }: Procedure): Block {
  const [first] = body;
  return first?.kind === "loop" && first.restarts ? first.body : body;
}

/** Leaves only constants and locals as the operands of self calls, so that they can be written twice. */
export function nameOperands(procedure: Procedure, globals: ReadonlySet<Variable>): void {
  procedure.body = mapStatements(procedure.body, (statement) => {
    if (!("value" in statement) || !isCallTo(procedure, statement.value)) return statement;
    const steps: Statement[] = [];
    const operands = statement.value.operands.map((operand, index) => {
      if (operand.kind === "constant" || (operand.kind === "variable" && !globals.has(operand.variable)))
        return operand;
      const variable = temporary(`${procedure.parameters[index]!.name}$next`);
      steps.push(assign(variable, operand, statement.span));
      return read(variable);
    });
    return [...steps, { ...statement, value: { ...statement.value, operands } }];
  });
}
