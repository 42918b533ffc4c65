// The rule of speculation: a fast side leaves no trace before it commits, and does not bail after.
// The pass that speculates places its commits by it, and the verifier holds every later pass to it.
import type { Variable } from "../../core/ir.ts";
import { Effect } from "../../core/primitive.ts";
import type { Block, Label, Procedure, Speculation, Statement, Value } from "../../flat/ir.ts";
import { hasEffect, someValue, withBlocks } from "../../flat/traverse.ts";

/** A set of the states that the paths to a statement may be in. */
type States = number;

const TENTATIVE = 1;
const COMMITTED = 2;
/** Tentative, with a stand-in ahead of its global. */
const AHEAD = 4;

export interface Surroundings {
  /** Whether the general side, or anything else, could tell that a variable has been assigned. */
  isWatched(variable: Variable): boolean;
  isPure(procedure: Procedure): boolean;
}

function leavesTrace(statement: Statement, { isWatched, isPure }: Surroundings): boolean {
  const writes = (value: Value): boolean =>
    value.kind === "call"
      ? !isPure(value.procedure)
      : value.kind === "operation" && value.primitive.effect === Effect.writes;
  if (statement.kind === "assign" && isWatched(statement.variable)) return true;
  return "value" in statement && someValue(statement.value, writes);
}

/** The states before each statement of a fast side, and after the whole of it. */
function statesIn(
  { fast, standIns }: Speculation,
  commits: (statement: Statement) => boolean,
): { before: Map<Statement, States>; atEnd: States } {
  const before = new Map<Statement, States>();
  const arrivals = {
    break: new Map<Label, States>(),
    continue: new Map<Label, States>(),
    bail: new Map<Label, States>(),
  };
  // Ahead of its loop, a stand-in is only being given its global's value.
  let loopsAround = 0;

  function step(states: States, statement: Statement): States {
    before.set(statement, states | (before.get(statement) ?? 0));
    if (states === 0) return 0;
    if (commits(statement)) states = COMMITTED;
    switch (statement.kind) {
      case "checkpoint":
        return TENTATIVE;
      case "assign":
        return loopsAround > 0 && standIns.has(statement.variable) && states & TENTATIVE
          ? states | AHEAD
          : states;
      case "if":
        return follow(statement.consequent, states) | follow(statement.alternative, states);
      case "labelled":
        return follow(statement.body, states) | (arrivals.break.get(statement.label) ?? 0);
      case "loop":
        loopsAround++;
        for (let old = 0; old !== states;) {
          old = states;
          states |= follow(statement.body, states) | (arrivals.continue.get(statement.label) ?? 0);
        }
        loopsAround--;
        return arrivals.break.get(statement.label) ?? 0;
      case "return":
        return 0;
      default:
        if (!("target" in statement)) return states;
        arrivals[statement.kind].set(
          statement.target,
          states | (arrivals[statement.kind].get(statement.target) ?? 0),
        );
        return 0;
    }
  }

  const follow = (block: Block, states: States): States => block.reduce(step, states);
  return { before, atEnd: follow(fast, TENTATIVE) };
}

const isCommit = ({ kind }: Statement): boolean => kind === "commit";

/** The statements that no path reaches after it has left a trace. */
export function tentativeIn(speculation: Speculation, around: Surroundings): Set<Statement> {
  const { before } = statesIn(
    speculation,
    (statement) => isCommit(statement) || leavesTrace(statement, around),
  );
  return new Set([...before.keys()].filter((statement) => !(before.get(statement)! & COMMITTED)));
}

/** Commits as late as the rule allows: just before each first trace. */
export function withCommits(speculation: Speculation, around: Surroundings): Speculation {
  const { before } = statesIn(
    speculation,
    (statement) => isCommit(statement) || leavesTrace(statement, around),
  );
  const place = (block: Block): Block =>
    block.flatMap((statement): Block => {
      const isFirst = before.get(statement)! & TENTATIVE && leavesTrace(statement, around);
      return [
        ...(isFirst ? [{ kind: "commit", span: statement.span } as const] : []),
        withBlocks(statement, place),
      ];
    });
  return { ...speculation, fast: place(speculation.fast) };
}

/** How a speculation breaks the rule, if it does. */
export function breachOf(speculation: Speculation, around: Surroundings): string | undefined {
  const { before, atEnd } = statesIn(speculation, isCommit);
  const inner = new Set(
    [...before.keys()].flatMap((statement) => ("label" in statement ? [statement.label] : [])),
  );
  for (const [statement, states] of before) {
    if (statement.kind === "bail" && states & COMMITTED) return "bails after a commit";
    if (states & TENTATIVE && leavesTrace(statement, around)) return "has an effect before a commit";
    const leaves =
      statement.kind === "return" ||
      ("target" in statement && statement.kind !== "bail" && !inner.has(statement.target));
    if (states & TENTATIVE && leaves) return "is left before a commit";
    if (states & AHEAD && "value" in statement && hasEffect(statement.value, Effect.fails))
      return "may fail while a global is out of date";
  }
  return atEnd & TENTATIVE ? "is left before a commit" : undefined;
}
