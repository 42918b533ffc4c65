// Picks the small recursions that branch or are run repeatedly, where the cost of a call is all that there is.
// Their small-integer arithmetic is done in place, where V8 learns the types of that one site and needs no overflow test.
import { INT32_SHAPE } from "../../core/integers.ts";
import { isWithin, typeOfLiteral } from "../../core/types.ts";
import { allOf, choice, operation } from "../../flat/build.ts";
import { stronglyConnected } from "../../flat/components.ts";
import type { Block, Call, FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { blocksOf, mapValues, sizeOf } from "../../flat/traverse.ts";
import { callsIn, nameOperands } from "./calls.ts";
import { optimisation, type Fired } from "../pass.ts";

/** V8 inlines no function of more than 460 bytes of bytecode. */
const LARGEST_TUNED = 130;

/** Each is written twice, so a very large program has only its innermost tuned. */
const MOST_TUNED = 500;

export const markHotRecursion = optimisation(
  "hot-recursion",
  ["shortcut"],
  (program: FlatProgram, { fired }) => {
    for (const [procedure, group] of findHot(program).slice(-MOST_TUNED)) {
      procedure.recursesWith = group;
      procedure.body = mapValues(procedure.body, (value) => withShortcut(value, fired));
      nameOperands(procedure, group, program.globals);
    }
    return program;
  },
);

/** Each with the procedures that it recurses through, and callers before their callees. */
function findHot({ procedures }: FlatProgram): [Procedure, ReadonlySet<Procedure>][] {
  const calleesOf = new Map(
    procedures.map((caller) => [caller, callsIn(caller.body).map((call) => call.procedure)]),
  );
  const hot: [Procedure, ReadonlySet<Procedure>][] = [];
  /** Those that a loop or a recursion leads to. */
  const repeated = new Set<Procedure>();
  for (const members of stronglyConnected(procedures, (caller) => calleesOf.get(caller)!).reverse()) {
    const group = new Set(members);
    const isRepeated = members.some((member) => repeated.has(member));
    for (const procedure of members) {
      const callees = calleesOf.get(procedure)!;
      const recursions = callees.filter((callee) => group.has(callee)).length;
      const looped = callsInLoops(procedure.body).map((call) => call.procedure);
      for (const callee of isRepeated || recursions > 0 ? callees : looped) repeated.add(callee);

      const branches = recursions > 1 || looped.some((callee) => group.has(callee));
      if ((branches || (isRepeated && recursions > 0)) && sizeOf(procedure.body) <= LARGEST_TUNED)
        hot.push([procedure, group]);
    }
  }
  return hot;
}

function callsInLoops(block: Block): Call[] {
  return block.flatMap((statement) =>
    statement.kind === "loop" ? callsIn(statement.body) : blocksOf(statement).flatMap(callsInLoops),
  );
}

function withShortcut(value: Value, fired: Fired<"shortcut">): Value {
  if (value.kind !== "operation" || !value.primitive.shortcut) return value;
  const { operands, span } = value;
  const unknown = operands.filter(
    (operand) => operand.kind !== "constant" || !isWithin(typeOfLiteral(operand.value), INT32_SHAPE.type),
  );
  if (unknown.some(({ kind }) => kind !== "variable")) return value;
  fired("shortcut");
  const test = allOf(unknown.map((operand) => operation(INT32_SHAPE.test, [operand], span)));
  return choice(test, operation(value.primitive.shortcut, operands, span), value);
}
