// Builds the copy of a loop that assumes the likely types of its variables, and stops if an assumption fails.
import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { Effect, helper } from "../../core/primitive.ts";
import { not } from "../../core/primitives.ts";
import type { Type } from "../../core/types.ts";
import { allOf, assign, branch, evaluate, negation, operation, read } from "../../flat/build.ts";
import type { Block, FlatProgram, Loop, Statement, Value } from "../../flat/ir.ts";
import { sweepBackward } from "../../flat/liveness.ts";
import { peek } from "../../flat/primitives.ts";
import {
  assignedIn,
  copying,
  fallsThrough,
  mapStatements,
  renameVariables,
  someStatement,
  someValue,
  withBlocks,
} from "../../flat/traverse.ts";
import { mapTurn, turnOf } from "../../flat/turns.ts";
import { assume } from "./assumptions.ts";

/**
 * Where the general loop takes over. To `restart` from the first turn, the fast loop works on copies of the
 * variables. To `resume` at the turn that stopped, it takes no risk once that turn has changed anything.
 */
export type Recovery = "restart" | "resume";

export interface Plan {
  readonly recovery: Recovery;
  /** The locals that are live at the loop's head. */
  readonly live: ReadonlySet<Variable>;
  hopeFor(variable: Variable): Type;
}

const leaveFastLoop = helper("leaveFastLoop", { located: false });

export function fastCopy(loop: Loop, { recovery, live, hopeFor }: Plan, program: FlatProgram): Block {
  const { span } = loop;
  const { globals, boxing } = program;
  const inputs = [...sweepBackward([{ ...loop, body: turnOf(loop.body) }], new Set()).live].reverse();
  const assumptions = new Map(
    inputs.map((variable) => [variable, assume(variable, hopeFor(variable), loop, program)]),
  );
  const assigned = assignedIn(loop.body);
  const changed = [...assigned].filter((variable) => live.has(variable) || globals.has(variable));
  const isChangedInPlace = (variable: Variable): boolean =>
    recovery === "resume" && changed.includes(variable) && !globals.has(variable);
  const isWorthCopying = (variable: Variable): boolean =>
    globals.has(variable) || assumptions.get(variable)?.type === boxing?.type;
  const copied = new Set(
    [
      ...changed,
      ...inputs.filter((variable) => assumptions.get(variable) && isWorthCopying(variable)),
    ].filter((variable) => !isChangedInPlace(variable)),
  );
  const copyOf = copying([...copied, ...assigned].filter((variable) => !isChangedInPlace(variable)));
  const globalOf = new Map([...copied].filter((one) => globals.has(one)).map((one) => [copyOf(one), one]));

  const holds = (variables: readonly Variable[], rename: (variable: Variable) => Variable): Value =>
    allOf(variables.flatMap((variable) => assumptions.get(variable)?.tests(read(rename(variable))) ?? []));
  const bail: Statement = { kind: "break", span };
  const recheck = changed.map((variable) =>
    branch(negation(holds([variable], copyOf), span), [bail], [], span),
  );
  const commit = (variable: Variable): Statement => assign(variable, read(copyOf(variable)), span);

  const again: Block = fallsThrough(loop.body) ? [{ kind: "continue", span }] : [];
  // A call on the way out may change any global.
  const renamed = mapTurn(
    [...renameVariables(loop.body, copyOf), ...again],
    (statement) => [statement],
    (wayOut) => renameVariables(wayOut, (variable) => globalOf.get(variable) ?? variable),
  );
  const turn = mapStatements(renamed, (statement) => {
    if (statement.kind === "continue") return [...recheck, statement];
    if (recovery === "restart")
      return statement.kind === "break" ? [...changed.map(commit), statement] : statement;
    const global = statement.kind === "assign" && globalOf.get(statement.variable);
    return global ? [statement, commit(global)] : statement;
  });
  const risky = mapTurn(turn, spellOut);
  const fast: Loop = {
    kind: "loop",
    body: recovery === "restart" ? risky : safeOnceChanged(risky, new Set(changed)),
    forgives: recovery === "restart" && changed.some((variable) => globals.has(variable)),
    isRetried: recovery === "restart",
    span,
  };

  // A global may not be set yet, so what is tested and copied is a first look at it.
  const looks = new Map(
    [...new Set([...inputs, ...copied])]
      .filter((one) => globals.has(one))
      .map((one) => [one, temporary(one.name)]),
  );
  const lookAt = (variable: Variable): Variable => looks.get(variable) ?? variable;
  const copyIn = [...copied].map((variable) => assign(copyOf(variable), read(lookAt(variable)), span));
  return [
    ...Array.from(looks, ([global, look]) => assign(look, operation(peek, [read(global)], span), span)),
    branch(
      holds(inputs, lookAt),
      [...copyIn, fast, evaluate(operation(leaveFastLoop, [], span), span)],
      [],
      span,
    ),
  ];
}

/** Gives each operation a statement of its own, which `specialize` may turn into a gamble. */
function spellOut(statement: Statement): Block {
  if (!("value" in statement)) return [statement];
  const { span } = statement;
  const steps: Statement[] = [];
  function withPlainOperands(value: Value): Value {
    if (value.kind === "choice")
      return { ...value, operands: value.operands.with(0, withPlainOperands(value.operands[0]!)) };
    if (!("operands" in value)) return value;
    const isWrapper = value.kind === "operation" && (value.primitive === not || value.primitive.isTruth);
    return { ...value, operands: value.operands.map(isWrapper ? withPlainOperands : plain) };
  }
  function plain(value: Value): Value {
    if (!("operands" in value)) return value;
    const variable = temporary("part");
    steps.push({ kind: "assign", variable, value: withPlainOperands(value), mayBail: true, span });
    return read(variable);
  }
  if (statement.kind === "evaluate") {
    plain(statement.value);
    return steps;
  }
  const value = withPlainOperands(statement.value);
  return [...steps, { ...statement, value, ...(statement.kind === "assign" && { mayBail: true }) }];
}

/** Forbids a gamble in whatever may follow a write, or an assignment to one of `carried`, in the same turn. */
function safeOnceChanged(turn: Block, carried: ReadonlySet<Variable>): Block {
  const changes = (statement: Statement): boolean =>
    (statement.kind === "assign" && carried.has(statement.variable)) ||
    ("value" in statement && someValue(statement.value, isWrite));
  const safe = (block: Block): Block =>
    mapStatements(block, (statement) =>
      statement.kind === "assign" ? { ...statement, mayBail: false } : statement,
    );
  const first = turn.findIndex((statement) => someStatement([statement], changes));
  if (first < 0) return turn;
  const statement = turn[first]!;
  const inside = changes(statement) ? safe : (block: Block): Block => safeOnceChanged(block, carried);
  return [...turn.slice(0, first), withBlocks(statement, inside), ...safe(turn.slice(first + 1))];
}

export function isWrite(value: Value): boolean {
  return value.kind === "operation" && value.primitive.effect === Effect.writes;
}
