// Within one procedure, follows each closure from where it is made to where it is called or looked into.
import type { Variable } from "../../core/ir.ts";
import { callOfClosure, capturedIndex } from "../../flat/closures.ts";
import type { Block, Procedure, Value } from "../../flat/ir.ts";
import { callUnknown, cellAccess } from "../../flat/primitives.ts";
import { steadyLocals } from "../../flat/steady.ts";
import { mapValues } from "../../flat/traverse.ts";
import type { Fired } from "../pass.ts";

export function isAllocation(value: Value | undefined): boolean {
  return value?.kind === "closure" || (!!value && cellAccess(value) === "make");
}

export function withKnownClosures(
  procedure: Procedure,
  globals: ReadonlySet<Variable>,
  fired: Fired<"known closure">,
): Block {
  const steady = steadyLocals(procedure, globals);
  const definitionOf = (value: Value): Value | undefined =>
    value.kind === "variable" ? steady.get(value.variable) : value;

  /** What a copy is a copy of, which brings a closure or a cell that was passed or given back into sight. */
  function original(value: Value): Value {
    const source = value.kind === "variable" && steady.get(value.variable);
    if (!source || source.kind !== "variable" || !steady.has(source.variable)) return value;
    const first = original(source);
    return value.variable.temporary || isAllocation(definitionOf(first)) ? first : value;
  }

  function resolve(value: Value): Value {
    if (value.kind !== "operation") return original(value);
    const [first] = value.operands;
    const closure = first && definitionOf(first);
    if (closure?.kind !== "closure") return value;
    const index = capturedIndex(value.primitive);
    if (index !== undefined)
      return isSteady(closure.operands[index]!) ? original(closure.operands[index]!) : value;
    const call = value.primitive === callUnknown && callOfClosure(closure.procedure, value);
    if (!call) return value;
    fired("known closure");
    return { ...call, operands: call.operands.map(resolve) };
  }

  const isSteady = (value: Value): boolean =>
    value.kind === "constant" || (value.kind === "variable" && steady.has(value.variable));

  return mapValues(procedure.body, resolve);
}
