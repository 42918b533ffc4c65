// A sum of naturals that has passed the safe integers stays past them. So if nothing else in a fast loop looks at
// such a sum, one test on the way out does for all the turns.
import { isSumSafe, isSumTooHigh } from "../../core/integers.ts";
import type { Variable } from "../../core/ir.ts";
import { allOf, branch, operation, read } from "../../flat/build.ts";
import type { Block, FlatProgram, Loop, Statement, Value } from "../../flat/ir.ts";
import {
  assignedIn,
  fallsThrough,
  forEachStatement,
  mapStatements,
  reads,
  someStatement,
  variablesIn,
} from "../../flat/traverse.ts";
import { inlineIn } from "../inline-temporaries.ts";
import { optimisation, type Fired } from "../pass.ts";

export const deferOverflowTests = optimisation(
  "defer-overflow-tests",
  ["sum"],
  (program: FlatProgram, { fired }) => {
    const isRetried = (statement: Statement): statement is Loop =>
      statement.kind === "loop" && !!statement.isRetried;
    for (const procedure of program.procedures.filter(({ body }) => someStatement(body, isRetried))) {
      procedure.body = mapStatements(procedure.body, (statement) =>
        isRetried(statement) ? deferIn(statement, fired) : statement,
      );
      procedure.body = inlineIn(procedure, program.globals);
    }
    return program;
  },
);

function deferIn(loop: Loop, fired: Fired<"sum">): Loop {
  const [exit, ...turn] = loop.body;
  if (exit?.kind !== "if" || exit.alternative.length > 0 || fallsThrough(exit.consequent)) return loop;
  const { value, consequent, span } = exit;
  const ending = consequent.at(-1)!.kind === "break" ? consequent.slice(0, -1) : consequent;
  if (someStatement(ending, ({ kind }) => kind === "break" || kind === "continue")) return loop;

  const wanted = variablesIn(ending);
  const sums = [...assignedIn(turn)]
    .filter((sum) => wanted.has(sum) && !reads(value, sum))
    .map((sum) => ({ sum, steps: stepsOf(sum, turn) }))
    .filter(({ steps }) => steps.length > 0);
  if (sums.length === 0) return loop;
  fired("sum");
  const untested = sums.flatMap(({ steps }) => steps);
  const areSafe = allOf(sums.map(({ sum }) => operation(isSumSafe, [read(sum)], span)));
  const body = [
    branch(value, [branch(areSafe, ending, [], span), { kind: "break", span }], [], span),
    ...mapStatements(turn, (statement) =>
      untested.some((step) => isTestOf(step, statement)) ? [] : statement,
    ),
  ];
  return { ...loop, body };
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
