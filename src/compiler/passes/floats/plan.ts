// What the rewriting of one procedure goes by.
import type { Boxing, Variable } from "../../core/ir.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import type { Fired } from "../pass.ts";
import type { Guards } from "../quick/guards.ts";
import type { LikelyFloats } from "./likely-floats.ts";
import type { Pair, PairedSlot } from "./pairs.ts";

export const REWRITES = ["formula", "comparison", "paired variable", "paired slot"] as const;

export interface Setting {
  readonly likely: LikelyFloats;
  readonly boxing: Boxing;
  readonly globals: ReadonlySet<Variable>;
  readonly fired: Fired<(typeof REWRITES)[number]>;
  /** The formulas and the accesses to slots that have been isolated. */
  readonly ready: Set<Value>;
  /** The paired slot that it reads or writes. */
  slotOf(value: Value): PairedSlot | undefined;
}

export interface Plan extends Setting {
  /** The pair that it reads, if it is a paired variable. */
  pairOf(value: Value): Pair<Variable> | undefined;
  /** With what is known of its variables before it runs. */
  guardsFor(value: Operation): Guards;
}
