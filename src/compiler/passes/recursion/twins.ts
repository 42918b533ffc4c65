// V8 never inlines a function into itself, but does inline a twin, which halves the calls. The two share their frames.
import type { FlatProgram, Procedure } from "../../flat/ir.ts";
import { mapValues, someStatement } from "../../flat/traverse.ts";
import { withoutFuelTests } from "../trampoline/divert.ts";
import { countSelfCalls, isCallTo, openingOf } from "./calls.ts";
import { optimisation } from "../pass.ts";

export const addTwins = optimisation("twins", ["twin"], (program: FlatProgram, { fired }) => {
  const procedures = program.procedures.flatMap((procedure) => {
    if (!procedure.recursesWith || countSelfCalls(procedure) === 0) return [procedure];
    // Beside an inner loop a call costs little, and V8 would have to tune that loop twice.
    if (someStatement(openingOf(procedure), ({ kind }) => kind === "loop")) return [procedure];
    fired("twin");
    // One test for the two is enough. V8 would drop its code on first reaching a second, which might be late.
    const body = withoutFuelTests(procedure.body);
    const twin: Procedure = { ...procedure, name: "twin", origin: procedure, body };
    procedure.body = mapValues(procedure.body, (value) =>
      isCallTo(procedure, value) ? { ...value, procedure: twin } : value,
    );
    return [procedure, twin];
  });
  return { ...program, procedures };
});
