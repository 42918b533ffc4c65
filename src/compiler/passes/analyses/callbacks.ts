// Finds the parameters that hold a function which is going to be called again and again.
import type { Variable } from "../../core/ir.ts";
import type { FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { callUnknown } from "../../flat/primitives.ts";
import { definitionsIn } from "../../flat/steady.ts";
import { someValueIn } from "../../flat/traverse.ts";
import { CallGraph } from "./call-graph.ts";
import { summaryOf } from "./summary.ts";

/** How many procedures a function is followed through, on its way to being called. */
const MOST_HANDOVERS = 6;

/** The answers are guesses, and each is worked out when it is first asked for. */
export function findCallbacks(program: FlatProgram): (procedure: Procedure, index: number) => boolean {
  const graph = new CallGraph(program);
  const answers = new Map<Procedure, boolean[]>();

  function isCallback(procedure: Procedure, index: number, handovers = 0): boolean {
    if (!answers.has(procedure)) answers.set(procedure, []);
    const known = answers.get(procedure)!;
    if (known[index] !== undefined || handovers > MOST_HANDOVERS) return known[index] ?? false;
    known[index] = false;
    return (known[index] = leadsToCall(procedure, procedure.parameters[index]!, handovers));
  }

  function leadsToCall(procedure: Procedure, parameter: Variable, handovers: number): boolean {
    const definitionOf = definitionsIn(procedure, program.globals);
    const isRead = (value: Value | undefined): boolean =>
      value?.kind === "variable" && value.variable === parameter;
    const isIt = (value: Value): boolean => isRead(value) || isRead(definitionOf(value));
    const repeats = graph.isHot(procedure) || graph.isRecursive(procedure) || summaryOf(procedure).hasLoop;
    return someValueIn(procedure.body, (value) => {
      if (value.kind === "operation")
        return repeats && value.primitive === callUnknown && isIt(value.operands[0]!);
      if (value.kind !== "call" && value.kind !== "closure") return false;
      return value.operands.some(
        (one, index) => isIt(one) && isCallback(value.procedure, index, handovers + 1),
      );
    });
  }

  return isCallback;
}
