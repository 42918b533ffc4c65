// Finds the types of the whole program, removes the checks that they make needless, and decides the tests that they decide.
import { WIDEST_CALL } from "../../../../runtime/closures.ts";
import { ANY } from "../../core/types.ts";
import type { FlatProgram } from "../../flat/ir.ts";
import { optimisation } from "../pass.ts";
import { inferTypes } from "./infer.ts";
import { REWRITES } from "./world.ts";

export const specialize = optimisation("specialize", REWRITES, (program: FlatProgram, { fired }) => {
  // The arguments of a very wide function arrive as one array.
  const { typed, signatures } = inferTypes(program, {
    fired,
    fromOutside: ({ closure }) => (closure!.arity > WIDEST_CALL ? ANY : program.valueType),
  });
  for (const { procedure, body } of typed) procedure.body = body ?? procedure.body;
  return { ...program, signatures };
});
