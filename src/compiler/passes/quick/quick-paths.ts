// Writes the commonest case of an operation at the place where it is used, ahead of the helper that handles any case:
//   typeof n === "number" && (n | 0) === n ? n < 2 : $isLess(n, 2, site)
// V8 learns about types for each place in the code, so a helper that all places share is tuned for none of them.
import type { Type } from "../../core/types.ts";
import { allOf, branch, choice } from "../../flat/build.ts";
import type { FlatProgram, Operation, Procedure, Value } from "../../flat/ir.ts";
import { someValue } from "../../flat/traverse.ts";
import { optimisation, type Fired } from "../pass.ts";
import { operandTypes } from "../types/settled.ts";
import { alone } from "./group.ts";
import { guardsAt } from "./guards.ts";
import { integerFormula } from "./integer-formulas.ts";
import { modularProduct } from "./modular-products.ts";
import { rewriteRepeated, Steps } from "./steps.ts";

const REWRITES = ["quick path", "modular product", "formula"] as const;

type TypeOf = (operand: Value) => Type;

export const addQuickPaths = optimisation("quick-paths", REWRITES, (program: FlatProgram, { fired }) => {
  let typed: { procedure: Procedure; typeOf: TypeOf } | undefined;
  rewriteRepeated(program, (statement, procedure) => {
    if (!someValue(statement.value, hasQuickPath)) return undefined;
    if (typed?.procedure !== procedure) typed = { procedure, typeOf: operandTypes(procedure, program) };
    const { typeOf } = typed;
    const steps = new Steps((value, steps) => withQuickPath(value, steps, typeOf, fired), statement.span);
    const value = steps.rewrite(statement.value);
    if (statement.kind !== "evaluate" || value.kind !== "choice")
      return [...steps.block, { ...statement, value }];
    const [test, quick, general] = value.operands as [Value, Value, Value];
    const either = branch(
      test,
      [{ ...statement, value: quick }],
      [{ ...statement, value: general }],
      statement.span,
    );
    return [...steps.block, either];
  });
  return program;
});

function hasQuickPath(value: Value): value is Operation {
  return value.kind === "operation" && value.primitive.quick !== undefined;
}

function withQuickPath(
  value: Value,
  steps: Steps,
  typeOf: TypeOf,
  fired: Fired<(typeof REWRITES)[number]>,
): Value | undefined {
  if (!hasQuickPath(value)) return undefined;
  const product = modularProduct(value, typeOf);
  const formula = product ? undefined : integerFormula(value, typeOf);
  fired(product ? "modular product" : formula ? "formula" : "quick path");
  const group = product ?? formula ?? alone(value);
  const known = group.operands.map((operand) => ({ value: steps.evaluate(operand), type: typeOf(operand) }));
  const operands = known.map(({ value }) => value);
  const guards = guardsAt(value.span, known);
  const quick = group.quick(operands, guards);
  if (!guards.canHold()) return group.general(operands);
  return guards.tests.length === 0 ? quick : choice(allOf(guards.tests), quick, group.general(operands));
}
