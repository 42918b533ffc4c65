// In hot code, keeps probable floats as pairs, and computes formulas in plain doubles with one test at their end:
//   let area = shape.$width$double * height, area$other = undefined;
//   if (area !== area) { area$other = size$general(shape, height, height$other); area = +$floatPart(area$other); }
import type { Variable } from "../../core/ir.ts";
import type { Type } from "../../core/types.ts";
import { constant, evaluate, operation } from "../../flat/build.ts";
import type { FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { someValue } from "../../flat/traverse.ts";
import { optimisation } from "../pass.ts";
import { guardsAt } from "../quick/guards.ts";
import { rewriteRepeated } from "../quick/steps.ts";
import { operandTypes } from "../types/settled.ts";
import type { Typed } from "../types/simplify.ts";
import { chooseSlots, chooseVariables } from "./choose-pairs.ts";
import { isolate } from "./isolate.ts";
import { findLikelyFloats } from "./likely-floats.ts";
import { PathWriter } from "./path-writer.ts";
import type { PairedSlot } from "./pairs.ts";
import { REWRITES, type Plan } from "./plan.ts";

export const addFloatPaths = optimisation("float-paths", REWRITES, (program: FlatProgram, { fired }) => {
  const { boxing, globals, main } = program;
  if (!boxing) return program;
  const likely = findLikelyFloats(program, boxing.type);
  const slots = chooseSlots(program, likely);
  const slotOf = (value: Value): PairedSlot | undefined =>
    value.kind === "operation" && value.primitive.pairOwner ? slots.get(value.primitive.slot!) : undefined;

  const setting = { likely, boxing, globals, fired, slotOf, ready: new Set<Value>() };
  const changed = new Set<Procedure>();
  rewriteRepeated(program, (statement, within) => {
    const block = isolate(statement, setting);
    if (block) changed.add(within);
    return block;
  });

  const generals = [...changed].flatMap((procedure) => {
    const pairs = chooseVariables(procedure.body, setting);
    const pairOf: Plan["pairOf"] = (value) =>
      value.kind === "variable" ? pairs.get(value.variable) : undefined;
    const typeOf = operandTypes(procedure, program);
    const guardsFor: Plan["guardsFor"] = (value) => guardsAt(value.span, knownAhead(value, typeOf));
    return new PathWriter(procedure, { ...setting, pairOf, guardsFor }).write();
  });
  const declarations = Array.from(slots, ([name, { likeness }]) => {
    const operands = [constant(name), constant(likeness === "mixed")];
    return evaluate(operation(boxing.pairSlot, operands, main.span), main.span);
  });
  if (slots.size > 0) main.body = [...declarations, ...main.body];
  return { ...program, procedures: [...program.procedures, ...generals] };
});

/** Only the first mention of a variable counts: at a later one, the operations between are taken to have succeeded. */
function knownAhead(whole: Value, typeOf: (operand: Value) => Type): Typed[] {
  const known = new Map<Variable, Typed>();
  someValue(whole, (value) => {
    if (value.kind === "variable" && !known.has(value.variable))
      known.set(value.variable, { value, type: typeOf(value) });
  });
  return [...known.values()];
}
