// Types one procedure again, after a pass has changed it, from the signatures that `specialize` found.
import { ANY, NEVER, union, UNSET, type Type } from "../../core/types.ts";
import type { FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { typeProcedure, type TypedBlock } from "./statements.ts";
import type { World } from "./world.ts";

const UNKNOWN = union(ANY, UNSET);

export function settledWorld({ globals, signatures, valueType, resultType = valueType }: FlatProgram): World {
  return {
    globals,
    resultType,
    typeHeld: (place) => signatures?.values.get(place) ?? UNKNOWN,
    noteCall: (procedure) => signatures?.values.get(procedure) ?? ANY,
    noteStore() {},
    noteClosure() {},
  };
}

export function retype(
  procedure: Procedure,
  program: FlatProgram,
  world = settledWorld(program),
): TypedBlock {
  const types = program.signatures?.parameters.get(procedure) ?? procedure.parameters.map(() => UNKNOWN);
  return typeProcedure(procedure, types, world);
}

/** Gives the type of any operand in a procedure. */
export function operandTypes(procedure: Procedure, program: FlatProgram): (operand: Value) => Type {
  const types = new Map<Value, Type>();
  const noteOperand = (operand: Value, type: Type): void =>
    void types.set(operand, union(types.get(operand) ?? NEVER, type));
  retype(procedure, program, { ...settledWorld(program), noteOperand });
  return (operand) => (types.get(operand)?.kinds ? types.get(operand)! : UNKNOWN);
}
