// Makes every procedure that may be deep take fuel, bounce when it has none, and save itself when a callee does.
// runtime/trampoline.ts is the other half.
import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { Effect } from "../../core/primitive.ts";
import { assign, branch, constant, operation, read, returning } from "../../flat/build.ts";
import type { Block, FlatProgram, Procedure, Statement, Value } from "../../flat/ir.ts";
import { callUnknown } from "../../flat/primitives.ts";
import {
  fallsThrough,
  hasEffect,
  hasValue,
  isCall,
  mapStatements,
  someStatement,
  wholeLoopOf,
  withOperands,
  withValue,
} from "../../flat/traverse.ts";
import { forgetSummary, mentionedBy } from "../analyses/summary.ts";
import { withDiversion } from "./divert.ts";
import { bounce, isSpent, spend } from "./primitives.ts";
import { makeResumable } from "./resume.ts";
import { findShallow, frameSize, type Shallow } from "./shallow.ts";
import { requiredPass } from "../pass.ts";

/** A closure's code is one more native frame, which passes on what it captured. */
const CLOSURE_WORDS = 16;

const MOST_INLINED_WORDS = 64;

/** A run of this many pieces calling one another is short enough to need no check of its own. */
const MOST_UNCHECKED_PIECES = 8;

export const insertTrampoline = requiredPass(
  "insert-trampoline",
  ["fuel", "resume"],
  (program: FlatProgram, { fired }) => {
    const { globals, main } = program;
    const shallow = findShallow(program);
    const boundOf = (value: Value): Shallow | undefined =>
      value.kind === "call" ? shallow.get(value.procedure) : undefined;
    const mayUnwind = (value: Value): boolean => isCall(value) && !boundOf(value);
    const takesFuel = (value: Value): boolean => isCall(value) && (boundOf(value)?.takesFuel ?? true);

    const procedures = program.procedures.flatMap((procedure) => {
      const bound = shallow.get(procedure);
      if (bound && !bound.takesFuel) return [procedure];
      fired("fuel");
      const fuel = temporary("fuel");
      // Even a result that is thrown away may be UNWIND.
      procedure.body = mapStatements(procedure.body, (statement) =>
        statement.kind === "evaluate" && mayUnwind(statement.value)
          ? assign(temporary("ignored"), statement.value, statement.span)
          : statement,
      );
      // V8 may inline callees, whose variables then widen this frame. A closure's code holds its captures too.
      const words =
        frameSize(procedure, globals) + inlinedWords(procedure, shallow) + (procedure.closure?.captures ?? 0);
      forgetSummary(procedure);
      const pieces = bound ? [] : makeResumable(procedure, globals, mayUnwind);
      if (pieces.length > 0) fired("resume");
      for (const piece of [procedure, ...pieces]) {
        const needsCheck = piece === procedure ? piece !== main : pieces.length > MOST_UNCHECKED_PIECES;
        if (needsCheck) piece.body = checkFuel(piece, fuel, globals, mayUnwind);
        piece.body = passFuel(piece.body, fuel, words, takesFuel);
        piece.parameters = piece.parameters.concat(fuel);
      }
      if (!bound || !procedure.heapLoop) return [procedure, ...pieces];
      procedure.body = withDiversion(procedure, procedure.heapLoop, fuel);
      return [procedure, procedure.heapLoop.loop];
    });
    return { ...program, procedures, isStackSafe: true };
  },
);

function passFuel(body: Block, fuel: Variable, words: number, takesFuel: (value: Value) => boolean): Block {
  return mapStatements(body, (statement) => {
    if (!hasValue(statement) || !isCall(statement.value) || !takesFuel(statement.value)) return statement;
    const { value } = statement;
    const isUnknown = value.kind === "operation" && value.primitive === callUnknown;
    const cost = words + (isUnknown ? CLOSURE_WORDS + 2 * value.operands.length : 0);
    const rest = operation(spend, [read(fuel), constant(cost)], value.span);
    return withValue(statement, withOperands(value, value.operands.concat(rest)));
  });
}

/** A bounce starts the procedure again, so the check goes as late as nothing has changed: base cases skip it. */
function checkFuel(
  procedure: Procedure,
  fuel: Variable,
  globals: ReadonlySet<Variable>,
  mayUnwind: (value: Value) => boolean,
): Block {
  const { parameters } = procedure;
  const goesDeeper = (block: Block): boolean =>
    someStatement(block, (statement) => hasValue(statement) && mayUnwind(statement.value));
  const leavesNoTrace = (statement: Statement): boolean =>
    hasValue(statement) &&
    !hasEffect(statement.value, Effect.writes) &&
    !(
      statement.kind === "assign" &&
      (globals.has(statement.variable) || parameters.includes(statement.variable))
    );
  const isEarlyExit = (statement: Statement): boolean =>
    statement.kind === "if" &&
    statement.alternative.length === 0 &&
    !fallsThrough(statement.consequent) &&
    !goesDeeper([statement]);

  function place(block: Block): Block {
    const index = block.findIndex(
      (statement) => !leavesNoTrace(statement) || (statement.kind === "if" && !isEarlyExit(statement)),
    );
    const statement = block[index];
    if (!statement || !goesDeeper(block.slice(index))) return block;
    if (statement === wholeLoopOf(procedure))
      return block.with(index, { ...statement, body: place(statement.body) });
    const { span } = statement;
    const again = operation(bounce, parameters.map(read).toSpliced(0, 0, { kind: "code", procedure }), span);
    return block.toSpliced(
      index,
      0,
      branch(operation(isSpent, [read(fuel)], span), [returning(again, span)], [], span),
    );
  }

  return place(procedure.body);
}

function inlinedWords(procedure: Procedure, shallow: ReadonlyMap<Procedure, Shallow>): number {
  const deepest = mentionedBy(procedure).reduce(
    (most, callee) => Math.max(most, (callee !== procedure && shallow.get(callee)?.words) || 0),
    0,
  );
  return Math.min(deepest, MOST_INLINED_WORDS);
}
