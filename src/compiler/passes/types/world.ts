import type { Variable } from "../../core/ir.ts";
import type { Location } from "../../core/primitive.ts";
import type { Type } from "../../core/types.ts";
import type { Procedure, Value } from "../../flat/ir.ts";
import type { Fired } from "../pass.ts";

/** What typing a value may make of it. */
export const REWRITES = ["cheaper primitive", "expansion", "folding", "direct call"] as const;

/** The rest of the program, as one procedure sees it. */
export interface World {
  readonly globals: ReadonlySet<Variable>;
  /** Of an unknown call. */
  readonly resultType: Type;
  /** Assume that integers stay small. What is found so is a guess, which the emitted code must test. */
  readonly isHopeful?: boolean;
  readonly fired?: Fired<(typeof REWRITES)[number]> | undefined;
  /** Hears of each operand as it was written, perhaps several times. */
  readonly noteOperand?: (operand: Value, type: Type) => void;
  readonly noteAssignment?: (variable: Variable, type: Type) => void;
  typeHeld(place: Variable | Location): Type;
  noteStore(place: Variable | Location, type: Type): void;
  /** Gives the type of the result. */
  noteCall(procedure: Procedure, operands: readonly Type[]): Type;
  noteClosure(procedure: Procedure, captured: readonly Type[]): void;
}
