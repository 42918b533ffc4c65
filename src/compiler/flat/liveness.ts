import type { Variable } from "../core/ir.ts";
import type { Block, Jump, Label, Statement, Value } from "./ir.ts";
import { shared, someValue, withBlocks } from "./traverse.ts";

export type Live = ReadonlySet<Variable>;

/** Gets each statement with the locals that may be read after it. For a loop, `atHead` is what a turn may read. */
type Replace = (statement: Statement, after: Live, atHead?: Live) => Statement | undefined;

const NOTHING: Live = new Set();

/** Rebuilds a procedure's body from its end, and finds the locals that it may read before assigning them. */
export function sweepBackward(
  body: Block,
  globals: ReadonlySet<Variable>,
  replace?: Replace,
): { body: Block; live: Live } {
  const targets = new Map<Label, Partial<Record<Jump["kind"], Live>>>();

  function sweep(
    block: Block,
    atEnd: Live,
    replace: Replace | undefined,
  ): { body: Block; live: Set<Variable> } {
    const kept: Statement[] = [];
    let live = new Set(atEnd);
    const noteRead = (value: Value): void =>
      void (value.kind === "variable" && !globals.has(value.variable) && live.add(value.variable));
    for (let index = block.length - 1; index >= 0; index--) {
      const original = block[index]!;
      if (original.kind === "return") live = new Set();
      if ("target" in original) live = new Set(targets.get(original.target)?.[original.kind]);
      const [swept, before] = sweepInside(original, live, replace);
      const statement = replace ? replace(swept, live, original.kind === "loop" ? before : undefined) : swept;
      live = before;
      if (!statement) continue;
      kept.push(statement);
      if (statement.kind === "assign") live.delete(statement.variable);
      if ("value" in statement) someValue(statement.value, noteRead);
    }
    return { body: shared(block, kept.reverse()), live };
  }

  /** Gives a statement with its blocks swept, and what is live where they start. */
  function sweepInside(
    statement: Statement,
    after: Set<Variable>,
    replace: Replace | undefined,
  ): [Statement, Set<Variable>] {
    switch (statement.kind) {
      case "if": {
        const before = new Set<Variable>();
        const swept = withBlocks(statement, (side) => {
          const { body, live } = sweep(side, after, replace);
          for (const variable of live) before.add(variable);
          return body;
        });
        return [swept, before];
      }
      case "labelled": {
        targets.set(statement.label, { break: after });
        const { body, live } = sweep(statement.body, after, replace);
        return [withBlocks(statement, () => body), live];
      }
      case "loop": {
        // A later turn reads nothing that the first could not, so one look finds what is live at the head.
        targets.set(statement.label, { break: after });
        const { live: atHead } = sweep(statement.body, NOTHING, undefined);
        targets.set(statement.label, { break: after, continue: atHead });
        return [
          replace ? withBlocks(statement, (turn) => sweep(turn, atHead, replace).body) : statement,
          atHead,
        ];
      }
      case "speculate": {
        const general = sweep(statement.general, after, replace);
        targets.set(statement.label, { bail: general.live });
        const fast = sweep(statement.fast, after, replace);
        return [{ ...statement, fast: fast.body, general: general.body }, fast.live];
      }
      default:
        return [statement, after];
    }
  }

  return sweep(body, NOTHING, replace);
}
