import type { FlatProgram, Procedure } from "./ir.ts";

/** The procedures that are worth more code, and more of the compiler's time. In most programs that is all of them. */
export function tunedIn({ procedures, plain }: FlatProgram): readonly Procedure[] {
  return plain ? procedures.filter((procedure) => !plain.has(procedure)) : procedures;
}
