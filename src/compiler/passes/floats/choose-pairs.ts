// Which slots and variables are worth keeping as pairs: those whose doubles formulas use.
import type { Variable } from "../../core/ir.ts";
import { Effect } from "../../core/primitive.ts";
import type { Block, FlatProgram, Value } from "../../flat/ir.ts";
import { forEachStatement, forEachValue, someValue } from "../../flat/traverse.ts";
import { rewriteRepeated } from "../quick/steps.ts";
import { isBox, isConversion, isFormula } from "./formulas.ts";
import type { LikelyFloats } from "./likely-floats.ts";
import { PairedSlot, pairFor, type Pair } from "./pairs.ts";
import type { Setting } from "./plan.ts";

export function chooseSlots(program: FlatProgram, likely: LikelyFloats): Map<string, PairedSlot> {
  const slots = new Map<string, PairedSlot>();
  // The other entries of a REPL session would not know of them.
  if (program.shared.size > 0) return slots;
  function note(value: Value): void {
    for (const operand of isFormula(value, likely) ? value.operands : []) {
      const name = operand.kind === "operation" && operand.primitive.pairOwner && operand.primitive.slot;
      const likeness = name && likely.likenessIn(name);
      if (likeness) slots.set(name, new PairedSlot(name, likeness));
    }
  }
  rewriteRepeated(program, ({ value }) => void someValue(value, note));
  for (const { body } of slots.size > 0 ? program.procedures : []) {
    forEachValue(body, (value) => {
      if (value.kind !== "operation") return;
      const { effect, slot, pairOwner } = value.primitive;
      if (slot && effect === Effect.writes && !pairOwner) slots.delete(slot);
    });
  }
  return slots;
}

/** Those that are given a double and have it taken again, perhaps through copies. */
export function chooseVariables(body: Block, setting: Setting): Map<Variable, Pair<Variable>> {
  const { ready, likely, boxing, globals } = setting;
  const [given, taken] = [new Set<Variable>(), new Set<Variable>()];
  const copies: [from: Variable, to: Variable][] = [];

  function take(value: Value): void {
    if (value.kind === "variable") taken.add(value.variable);
    else if (isFormula(value, likely)) value.operands.forEach(take);
  }

  function give(variable: Variable, value: Value): void {
    if (value.kind === "variable") copies.push([value.variable, variable]);
    else if (value.kind === "choice") for (const side of value.operands.slice(1)) give(variable, side);
    else if (isFormula(value, likely) && isConversion(value)) return;
    else if (ready.has(value) || isBox(value, boxing)) given.add(variable);
  }

  forEachStatement(body, (statement) => {
    if (statement.kind === "assign" && !globals.has(statement.variable))
      give(statement.variable, statement.value);
  });
  forEachValue(body, (value) => {
    if (value.kind !== "operation" || !ready.has(value)) return;
    if (value.primitive.effect === Effect.writes) take(value.operands.at(-1)!);
    else take(value);
  });
  spread(given, copies);
  spread(
    taken,
    copies.map(([from, to]) => [to, from]),
  );

  const pairs = new Map<Variable, Pair<Variable>>();
  for (const variable of given) {
    const likeness = taken.has(variable) && likely.likenessIn(variable);
    if (likeness) pairs.set(variable, pairFor(variable, likeness));
  }
  return pairs;
}

function spread(reached: Set<Variable>, edges: readonly (readonly [Variable, Variable])[]): void {
  const targets = new Map<Variable, Variable[]>();
  for (const [from, to] of edges) targets.set(from, [...(targets.get(from) ?? []), to]);
  for (const variable of reached) for (const target of targets.get(variable) ?? []) reached.add(target);
}
