// Gives a loop that calls nothing with effects a fast side, which assumes the likely types of its variables and that
// no integer overflows, and so needs no helper. If an assumption fails it bails, and the general loop takes over.
//
// V8 needs this. One call in a loop, even on a path never taken, makes it box every double that the loop carries.
import type { Variable } from "../../core/ir.ts";
import { Effect } from "../../core/primitive.ts";
import { NEVER } from "../../core/types.ts";
import { read } from "../../flat/build.ts";
import type { Block, FlatProgram, Label, Loop, Speculation, Statement, Value } from "../../flat/ir.ts";
import { sweepBackward, type Live } from "../../flat/liveness.ts";
import { straighten } from "../../flat/straighten.ts";
import {
  assignedIn,
  fallsThrough,
  forEachStatement,
  forEachValue,
  isJumpTo,
  mapStatements,
  sizeOf,
  someStatement,
  someValueIn,
} from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { findLikelyFloats, type LikelyFloats } from "../floats/likely-floats.ts";
import { optimisation } from "../pass.ts";
import type { Facts } from "../types/facts.ts";
import { inferTypes } from "../types/infer.ts";
import { retype, settledWorld } from "../types/settled.ts";
import { typeBlock } from "../types/statements.ts";
import { assume, type Assumption, type Guess } from "./assumptions.ts";
import { breachOf, tentativeIn, withCommits, type Surroundings } from "./commitment.ts";
import { fastCopy, type Plan, type Recovery } from "./fast-copy.ts";
import { gambling } from "./gamble.ts";
import { turnOf } from "./turns.ts";

const LARGEST_LOOP = 400;

/** In helpers. Beside a call that is too large to inline, there is little to gain. */
const CALL_COST = 2;

const RECOVERIES: readonly Recovery[] = ["restart", "resume"];

export const speculateLoops = optimisation(
  "speculate-loops",
  RECOVERIES,
  (program: FlatProgram, { fired }) => {
    const graph = new CallGraph(program);
    const candidates = tunedIn(program).filter(
      (procedure) =>
        summaryOf(procedure).hasLoop &&
        someStatement(procedure.body, (one) => one.kind === "loop" && isSuitable(one, graph)),
    );
    if (candidates.length === 0) return program;
    // The program's own calls tell more of what is likely than the calls that an importer could make.
    const hopes = inferTypes(program, { isHopeful: true, fromOutside: () => NEVER });
    const floats = program.boxing && findLikelyFloats(program, program.boxing.type);

    for (const procedure of candidates) {
      const { body, loops } = retype(procedure, program);
      const lifetimes = lifetimesIn(body, program.globals);
      procedure.body = mapStatements(body, (loop) => {
        if (loop.kind !== "loop" || !isSuitable(loop, graph)) return loop;
        const [known, hoped] = [loops.get(loop.label), hopes.loops.get(loop.label)];
        if (!known || !hoped) return loop;
        const guess = (variable: Variable): Guess => ({
          known: known.head.get(variable) ?? program.signatures?.values.get(variable) ?? program.valueType,
          hope: hoped.head.get(variable) ?? hopes.signatures.values.get(variable) ?? NEVER,
          isFloat: !!floats?.likenessOf(read(variable)),
        });
        const { atHead, lasting } = lifetimes.get(loop.label)!;
        const plan = { loop, atHead, lasting, assumptions: assumptionsFor(loop, guess, program) };
        const around: Surroundings = {
          isWatched: (variable) => atHead.has(variable) || program.globals.has(variable),
          isPure: (callee) => graph.isPure(callee),
        };
        for (const recovery of recoveriesOf(loop, program)) {
          const speculation = speculate(
            fastCopy(plan, recovery, program),
            known.entry,
            around,
            program,
            floats,
          );
          if (breachOf(speculation, around) || !isWorthIt(speculation, program.globals)) continue;
          fired(recovery);
          return speculation;
        }
        return loop;
      });
    }
    return program;
  },
);

export function runsEffects(value: Value, graph: CallGraph): unknown {
  return value.kind === "operation"
    ? value.primitive.control || value.primitive.reenters
    : value.kind === "call" && !graph.isPure(value.procedure);
}

