// Picks the small recursions that branch or are run repeatedly, where the cost of a call is all that there is.
import type { FlatProgram } from "../../flat/ir.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { optimisation } from "../pass.ts";
import { nameOperands } from "./calls.ts";

/** V8 inlines no function of more than 460 bytes of bytecode. */
const LARGEST_TUNED = 130;

export const markHotRecursion = optimisation(
  "hot-recursion",
  ["recursion"],
  (program: FlatProgram, { fired }) => {
    const graph = new CallGraph(program);
    const hot = graph.calleesFirst.filter(
      (one) => graph.isRecursive(one) && graph.isHot(one) && summaryOf(one).size <= LARGEST_TUNED,
    );
    for (const procedure of hot) {
      fired("recursion");
      procedure.recursesWith = graph.recursionOf(procedure)!;
      nameOperands(procedure, procedure.recursesWith, program.globals);
    }
    return program;
  },
);
