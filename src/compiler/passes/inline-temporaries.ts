// Removes the temporaries that lowering needed and later passes have made needless.
import type { Variable } from "../core/ir.ts";
import { Effect } from "../core/primitive.ts";
import { assign, choice } from "../flat/build.ts";
import type { Assign, Block, FlatProgram, If, Procedure, Statement, Value } from "../flat/ir.ts";
import {
  assignedIn,
  forEachStatement,
  forEachValue,
  hasEffect,
  isCall,
  mapStatements,
  mapValue,
  mapValues,
  reads,
  shared,
  someValue,
  withBlocks,
} from "../flat/traverse.ts";
import { optimisation, type Fired } from "./pass.ts";

/** Keeps an expression from growing without bound, and a line readable. */
const DEEPEST_INLINED = 6;

const REWRITES = ["copy", "single use", "choice"] as const;

export const inlineTemporaries = optimisation(
  "inline-temporaries",
  REWRITES,
  (program: FlatProgram, { fired }) => {
    for (const procedure of program.procedures) procedure.body = inlineIn(procedure, program.globals, fired);
    return program;
  },
);

export function inlineIn(
  procedure: Procedure,
  globals: ReadonlySet<Variable>,
  fired?: Fired<(typeof REWRITES)[number]>,
): Block {
  const { parameters } = procedure;
  const body = mapStatements(procedure.body, (statement) => {
    const chosen = statement.kind === "if" && asChoice(statement);
    if (chosen) fired?.("choice");
    return chosen || statement;
  });
  const assignments = new Map(parameters.map((parameter) => [parameter, 1]));
  const uses = new Map<Variable, number>();
  const count = (counts: Map<Variable, number>, variable: Variable, more = 1): unknown =>
    counts.set(variable, (counts.get(variable) ?? 0) + more);
  forEachStatement(
    body,
    (statement) => statement.kind === "assign" && count(assignments, statement.variable),
  );
  forEachValue(body, (value) => value.kind === "variable" && count(uses, value.variable));

  /** The statements after an assignment, if they can be rewritten to do without it. */
  function without({ variable, value }: Assign, rest: Block): Block | undefined {
    if (globals.has(variable)) return undefined;
    const replace = (inner: Value): Value =>
      inner.kind === "variable" && inner.variable === variable ? value : inner;
    // `specialize` has put in other constant numbers, but cannot tell the sign of a zero.
    const isPlain = variable.temporary || (value.kind === "constant" && value.value === 0);
    const isSteady = isPlain && assignments.get(variable) === 1;
    const isLocal = value.kind === "variable" && !globals.has(value.variable);
    if (isSteady && (value.kind === "constant" || isLocal)) {
      const readers = readersOf(variable, uses.get(variable) ?? 0, rest);
      if (readers && !(isLocal && isChangedUnder(value.variable, readers))) {
        if (isLocal) count(uses, value.variable, (uses.get(variable) ?? 0) - 1);
        fired?.("copy");
        return [...mapValues(readers, replace), ...rest.slice(readers.length)];
      }
    }
    const [next] = rest;
    if (!next || !("value" in next)) return undefined;
    const isOnlyUse = isSteady && uses.get(variable) === 1;
    // A call's result may be UNWIND, so it can move only into another local.
    const isRenamed =
      isOnlyUse && next.kind === "assign" && next.value.kind === "variable" && !globals.has(next.variable);
    if (isCall(value) && !isRenamed) return undefined;
    const isOnlyReturned = next.kind === "return" && next.value.kind === "variable";
    if (!(isOnlyReturned || isOnlyUse) || !canMove(value, variable, next.value)) return undefined;
    fired?.("single use");
    return rest.with(0, { ...next, value: mapValue(next.value, replace) });
  }

  function simplify(block: Block): Block {
    const result: Statement[] = [];
    for (let rest = block; rest.length > 0;) {
      const [statement] = rest as [Statement];
      rest = rest.slice(1);
      const shorter = statement.kind === "assign" && without(statement, rest);
      if (shorter) rest = shorter;
      else result.push(withBlocks(statement, simplify));
    }
    return shared(block, result);
  }

  return simplify(body);
}

/** One assignment for a test whose two sides only assign the same temporary. */
function asChoice({ value: test, consequent, alternative, span }: If): Statement | undefined {
  const [first, second] = [consequent[0], alternative[0]];
  if (consequent.length + alternative.length !== 2 || first?.kind !== "assign" || second?.kind !== "assign")
    return undefined;
  if (
    first.variable !== second.variable ||
    !first.variable.temporary ||
    [first.value, second.value].some(isCall)
  )
    return undefined;
  const value = choice(test, first.value, second.value);
  return depthOf(value) <= DEEPEST_INLINED ? assign(first.variable, value, span) : undefined;
}

/** The start of a block, as far as the last of a variable's reads, if it holds them all. */
function readersOf(variable: Variable, uses: number, block: Block): Block | undefined {
  let end = 0;
  for (; uses > 0 && end < block.length; end++)
    forEachValue(
      [block[end]!],
      (value) => value.kind === "variable" && value.variable === variable && uses--,
    );
  return uses > 0 ? undefined : block.slice(0, end);
}

/** An assignment reads before it writes, so a last one does no harm. */
function isChangedUnder(variable: Variable, readers: Block): boolean {
  return assignedIn(readers.at(-1)?.kind === "assign" ? readers.slice(0, -1) : readers).has(variable);
}

/** Whether `value` can take the place of `variable` in `user`: nothing that could fail or change it comes first. */
function canMove(value: Value, variable: Variable, user: Value): boolean {
  if (depthOf(value) > DEEPEST_INLINED) return false;
  const writes = hasEffect(value, Effect.writes);
  // What runs the user's code may change a global that `user` has already read.
  const reenters = someValue(value, (inner) => inner.kind === "operation" && inner.primitive.reenters);
  for (let holder = user; holder.kind !== "variable";) {
    const operands = "operands" in holder ? holder.operands : [];
    const index = operands.findIndex((operand) => reads(operand, variable));
    const isConditional = holder.kind === "choice" && index > 0;
    const overtakes = operands
      .slice(0, index)
      .some((operand) => reenters || hasEffect(operand, writes ? Effect.reads : Effect.fails));
    if (index < 0 || isConditional || overtakes) return false;
    holder = operands[index]!;
  }
  return reads(user, variable);
}

function depthOf(value: Value): number {
  return "operands" in value
    ? 1 + value.operands.reduce((deepest, operand) => Math.max(deepest, depthOf(operand)), 0)
    : 0;
}
