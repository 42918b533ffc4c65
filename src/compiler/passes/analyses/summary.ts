// What one procedure does by itself. Bodies never change, so each is read once, however many passes ask.
import { appended } from "../../core/appended.ts";
import { Effect } from "../../core/primitive.ts";
import type { Block, Procedure, Value } from "../../flat/ir.ts";
import { cellAccess } from "../../flat/primitives.ts";
import { blocksOf, hasValue, operandsOf, shared } from "../../flat/traverse.ts";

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
  /** The Structure that has been made of its lists. A change that leaves those as they are keeps it. */
  partOf: object | undefined;
}

/** A table that is keyed weakly by bodies would slow every collection, so a procedure holds its own summary. */
interface Summarised extends Procedure {
  summary?: Summary | undefined;
}

export function summaryOf(procedure: Summarised): Summary {
  const { body, summary } = procedure;
  return summary?.body === body ? summary : (procedure.summary = new Reading(body, summary));
}

/** It does not read a body that has changed. */
export function isTidy({ body, summary }: Summarised): boolean {
  return summary?.body === body && summary.isTidy;
}

/** A summary keeps the body that it is of, until another is asked for. */
export function forgetSummary(procedure: Summarised): void {
  procedure.summary = undefined;
}

/** Those that it calls or makes closures of, once for each place. */
export function mentionedBy(procedure: Procedure): readonly Procedure[] {
  const { callees, closures } = summaryOf(procedure);
  return closures.length === 0 ? callees : callees.concat(closures);
}

const NONE: readonly Procedure[] = [];

class Reading implements Summary {
  readonly body: Block;
  callees = NONE;
  tailCallees = NONE;
  looped = NONE;
  closures = NONE;
  callsUnknown = false;
  writes = false;
  captures = false;
  makesCell = false;
  hasLoop = false;
  size = 0;
  isTidy = false;
  partOf: object | undefined;

  constructor(body: Block, earlier: Summary | undefined) {
    this.body = body;
    this.#block(body, false);
    this.callees = shared(earlier?.callees ?? NONE, this.callees);
    this.tailCallees = shared(earlier?.tailCallees ?? NONE, this.tailCallees);
    this.looped = shared(earlier?.looped ?? NONE, this.looped);
    this.closures = shared(earlier?.closures ?? NONE, this.closures);
    if (
      this.callees === earlier?.callees &&
      this.looped === earlier.looped &&
      this.closures === earlier.closures
    )
      this.partOf = earlier.partOf;
  }

  #block(block: Block, isInLoop: boolean): void {
    this.size += block.length;
    for (const statement of block) {
      const { kind } = statement;
      if (hasValue(statement)) this.#value(statement.value, isInLoop);
      if (kind === "return" && statement.value.kind === "call")
        this.tailCallees = appended(this.tailCallees, statement.value.procedure);
      this.hasLoop ||= kind === "loop";
      for (const inner of blocksOf(statement)) this.#block(inner, isInLoop || kind === "loop");
    }
  }

  #value(value: Value, isInLoop: boolean): void {
    this.size++;
    const { kind } = value;
    if (kind === "variable" || kind === "constant") return;
    if (kind === "operation") {
      const { control, captures, effect } = value.primitive;
      this.callsUnknown ||= control !== undefined;
      this.captures ||= !!captures;
      this.makesCell ||= cellAccess(value) === "make";
      this.writes ||= effect === Effect.writes;
    } else if (kind !== "choice") {
      if (kind === "closure") this.closures = appended(this.closures, value.procedure);
      if (kind === "call") this.callees = appended(this.callees, value.procedure);
      if (isInLoop) this.looped = appended(this.looped, value.procedure);
    }
    for (const operand of operandsOf(value)) this.#value(operand, isInLoop);
  }
}
