// Tuning makes code several times as long, and takes most of the compiler's time. So a very large program has only so
// much of it tuned: first what its top level calls, in that order, and then the functions that it only defines.
// The rest is left plain. It is still typed, and its tail calls are still loops.
import type { FlatProgram } from "../flat/ir.ts";
import { CallGraph } from "./analyses/call-graph.ts";
import { summaryOf } from "./analyses/summary.ts";
import { optimisation } from "./pass.ts";

/** In statements and values that may run many times. That is some 2,500 lines of nothing else. */
const TUNING_BUDGET = 20_000;

export const limitTuning = optimisation(
  "limit-tuning",
  ["plain"],
  (program: FlatProgram, { fired, options }) => {
    const { main, procedures } = program;
    let budget = options.tuningBudget ?? TUNING_BUDGET;
    if (procedures.reduce((size, procedure) => size + summaryOf(procedure).size, 0) <= budget) return program;

    const graph = new CallGraph(program);
    const plain = new Set(procedures);
    const defined = [main];
    for (const root of defined) {
      for (const waiting = [root]; waiting.length > 0 && budget > 0;) {
        const procedure = waiting.pop()!;
        if (!plain.delete(procedure)) continue;
        const { size, hasLoop, callees, closures } = summaryOf(procedure);
        const repeats = hasLoop || graph.isRecursive(procedure) || graph.isHot(procedure);
        if (repeats) budget -= size;
        for (const closure of closures) (repeats ? waiting : defined).push(closure);
        for (const callee of callees.toReversed()) waiting.push(callee);
      }
    }
    if (plain.size > 0) fired("plain");
    return { ...program, plain };
  },
);
