// Unrolls a small recursion that a constant operand soon ends, such as `nth(record, 2)`: each level gets a copy
// in which that operand's tests are decided. No copy is recursive, so they can all be inlined.
import { ANY, typeOfLiteral, union, UNSET } from "../../core/types.ts";
import type { Call, FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { mapValues, reads } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { countsExactly, optimisation } from "../pass.ts";
import { countSelfCalls, isCallTo } from "../recursion/calls.ts";
import { withoutDeadCode } from "../remove-dead-code.ts";
import { settledWorld } from "../types/settled.ts";
import { typeProcedure } from "../types/statements.ts";
import { copyProcedure } from "./copy.ts";

const LARGEST_UNROLLED = 30;
const MOST_LEVELS = 6;

export const unrollCalls = optimisation(
  "unroll-calls",
  ["call"],
  (program: FlatProgram, { fired, options }) => {
    // A copy is soon inlined, and then not counted as a pending call.
    if (countsExactly(options)) return program;
    const { globals } = program;
    const graph = new CallGraph(program);
    const world = settledWorld(program);
    /** For each procedure that could be unrolled, its copy for each count that has been tried. */
    const levels = new Map<Procedure, Map<unknown, Procedure | undefined>>();
    for (const procedure of tunedIn(program)) {
      const isSimple = graph.recursionOf(procedure)?.size === 1 && countSelfCalls(procedure) === 1;
      if (isSimple && summaryOf(procedure).size <= LARGEST_UNROLLED) levels.set(procedure, new Map());
    }
    const added: Procedure[] = [];

    /** Gives the same call if the recursion does not end in time. */
    function unrolled(call: Call, depth: number): Call {
      const index = counterOf(call.procedure);
      const count = call.operands[index];
      if (count?.kind !== "constant" || typeof count.value !== "number" || depth === MOST_LEVELS) return call;
      const copies = levels.get(call.procedure)!;
      if (!copies.has(count.value))
        copies.set(count.value, levelFor(call.procedure, index, count.value, depth));
      const procedure = copies.get(count.value);
      return procedure ? { ...call, procedure } : call;
    }

    function levelFor(
      original: Procedure,
      counter: number,
      count: number,
      depth: number,
    ): Procedure | undefined {
      const copy = copyProcedure(original, globals);
      const types = copy.parameters.map((_, index) =>
        index === counter ? typeOfLiteral(count) : union(ANY, UNSET),
      );
      const decided = withoutDeadCode(typeProcedure(copy, types, world).body, globals);
      copy.body = mapValues(decided, (value) =>
        isCallTo(original, value) ? unrolled(value, depth + 1) : value,
      );
      if (summaryOf(copy).callees.includes(original)) return undefined;
      added.push(copy);
      return copy;
    }

    function unroll(value: Value): Value {
      const call = value.kind === "call" && levels.has(value.procedure) ? unrolled(value, 0) : value;
      if (call !== value) fired("call");
      return call;
    }

    for (const caller of tunedIn(program)) {
      const callsOne = summaryOf(caller).callees.some((callee) => callee !== caller && levels.has(callee));
      if (callsOne && (graph.isHot(caller) || graph.isRecursive(caller)))
        caller.body = mapValues(caller.body, unroll);
    }
    return { ...program, procedures: [...program.procedures, ...added] };
  },
);

/** The position of the first parameter that a procedure's opening test reads. */
function counterOf({ parameters, body: [opening] }: Procedure): number {
  return opening?.kind === "if" ? parameters.findIndex((one) => reads(opening.value, one)) : -1;
}