function isSuitable(loop: Loop, graph: CallGraph): boolean {
  const isInnermost = !someStatement(loop.body, ({ kind }) => kind === "loop");
  return (
    isInnermost &&
    sizeOf(loop.body) <= LARGEST_LOOP &&
    !someValueIn(turnOf(loop), (value) => runsEffects(value, graph))
  );
}

/** For each loop, the locals that are live at its head, and those and all that are live where it is left. */
function lifetimesIn(
  body: Block,
  globals: ReadonlySet<Variable>,
): Map<Label, { atHead: Live; lasting: Live }> {
  const atJumps = new Map<Statement, Variable[]>();
  const lifetimes = new Map<Label, { atHead: Live; lasting: Live }>();
  sweepBackward(body, globals, (statement, after, atHead) => {
    if (statement.kind === "break" || statement.kind === "continue") atJumps.set(statement, [...after]);
    if (statement.kind !== "loop") return statement;
    const [lasting, inner] = [new Set(atHead), new Set<Label>()];
    forEachStatement(statement.body, (one) => {
      if ("label" in one) inner.add(one.label);
      if ("target" in one && !inner.has(one.target))
        for (const variable of atJumps.get(one)!) lasting.add(variable);
    });
    lifetimes.set(statement.label, { atHead: new Set(atHead), lasting });
    return statement;
  });
  return lifetimes;
}

function assumptionsFor(
  loop: Loop,
  guess: (variable: Variable) => Guess,
  program: FlatProgram,
): Plan["assumptions"] {
  const assumptions = new Map<Variable, Assumption>();
  const inputs = sweepBackward([{ ...loop, body: turnOf(loop) }], new Set()).live;
  for (const variable of [...inputs].reverse()) {
    const assumption = assume(variable, guess(variable), loop, program);
    if (assumption) assumptions.set(variable, assumption);
  }
  return assumptions;
}

/** A REPL's user who stops a loop may look at its globals, so they cannot wait for its end. */
function recoveriesOf(loop: Loop, { shared }: FlatProgram): readonly Recovery[] {
  const turn = turnOf(loop);
  const writes = someValueIn(
    turn,
    (value) => value.kind === "operation" && value.primitive.effect === Effect.writes,
  );
  return writes || [...assignedIn(turn)].some((variable) => shared.has(variable)) ? ["resume"] : RECOVERIES;
}

/** Takes every gamble that comes before the draft's first traces, and commits there. */
function speculate(
  draft: Speculation,
  entry: Facts,
  around: Surroundings,
  program: FlatProgram,
  floats: LikelyFloats | undefined,
): Speculation {
  if (floats) forEachStatement(draft.fast, floats.follow);
  const gambles = gambling(draft.label, tentativeIn(draft, around), floats);
  const { body } = typeBlock(draft.fast, entry.copy(), settledWorld(program), gambles);
  return withCommits({ ...draft, fast: straighten(body) }, around);
}

/** Whether the fast loop is rid of at least half of the helpers and stores to globals. */
function isWorthIt({ fast, general }: Speculation, globals: ReadonlySet<Variable>): boolean {
  function costOf(block: Block): number {
    const loop = block.at(-1)!;
    if (loop.kind !== "loop" || !repeats(loop)) return Infinity;
    const turn = turnOf(loop);
    let cost = [...assignedIn(turn)].filter((variable) => globals.has(variable)).length;
    forEachValue(turn, (value) => (cost += costOfValue(value)));
    return cost;
  }
  const before = costOf(general);
  return before > 0 && costOf(fast) * 2 <= before;
}

/** One that is sure to bail does not. */
function repeats({ label, body }: Loop): boolean {
  return fallsThrough(body) || someStatement(body, (statement) => isJumpTo(label, statement, "continue"));
}

function costOfValue(value: Value): number {
  if (value.kind === "call") return CALL_COST;
  return Number(
    value.kind === "operation" && !!value.primitive.isHelper && value.primitive.effect >= Effect.fails,
  );
}
