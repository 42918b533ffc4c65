// Helps V8 with procedures that call themselves more than once, where the cost of a call is all that there is.
import { Effect, helper } from "../core/primitive.ts";
import { BOOLEAN } from "../core/types.ts";
import { allOf, choice, operation } from "../flat/build.ts";
import type { Block, FlatProgram, Procedure, Value } from "../flat/ir.ts";
import { forEachValue, mapValues, sizeOf, someStatement } from "../flat/traverse.ts";

/** V8 inlines no function of more than 460 bytes of bytecode. */
const LARGEST_TUNED = 130;

const isInt32 = helper("isInt32", { effect: Effect.none, result: BOOLEAN });

function isTreeRecursive(procedure: Procedure): boolean {
  const { body } = procedure;
  let calls = 0;
  forEachValue(body, (value) => value.kind === "call" && value.procedure === procedure && calls++);
  const loops = calls > 0 && someStatement(body, ({ kind }) => kind === "loop");
  return (calls > 1 || loops) && sizeOf(body) <= LARGEST_TUNED;
}

/** Does small-integer arithmetic in place, where V8 learns the types of this one site and needs no overflow test. */
export function addShortcuts(program: FlatProgram): FlatProgram {
  const isInt32Constant = (value: Value): boolean =>
    value.kind === "constant" && typeof value.value === "number" && (value.value | 0) === value.value;
  function withShortcut(value: Value): Value {
    if (value.kind !== "operation" || !value.primitive.shortcut) return value;
    const { operands, span } = value;
    const unknown = operands.filter((operand) => !isInt32Constant(operand));
    if (unknown.some(({ kind }) => kind !== "variable")) return value;
    const test = allOf(unknown.map((operand) => operation(isInt32, [operand], span)));
    return choice(test, operation(value.primitive.shortcut, operands, span), value);
  }
  for (const procedure of program.procedures.filter(isTreeRecursive)) {
    procedure.body = mapValues(procedure.body, withShortcut);
    procedure.hasTwin = true;
  }
  return program;
}

/** V8 never inlines a function into itself, but does inline a twin, which halves the calls. The two share their frames. */
export function addTwins(program: FlatProgram): FlatProgram {
  const redirect = (body: Block, from: Procedure, to: Procedure): Block =>
    mapValues(body, (value) =>
      value.kind === "call" && value.procedure === from ? { ...value, procedure: to } : value,
    );
  const procedures = program.procedures.flatMap((procedure) => {
    if (!procedure.hasTwin) return [procedure];
    const twin: Procedure = { ...procedure, name: "twin", origin: procedure };
    procedure.body = redirect(procedure.body, procedure, twin);
    return [procedure, twin];
  });
  return { ...program, procedures };
}
