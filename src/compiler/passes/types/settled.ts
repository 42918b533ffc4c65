// Types one procedure again, after a pass has changed it, from the signatures that `specialize` found.
import { ANY, union, UNSET } from "../../core/types.ts";
import type { FlatProgram, Procedure } from "../../flat/ir.ts";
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

export function retype(procedure: Procedure, program: FlatProgram): TypedBlock {
  const types = program.signatures?.parameters.get(procedure) ?? procedure.parameters.map(() => UNKNOWN);
  return typeProcedure(procedure, types, settledWorld(program));
}
