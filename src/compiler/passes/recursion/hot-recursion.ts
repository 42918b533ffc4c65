// Picks the small recursions that branch or are run repeatedly, where the cost of a call is all that there is.
// Their small-integer arithmetic is done in place, where V8 learns the types of that one site and needs no overflow test.
import { INT32_SHAPE } from "../../core/integers.ts";
import { isWithin, typeOfLiteral } from "../../core/types.ts";
import { allOf, choice, operation } from "../../flat/build.ts";
import type { FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import { mapValues } from "../../flat/traverse.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";
import { nameOperands } from "./calls.ts";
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
function findHot(program: FlatProgram): [Procedure, ReadonlySet<Procedure>][] {
  const graph = new CallGraph(program);
  return graph.components.toReversed().flatMap((members) => {
    const group = new Set(members);
    const isHot = (procedure: Procedure): boolean => {
      const { callees, looped, size } = summaryOf(procedure);
      const recursions = callees.filter((callee) => group.has(callee)).length;
      const branches = recursions > 1 || looped.some((callee) => group.has(callee));
      return (branches || (graph.isRepeated(procedure) && recursions > 0)) && size <= LARGEST_TUNED;
    };
    return members.filter(isHot).map((procedure): [Procedure, Set<Procedure>] => [procedure, group]);
  });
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
  const general = operation({ ...value.primitive, quick: undefined }, operands, span);
  return choice(test, operation(value.primitive.shortcut, operands, span), general);
}
