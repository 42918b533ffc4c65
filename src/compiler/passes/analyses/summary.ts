// What one procedure does by itself. Bodies never change, so each is read once, however many passes ask.
import { Effect } from "../../core/primitive.ts";
import type { Block, Procedure, Value } from "../../flat/ir.ts";
import { blocksOf, someValue } from "../../flat/traverse.ts";

export interface Summary {
  /** One for each direct call. */
  readonly callees: readonly Procedure[];
  readonly tailCallees: readonly Procedure[];
  readonly loopedCallees: readonly Procedure[];
  /** One for each place that makes a closure. */
  readonly closures: readonly Procedure[];
  /** Whether it has a primitive that calls the user's functions, and so may unwind. */
  readonly callsUnknown: boolean;
  /** Whether it has one that writes. */
  readonly writes: boolean;
  readonly hasLoop: boolean;
  /** The number of statements and values. */
  readonly size: number;
}

const summaries = new WeakMap<Block, Summary>();

export function summaryOf({ body }: Procedure): Summary {
  let summary = summaries.get(body);
  if (!summary) summaries.set(body, (summary = summarise(body)));
  return summary;
}

function summarise(body: Block): Summary {
  const callees: Procedure[] = [];
  const tailCallees: Procedure[] = [];
  const loopedCallees: Procedure[] = [];
  const closures: Procedure[] = [];
  let [callsUnknown, writes, hasLoop, size, loopsAround] = [false, false, false, 0, 0];

  function note(value: Value): void {
    size++;
    if (value.kind === "closure") closures.push(value.procedure);
    if (value.kind === "call") callees.push(value.procedure);
    if (value.kind === "call" && loopsAround > 0) loopedCallees.push(value.procedure);
    if (value.kind !== "operation") return;
    callsUnknown ||= value.primitive.control !== undefined;
    writes ||= value.primitive.effect === Effect.writes;
  }

  function visit(block: Block): void {
    for (const statement of block) {
      size++;
      if ("value" in statement) someValue(statement.value, note);
      if (statement.kind === "return" && statement.value.kind === "call")
        tailCallees.push(statement.value.procedure);
      const isLoop = statement.kind === "loop";
      hasLoop ||= isLoop;
      loopsAround += Number(isLoop);
      blocksOf(statement).forEach(visit);
      loopsAround -= Number(isLoop);
    }
  }

  visit(body);
  return { callees, tailCallees, loopedCallees, closures, callsUnknown, writes, hasLoop, size };
}
