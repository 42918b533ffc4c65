// Puts a fast copy ahead of a loop that calls nothing with effects. The copy assumes the likely types of its variables
// and that no integer overflows, and so needs no helper. If an assumption fails it stops, and the general loop takes over.
//
// V8 needs this. One call in a loop, even on a path never taken, makes it box every double that the loop carries.
import type { Variable } from "../../core/ir.ts";
import { Effect } from "../../core/primitive.ts";
import { LIST, NEVER } from "../../core/types.ts";
import type { Block, FlatProgram, Loop, Operation, Procedure, Statement, Value } from "../../flat/ir.ts";
import { sweepBackward } from "../../flat/liveness.ts";
import {
  assignedIn,
  forEachValue,
  isCall,
  sizeOf,
  someStatement,
  someValueIn,
  withBlocks,
} from "../../flat/traverse.ts";
import { turnOf } from "../../flat/turns.ts";
import { removeDeadCode } from "../remove-dead-code.ts";
import { findShallow } from "../trampoline/shallow.ts";
import { inferTypes } from "../types/infer.ts";
import { withCheapestPrimitives } from "../types/specialize.ts";
import { fastCopy, isWrite, type Recovery } from "./fast-copy.ts";
import { optimisation } from "../pass.ts";

const LARGEST_LOOP = 400;

export const speculateLoops = optimisation(
  "speculate-loops",
  ["restart", "resume"],
  (program: FlatProgram, { fired, options }) => {
    const hasLoop = ({ body }: Procedure): boolean => someStatement(body, ({ kind }) => kind === "loop");
    if (!program.procedures.some(hasLoop)) return program;
    // The program's own calls tell more of what is likely than the calls that an importer could make.
    const hopes = inferTypes(program, { isHopeful: true, fromOutside: () => NEVER });
    const pure = findPure(program);
    let isChanged = false;

    for (const [procedure, { loops }] of hopes) {
      if (loops.size === 0) continue;
      const hopeAt = new Map(Array.from(loops, ([{ span }, hope]) => [span, hope]));
      procedure.body = sweepLoops(procedure.body, program.globals, (loop, live) => {
        const hope = hopeAt.get(loop.span);
        const recovery = recoveryOf(loop, program, pure);
        if (!hope || !recovery || !isWorthIt(loop.body, hope.body, program.globals)) return undefined;
        fired(recovery);
        isChanged = true;
        return [...fastCopy(loop, { recovery, live, hopeFor: hope.typeOf }, program), loop];
      });
    }
    return isChanged ? removeDeadCode.run(withCheapestPrimitives(program), { options, fired() {} }) : program;
  },
);

/** Replaces loops, knowing the locals that are live at its head. */
function sweepLoops(
  body: Block,
  globals: ReadonlySet<Variable>,
  replace: (loop: Loop, live: ReadonlySet<Variable>) => Block | undefined,
): Block {
  const replacements = new Map<Statement, Block | undefined>();
  const swept = sweepBackward(body, globals, (statement, _, atHead) => {
    if (statement.kind === "loop") replacements.set(statement, replace(statement, atHead!));
    return statement;
  });
  const splice = (block: Block): Block =>
    block.flatMap((statement) => replacements.get(statement) ?? withBlocks(statement, splice));
  return splice(swept.body);
}

/** The shallow procedures that change nothing. */
function findPure(program: FlatProgram): Set<Procedure> {
  const pure = new Set<Procedure>();
  const mayWrite = (value: Value): boolean =>
    value.kind === "call" ? !pure.has(value.procedure) : isWrite(value);
  for (const procedure of findShallow(program).keys()) {
    const changesGlobal = [...assignedIn(procedure.body)].some((variable) => program.globals.has(variable));
    if (!changesGlobal && !someValueIn(procedure.body, mayWrite)) pure.add(procedure);
  }
  return pure;
}

function recoveryOf(
  { body, restarts }: Loop,
  { globals, shared }: FlatProgram,
  pure: ReadonlySet<Procedure>,
): Recovery | undefined {
  if (sizeOf(body) > LARGEST_LOOP || someStatement(body, ({ kind }) => kind === "loop")) return undefined;
  const turn = turnOf(body);
  const runsEffects = (value: Value): unknown =>
    value.kind === "operation"
      ? value.primitive.control || value.primitive.reenters
      : value.kind === "call" && !pure.has(value.procedure);
  if (someValueIn(turn, runsEffects)) return undefined;

  // The general loop repeats the test that ended the fast one, so that test must have changed nothing.
  const test = body.findLastIndex((statement) => someStatement([statement], ({ kind }) => kind === "break"));
  const beforeTest = body.slice(0, test + 1);
  const isScratch = (variable: Variable): boolean => !!variable.temporary && !globals.has(variable);
  if (test >= 0 && body[test]!.kind !== "if") return undefined;
  if (![...assignedIn(beforeTest)].every(isScratch) || someValueIn(beforeTest, isWrite)) return undefined;

  // A copy is changed in place of a global only if nothing can look: a callee, or a REPL's user who stops the loop.
  const changed = [...assignedIn(body)].filter((variable) => globals.has(variable));
  const isWatched =
    changed.length > 0 && (restarts || someValueIn(body, isCall) || changed.some((one) => shared.has(one)));
  if (!isWatched && !someValueIn(turn, isWrite)) return "restart";
  // A loop with effects gains little, unless it is spared the tests of indexing.
  const indexes = (value: Value): unknown =>
    value.kind === "operation" && value.primitive.gamble && value.primitive.expects === LIST;
  return someValueIn(turn, indexes) ? "resume" : undefined;
}

/** Whether the assumptions would rid the loop of most of its helpers and stores to globals. */
function isWorthIt(general: Block, hoped: Block, globals: ReadonlySet<Variable>): boolean {
  function countHelpers(body: Block, isCounted: (value: Operation) => boolean): number {
    let count = 0;
    forEachValue(
      turnOf(body),
      (value) =>
        value.kind === "operation" && value.primitive.effect >= Effect.fails && isCounted(value) && count++,
    );
    return count;
  }
  const before =
    countHelpers(general, () => true) + [...assignedIn(general)].filter((one) => globals.has(one)).length;
  return before > 0 && countHelpers(hoped, ({ primitive }) => !primitive.gamble) * 2 <= before;
}
