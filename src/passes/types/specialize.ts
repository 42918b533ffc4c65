// Removes the checks that the types make needless, and decides the tests that they decide.
import { ANY } from "../../core/types.ts";
import type { FlatProgram } from "../../flat/ir.ts";
import { inferTypes } from "./infer.ts";

export function specialize(program: FlatProgram): FlatProgram {
  const typed = inferTypes(program, {
    // The arguments of a very wide function arrive as one array.
    fromOutside: ({ closure, parameters }) =>
      closure!.captures + closure!.arity === parameters.length ? program.valueType : ANY,
  });
  for (const [procedure, { body }] of typed) procedure.body = body;
  return program;
}
