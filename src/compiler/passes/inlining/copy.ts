import type { Variable } from "../../core/ir.ts";
import type { Procedure } from "../../flat/ir.ts";
import { copyBlock, copying } from "../../flat/copy.ts";
import { assignedIn } from "../../flat/traverse.ts";

/** One that does the same with variables of its own, so that it gets types of its own. */
export function copyProcedure(original: Procedure, globals: ReadonlySet<Variable>): Procedure {
  const { name, span, parameters, body, closure } = original;
  const copyOf = copying([...parameters, ...assignedIn(body)].filter((variable) => !globals.has(variable)));
  return {
    name,
    span,
    parameters: parameters.map(copyOf),
    body: copyBlock(body, copyOf),
    ...(closure && { closure }),
  };
}
