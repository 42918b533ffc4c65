// Once no pass needs to know the two sides of a speculation, they become plain blocks and jumps.
import { helper } from "../../core/primitive.ts";
import { evaluate, jump, labelled, operation } from "../../flat/build.ts";
import type { Block, FlatProgram, Statement } from "../../flat/ir.ts";
import { mapStatements } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { summaryOf } from "../analyses/summary.ts";
import { inlineIn } from "../inline-temporaries.ts";
import { requiredPass } from "../pass.ts";
import { withoutDeadCode } from "../remove-dead-code.ts";

const leaveFastLoop = helper("leaveFastLoop", { located: false });

export const lowerSpeculation = requiredPass(
  "lower-speculation",
  ["speculation"],
  (program: FlatProgram, { fired }) => {
    for (const procedure of tunedIn(program).filter((procedure) => summaryOf(procedure).hasLoop)) {
      const body = mapStatements(procedure.body, lowered);
      if (body === procedure.body) continue;
      fired("speculation");
      procedure.body = withoutDeadCode(body, program.globals);
      procedure.body = inlineIn(procedure, program.globals);
    }
    return program;
  },
);

function lowered(statement: Statement): Statement | Block {
  const { span } = statement;
  if (statement.kind === "commit" || statement.kind === "checkpoint") return [];
  if (statement.kind === "bail") return jump("break", statement.target, span);
  if (statement.kind !== "speculate") return statement;
  const done = { name: "done" };
  const fast = labelled(statement.label, [...statement.fast, jump("break", done, span)], span);
  const gap =
    statement.general[0]?.kind === "loop" ? [evaluate(operation(leaveFastLoop, [], span), span)] : [];
  return labelled(done, [fast, ...gap, ...statement.general], span);
}
