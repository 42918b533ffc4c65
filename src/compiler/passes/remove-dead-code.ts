// Drops what cannot run or cannot matter, and un-nests what follows an early exit.
import type { Variable } from "../core/ir.ts";
import { evaluate } from "../flat/build.ts";
import type { Block, FlatProgram, Procedure, Statement } from "../flat/ir.ts";
import { sweepBackward, type Live } from "../flat/liveness.ts";
import { straighten } from "../flat/straighten.ts";
import { isRemovable } from "../flat/traverse.ts";
import { isTidy, mentionedBy, summaryOf } from "./analyses/summary.ts";
import { optimisation } from "./pass.ts";

export const removeDeadCode = optimisation(
  "remove-dead-code",
  ["statement", "procedure"],
  (program: FlatProgram, { fired, options }) => {
    function mayDrop(statement: Statement): boolean {
      if (options.debug && isUsersStore(statement)) return false;
      fired("statement");
      return true;
    }

    function tidy(procedure: Procedure): void {
      const { body } = procedure;
      procedure.body = withoutDeadCode(body, program.globals, mayDrop);
      const summary = summaryOf(procedure);
      // In a loop, what one sweep drops may have been all that kept something else alive.
      summary.isTidy = procedure.body === body || !summary.hasLoop;
    }

    const reached = new Set([program.main]);
    for (const procedure of reached) {
      if (!isTidy(procedure)) tidy(procedure);
      for (const other of mentionedBy(procedure)) reached.add(other);
    }
    if (reached.size === program.procedures.length) return program;
    fired("procedure");
    return { ...program, procedures: program.procedures.filter((procedure) => reached.has(procedure)) };
  },
);

/** A debugger shows what it stores, whether or not the program reads that. */
function isUsersStore(statement: Statement): boolean {
  if (statement.kind !== "assign" || statement.variable.temporary) return false;
  return statement.value.kind !== "constant" || statement.value.value !== undefined;
}

export function withoutDeadCode(
  body: Block,
  globals: ReadonlySet<Variable>,
  mayDrop: (statement: Statement) => boolean = () => true,
): Block {
  function dropIfUnused(statement: Statement, live: Live): Statement | undefined {
    if (statement.kind === "assign" && (live.has(statement.variable) || globals.has(statement.variable)))
      return statement;
    const effects = keepEffects(statement);
    return effects === statement || mayDrop(statement) ? effects : statement;
  }
  const swept = sweepBackward(straighten(body), globals, dropIfUnused).body;
  return swept === body ? body : straighten(swept);
}

function keepEffects(statement: Statement): Statement | undefined {
  const isIdle =
    statement.kind === "evaluate" ||
    statement.kind === "assign" ||
    (statement.kind === "if" && statement.consequent.length + statement.alternative.length === 0);
  if (!isIdle) return statement;
  if (isRemovable(statement.value)) return undefined;
  return statement.kind === "evaluate" ? statement : evaluate(statement.value, statement.span);
}
