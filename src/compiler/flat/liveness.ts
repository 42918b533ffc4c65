import type { Variable } from "../core/ir.ts";
import type { Block, Loop, Statement } from "./ir.ts";
import { someValue } from "./traverse.ts";

export type Live = ReadonlySet<Variable>;

/** Gets each statement with the locals that may be read after it. For a loop, `atHead` is what a turn may read. */
type Replace = (statement: Statement, after: Live, atHead?: Live) => Statement | undefined;

interface Targets {
  readonly break: Live;
  readonly continue: Live;
}

const NOTHING: Live = new Set();
const NO_TARGETS: Targets = { break: NOTHING, continue: NOTHING };

/** Rebuilds a procedure's body from its end, and finds the locals that it may read before assigning them. */
export function sweepBackward(
  body: Block,
  globals: ReadonlySet<Variable>,
  replace: Replace = (statement) => statement,
): { body: Block; live: Live } {
  const exposed = new Map<Loop, Live>();

  /** Remembered, so that nested loops are not swept an exponential number of times. */
  function exposedIn(loop: Loop): Live {
    if (!exposed.has(loop))
      exposed.set(loop, sweep(loop.body, NOTHING, NO_TARGETS, (statement) => statement).live);
    return exposed.get(loop)!;
  }

  function sweep(block: Block, atEnd: Live, targets: Targets, replace: Replace): { body: Block; live: Live } {
    const kept: Statement[] = [];
    let live = new Set(atEnd);
    for (const original of block.toReversed()) {
      let statement: Statement | undefined;
      if (original.kind === "if") {
        const consequent = sweep(original.consequent, live, targets, replace);
        const alternative = sweep(original.alternative, live, targets, replace);
        statement = replace(
          { ...original, consequent: consequent.body, alternative: alternative.body },
          live,
        );
        live = new Set([...consequent.live, ...alternative.live]);
      } else if (original.kind === "loop") {
        const atHead = new Set([...exposedIn(original), ...live]);
        const turn = sweep(original.body, atHead, { break: live, continue: atHead }, replace);
        statement = replace({ ...original, body: turn.body }, live, atHead);
        live = atHead;
      } else {
        if (original.kind === "return") live = new Set();
        if (original.kind === "break" || original.kind === "continue") live = new Set(targets[original.kind]);
        statement = replace(original, live);
      }
      if (!statement) continue;
      kept.push(statement);
      if (statement.kind === "assign") live.delete(statement.variable);
      if (!("value" in statement)) continue;
      someValue(statement.value, (value) => {
        if (value.kind === "variable" && !globals.has(value.variable)) live.add(value.variable);
      });
    }
    return { body: kept.reverse(), live };
  }

  return sweep(body, NOTHING, NO_TARGETS, replace);
}
