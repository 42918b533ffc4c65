// What one procedure does by itself. Bodies never change, so each is read once, however many passes ask.
import { Effect } from "../../core/primitive.ts";
import type { Block, Procedure, Value } from "../../flat/ir.ts";
import { cellAccess } from "../../flat/primitives.ts";
import { blocksOf, shared, someValue } from "../../flat/traverse.ts";

export interface Summary {
  readonly body: Block;
  /** One for each direct call. */
  readonly callees: readonly Procedure[];
  readonly tailCallees: readonly Procedure[];
  /** Those that a loop calls, or makes closures of. */
  readonly looped: readonly Procedure[];
  /** One for each place that makes a closure. */
  readonly closures: readonly Procedure[];
  /** Whether it has a primitive that calls the user's functions, and so may unwind. */
  readonly callsUnknown: boolean;
  /** Whether it has one that writes. */
  readonly writes: boolean;
  /** Whether it has one that captures its continuation. */
  readonly captures: boolean;
  readonly makesCell: boolean;
  readonly hasLoop: boolean;
  /** The number of statements and values. */
  readonly size: number;
  /** Set once `remove-dead-code` has found nothing to do. */
  isTidy: boolean;
}

/** A table that is keyed weakly by bodies would slow every collection, so a procedure holds its own summary. */
interface Summarised extends Procedure {
  summary?: Summary;
}

export function summaryOf(procedure: Summarised): Summary {
  if (procedure.summary?.body !== procedure.body) procedure.summary = summarise(procedure.body);
  return procedure.summary;
}

/** Those that it calls or makes closures of, once for each place. */
export function mentionedBy(procedure: Procedure): readonly Procedure[] {
  const { callees, closures } = summaryOf(procedure);
  return closures.length === 0 ? callees : [...callees, ...closures];
}

const NONE: readonly Procedure[] = [];

function summarise(body: Block): Summary {
  const callees: Procedure[] = [];
  const tailCallees: Procedure[] = [];
  const looped: Procedure[] = [];
  const closures: Procedure[] = [];
  let [callsUnknown, writes, captures, makesCell, hasLoop] = [false, false, false, false, false];
  let [size, loopsAround] = [0, 0];

  function note(value: Value): void {
    size++;
    if (value.kind === "closure") closures.push(value.procedure);
    if (value.kind === "call") callees.push(value.procedure);
    if ("procedure" in value && loopsAround > 0) looped.push(value.procedure);
    if (value.kind !== "operation") return;
    callsUnknown ||= value.primitive.control !== undefined;
    captures ||= !!value.primitive.captures;
    makesCell ||= cellAccess(value) === "make";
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
  return {
    body,
    callees: shared(NONE, callees),
    tailCallees: shared(NONE, tailCallees),
    looped: shared(NONE, looped),
    closures: shared(NONE, closures),
    callsUnknown,
    writes,
    captures,
    makesCell,
    hasLoop,
    size,
    isTidy: false,
  };
}
