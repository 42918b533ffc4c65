// Removes the checks that the types make needless, and decides the tests that they decide.
import { WIDEST_CALL } from "../../../../runtime/closures.ts";
import { ANY } from "../../core/types.ts";
import type { FlatProgram, Procedure } from "../../flat/ir.ts";
import { optimisation } from "../pass.ts";
import { inferTypes } from "./infer.ts";
import type { TypedProcedure } from "./statements.ts";

export function inferActualTypes(program: FlatProgram): Map<Procedure, TypedProcedure> {
  // The arguments of a very wide function arrive as one array.
  return inferTypes(program, {
    fromOutside: ({ closure }) => (closure!.arity > WIDEST_CALL ? ANY : program.valueType),
  });
}

export const specialize = optimisation("specialize", [], withCheapestPrimitives);

export function withCheapestPrimitives(program: FlatProgram): FlatProgram {
  for (const [procedure, { body }] of inferActualTypes(program)) procedure.body = body;
  return program;
}
