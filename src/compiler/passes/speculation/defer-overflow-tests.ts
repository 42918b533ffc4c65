// A sum of naturals that has passed the safe integers stays past them. So if nothing else in a fast loop looks at
// such a sum, one test on the way out does for all the turns.
import { isSumTooHigh, isTooHigh } from "../../core/integers.ts";
import type { Variable } from "../../core/ir.ts";
import { branch, jump, operation, read } from "../../flat/build.ts";
import type { Block, FlatProgram, Speculation, Statement, Value } from "../../flat/ir.ts";
import {
  assignedIn,
  forEachStatement,
  mapStatements,
  reads,
  someStatement,
  variablesIn,
} from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { summaryOf } from "../analyses/summary.ts";
import { optimisation, type Fired } from "../pass.ts";
import { turnOf } from "./turns.ts";

export const deferOverflowTests = optimisation(
  "defer-overflow-tests",
  ["sum"],
  (program: FlatProgram, { fired }) => {
    for (const procedure of tunedIn(program).filter((procedure) => summaryOf(procedure).hasLoop)) {
      procedure.body = mapStatements(procedure.body, (statement) =>
        statement.kind === "speculate" ? deferIn(statement, fired) : statement,
      );
    }
    return program;
  },
);

function deferIn(speculation: Speculation, fired: Fired<"sum">): Speculation {
  const { label, fast, general, span } = speculation;
  const loop = fast.at(-1);
  // Only a loop that commits nothing until it is left may bail so late.
  if (
    loop?.kind !== "loop" ||
    someStatement(turnOf(loop), ({ kind }) => kind === "commit" || kind === "checkpoint")
  )
    return speculation;
  const turn = turnOf(loop);
  const sums = [...assignedIn(turn)]
    .filter((sum) => variablesIn(fast.slice(0, -1)).has(sum))
    .filter((sum) => !steers(sum, general))
    .map((sum) => ({ sum, steps: stepsOf(sum, turn) }))
    .filter(({ steps }) => steps.length > 0);
  const untested = sums.flatMap(({ steps }) => steps);
  if (sums.length === 0) return speculation;

  fired("sum");
  const testOf = ({ sum }: { sum: Variable }): Statement =>
    branch(operation(isTooHigh, [read(sum)], span), [jump("bail", label, span)], [], span);
  const body = mapStatements(loop.body, (statement) => {
    if (statement.kind === "commit") return [...sums.map(testOf), statement];
    return untested.some((step) => isTestOf(step, statement)) ? [] : statement;
  });
  return { ...speculation, fast: fast.with(-1, { ...loop, body }) };
}

/**
 * Whether a test in the general loop depends on a sum. The fast loop cannot tell: it may have dropped the test on the
 * guess that the sum is small, and would then never end. A copy has its original's name.
 */
function steers({ name }: Variable, general: Block): boolean {
  const turn = general.flatMap((statement) => (statement.kind === "loop" ? turnOf(statement) : [statement]));
  const dependent = new Set([...assignedIn(turn)].filter((variable) => variable.name === name));
  for (const variable of dependent) {
    forEachStatement(turn, (statement) => {
      if (statement.kind === "assign" && reads(statement.value, variable)) dependent.add(statement.variable);
    });
    if (someStatement(turn, (statement) => statement.kind === "if" && reads(statement.value, variable)))
      return true;
  }
  return false;
}

/** The temporaries through which `sum` grows, if all that the turn does is `step = sum + x`, a test, and `sum = step`. */
function stepsOf(sum: Variable, turn: Block): Variable[] {
  const sources: Value[] = [];
  forEachStatement(turn, (statement) => {
    if (statement.kind === "assign" && statement.variable === sum) sources.push(statement.value);
  });
  const steps = sources.flatMap((source) => (source.kind === "variable" ? [source.variable] : []));
  const isTested = (step: Variable): boolean => someStatement(turn, (statement) => isTestOf(step, statement));
  if (steps.length < sources.length || !steps.every(isTested)) return [];

  const isOutOfPattern = (statement: Statement): boolean => {
    if (!("value" in statement) || steps.some((step) => isTestOf(step, statement))) return false;
    const { value } = statement;
    const target = statement.kind === "assign" ? statement.variable : undefined;
    if (target === sum) return false;
    if (steps.some((step) => reads(value, step))) return true;
    if (!target || !steps.includes(target)) return reads(value, sum);
    const terms = value.kind === "operation" ? value.operands.filter((operand) => reads(operand, sum)) : [];
    return terms.length !== 1 || terms[0]!.kind !== "variable";
  };
  return someStatement(turn, isOutOfPattern) ? [] : steps;
}

function isTestOf(step: Variable, statement: Statement): boolean {
  if (statement.kind !== "if" || statement.value.kind !== "operation") return false;
  return statement.value.primitive === isSumTooHigh && reads(statement.value, step);
}
