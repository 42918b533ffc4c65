// What a fast loop takes each of its variables to be.
import { greaterOrEqual, less } from "../../core/comparisons.ts";
import type { Variable } from "../../core/ir.ts";
import type { Primitive } from "../../core/primitive.ts";
import { isWithin, Kind, SAFE, type Type } from "../../core/types.ts";
import { constant, operation } from "../../flat/build.ts";
import type { Block, FlatProgram, Loop, Operation, Value } from "../../flat/ir.ts";
import { assignedIn, forEachValue, someStatement } from "../../flat/traverse.ts";

export interface Assumption {
  readonly type: Type;
  tests(value: Value): Value[];
}

/** With no hope to go by, the loop's own use of the variable is the guide, and failing that it is a number. */
export function assume(
  variable: Variable,
  hope: Type,
  { body, span }: Loop,
  { shapes }: FlatProgram,
): Assumption | undefined {
  let likely = hope;
  forEachValue(body, (value) => {
    const [first] = value.kind === "operation" ? value.operands : [];
    if (likely.kinds === 0 && first?.kind === "variable" && first.variable === variable)
      likely = (value as Operation).primitive.expects ?? likely;
  });
  const shape = shapes.find(({ type }) => isWithin(likely, type));
  if (!shape) return undefined;

  // A counter cannot overflow downwards if it is not negative, nor upwards if its limit leaves room for a step.
  const bounds: [Primitive, number][] = [];
  if (shape.type.kinds === Kind.small && hope.low >= 0) bounds.push([greaterOrEqual, 0]);
  if (shape.type.kinds === Kind.small && isLimit(variable, body)) bounds.push([less, SAFE]);
  return {
    type: shape.type,
    tests: (value) => [
      operation(shape.test, [value], span),
      ...bounds.map(([comparison, bound]) => operation(comparison, [value, constant(bound)], span)),
    ],
  };
}

/** Whether it stays as it is, and the loop compares it with a variable that does not. */
function isLimit(variable: Variable, body: Block): boolean {
  const assigned = assignedIn(body);
  const compares = (value: Value): boolean => {
    const operands = "operands" in value ? value.operands : [];
    if (operands.length === 1) return compares(operands[0]!);
    const variables = operands.flatMap((operand) => (operand.kind === "variable" ? [operand.variable] : []));
    return variables.includes(variable) && variables.some((other) => assigned.has(other));
  };
  return !assigned.has(variable) && someStatement(body, (test) => test.kind === "if" && compares(test.value));
}
