// Drops what cannot run or cannot matter, and un-nests what follows an early exit.
import type { Variable } from "../core/ir.ts";
import { branch, evaluate, negation } from "../flat/build.ts";
import type { Block, FlatProgram, If, Statement } from "../flat/ir.ts";
import { sweepBackward, type Live } from "../flat/liveness.ts";
import { fallsThrough, isRemovable, mentionedBy, sizeOf, withBlocks } from "../flat/traverse.ts";

export function removeDeadCode(program: FlatProgram): FlatProgram {
  const reached = new Set([program.main]);
  for (const procedure of reached) {
    procedure.body = withoutDeadCode(procedure.body, program.globals);
    for (const other of mentionedBy(procedure)) reached.add(other);
  }
  return { ...program, procedures: program.procedures.filter((procedure) => reached.has(procedure)) };
}

export function withoutDeadCode(body: Block, globals: ReadonlySet<Variable>): Block {
  const dropIfUnused = (statement: Statement, live: Live): Statement | undefined =>
    keepEffects(statement, (variable) => live.has(variable) || globals.has(variable));
  return straighten(sweepBackward(straighten(body), globals, dropIfUnused).body);
}

function keepEffects(statement: Statement, isWanted: (variable: Variable) => boolean): Statement | undefined {
  const isIdle =
    statement.kind === "evaluate" ||
    (statement.kind === "assign" && !isWanted(statement.variable)) ||
    (statement.kind === "if" && statement.consequent.length + statement.alternative.length === 0);
  if (!isIdle) return statement;
  return isRemovable(statement.value) ? undefined : evaluate(statement.value, statement.span);
}

export function straighten(block: Block): Block {
  const result: Statement[] = [];
  for (const original of block) {
    const statement = withBlocks(original, straighten);
    if (statement.kind === "loop" && statement.body[0]?.kind === "break") continue;
    result.push(...(statement.kind === "if" ? unnest(statement) : [statement]));
    if (!fallsThrough(result)) break;
  }
  return result;
}

function unnest({ value, consequent, alternative, span }: If): Block {
  if (value.kind === "constant") return value.value ? consequent : alternative;
  const [thenExits, elseExits] = [!fallsThrough(consequent), !fallsThrough(alternative)];
  // Where both exit, a much shorter `else` reads as the special case.
  const prefersElse =
    elseExits && (!thenExits || (alternative.length === 1 && sizeOf(consequent) > 2 * sizeOf(alternative)));
  if (prefersElse || consequent.length === 0) {
    return [branch(negation(value, span), alternative, [], span), ...consequent];
  }
  return thenExits
    ? [branch(value, consequent, [], span), ...alternative]
    : [branch(value, consequent, alternative, span)];
}
