// V8's interpreter keeps all that a frame's variables hold, read again or not. So a recursion that builds something
// large at each level would keep every level's. This clears such a variable before the call that goes deeper.
import type { Variable } from "../../core/ir.ts";
import { ANY, BOOLEAN, isWithin, NUMBER, union } from "../../core/types.ts";
import { assign, constant } from "../../flat/build.ts";
import type { Assign, Block, FlatProgram, Procedure, Statement } from "../../flat/ir.ts";
import { sweepBackward, type Live } from "../../flat/liveness.ts";
import { isCall, reads, shared, withBlocks } from "../../flat/traverse.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { optimisation } from "../pass.ts";

const WEIGHTLESS = union(NUMBER, BOOLEAN);

export const releaseValues = optimisation(
  "release-values",
  ["variable"],
  (program: FlatProgram, { fired }) => {
    const graph = new CallGraph(program);

    /** Whether it stores what a call has made, which may be of any size. */
    function storesResult(statement: Statement): statement is Assign {
      if (statement.kind !== "assign" || !isCall(statement.value)) return false;
      const type =
        statement.value.kind === "call" && program.signatures?.values.get(statement.value.procedure);
      return !isWithin(type || ANY, WEIGHTLESS);
    }

    function release(procedure: Procedure, recursion: ReadonlySet<Procedure>): Block {
      const deeper = new Map<Statement, Live>();
      const { body } = sweepBackward(procedure.body, program.globals, (statement, live) => {
        const call = (statement.kind === "assign" || statement.kind === "evaluate") && statement.value;
        if (call && call.kind === "call" && recursion.has(call.procedure))
          deeper.set(statement, new Set(live));
        return statement;
      });

      /** `held` are the variables that the statements ahead of the block have stored results in. */
      function visit(block: Block, held: readonly Variable[]): Block {
        const statements = block.flatMap((statement): Block => {
          const live = deeper.get(statement);
          const dead = held.filter(
            (one) => live && !live.has(one) && !reads((statement as Assign).value, one),
          );
          if (dead.length > 0) fired("variable");
          held = held.filter((one) => !dead.includes(one));
          const visited = withBlocks(statement, (inner) => visit(inner, held));
          if (storesResult(statement)) held = [...held, statement.variable];
          return [...dead.map((one) => assign(one, constant(undefined), statement.span)), visited];
        });
        return shared(block, statements);
      }
      return visit(body, []);
    }

    for (const procedure of program.procedures) {
      const { callees, tailCallees, callsUnknown } = summaryOf(procedure);
      const mayHold = callees.length - tailCallees.length > 1 || callsUnknown;
      // V8 soon optimises a hot one, and then keeps only what is live.
      if (mayHold && graph.isRecursive(procedure) && !graph.isHot(procedure))
        procedure.body = release(procedure, graph.recursionOf(procedure)!);
    }
    return program;
  },
);
