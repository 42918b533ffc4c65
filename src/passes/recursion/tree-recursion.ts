// Picks the procedures that recurse again and again, where the cost of a call is all that there is.
// Their small-integer arithmetic is done in place, where V8 learns the types of that one site and needs no overflow test.
import { INT32_SHAPE } from "../../core/integers.ts";
import { isWithin, typeOfLiteral } from "../../core/types.ts";
import { allOf, choice, operation } from "../../flat/build.ts";
import { stronglyConnected } from "../../flat/components.ts";
import type { FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { mapValues, sizeOf, someStatement } from "../../flat/traverse.ts";
import { callsIn, nameOperands } from "./calls.ts";

/** V8 inlines no function of more than 460 bytes of bytecode. */
const LARGEST_TUNED = 130;

export function markTreeRecursion(program: FlatProgram): FlatProgram {
  const calleesOf = (procedure: Procedure): Procedure[] => callsIn(procedure).map((call) => call.procedure);
  for (const members of stronglyConnected(program.procedures, calleesOf)) {
    const group = new Set(members);
    for (const procedure of members.filter((member) => isSmallAndBranching(member, group))) {
      procedure.recursesWith = group;
      procedure.body = mapValues(procedure.body, withShortcut);
      nameOperands(procedure, group, program.globals);
    }
  }
  return program;
}

function isSmallAndBranching(procedure: Procedure, group: ReadonlySet<Procedure>): boolean {
  const { body } = procedure;
  const calls = callsIn(procedure).filter((call) => group.has(call.procedure)).length;
  const loops = calls > 0 && someStatement(body, ({ kind }) => kind === "loop");
  return (calls > 1 || loops) && sizeOf(body) <= LARGEST_TUNED;
}

function withShortcut(value: Value): Value {
  if (value.kind !== "operation" || !value.primitive.shortcut) return value;
  const { operands, span } = value;
  const unknown = operands.filter(
    (operand) => operand.kind !== "constant" || !isWithin(typeOfLiteral(operand.value), INT32_SHAPE.type),
  );
  if (unknown.some(({ kind }) => kind !== "variable")) return value;
  const test = allOf(unknown.map((operand) => operation(INT32_SHAPE.test, [operand], span)));
  return choice(test, operation(value.primitive.shortcut, operands, span), value);
}
