// What a fast loop takes each of its variables to be.
import { greaterOrEqual, less } from "../../core/comparisons.ts";
import type { Variable } from "../../core/ir.ts";
import { Effect, type Primitive } from "../../core/primitive.ts";
import { INTEGER, isWithin, Kind, NEVER, NUMBER, SAFE, union, type Type } from "../../core/types.ts";
import { constant, operation } from "../../flat/build.ts";
import type { Block, FlatProgram, Loop, Value } from "../../flat/ir.ts";
import { assignedIn, forEachValue, someStatement } from "../../flat/traverse.ts";

const NUMERIC = union(INTEGER, NUMBER);

export interface Assumption {
  readonly type: Type;
  tests(value: Value): Value[];
}

export interface Guess {
  readonly known: Type;
  /** Empty if nothing in the program suggests one. */
  readonly hope: Type;
  /** Whether floats seem to reach it, which hopes miss where they come out of a container. */
  readonly isFloat: boolean;
}

export function assume(
  variable: Variable,
  { known, hope, isFloat }: Guess,
  { body, span }: Loop,
  { shapes }: FlatProgram,
): Assumption | undefined {
  const likely = hope.kinds === 0 ? typeByUse(variable, known, body) : hope;
  const shape = shapes.find(({ type }) => isWithin(likely, type));
  if (!shape || (isFloat && shape.type.kinds === Kind.small)) return undefined;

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

/** What the loop's own use of a variable suggests. An empty type stands for the language's commonest number. */
function typeByUse(variable: Variable, known: Type, body: Block): Type {
  let expected: Type | undefined;
  let isNumber = isWithin(known, NUMERIC);
  forEachValue(body, (value) => {
    if (value.kind !== "operation") return;
    const { primitive, operands } = value;
    const place = operands.findIndex((one) => one.kind === "variable" && one.variable === variable);
    if (place === 0) expected ??= primitive.expects;
    // Equality and stores, which do not merely fail, take any value.
    if (place >= 0 && primitive.effect === Effect.fails && (primitive.gamble || primitive.onDoubles))
      isNumber = true;
  });
  return expected ?? (isNumber ? NEVER : known);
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
