// Writes the commonest case of an operation at the place where it is used, ahead of the helper that handles any case:
//   $isSmall(a) && $isSmall(b) ? a < b : $isLess(a, b, site)
// V8 learns about types for each place in the code, so a helper that all places share is tuned for none of them.
import { INT32_SHAPE } from "../../core/integers.ts";
import { resultOf, whenAll, type Quick } from "../../core/primitive.ts";
import { allWithin, BOOLEAN, isWithin, typeOfLiteral } from "../../core/types.ts";
import { allOf, branch, choice } from "../../flat/build.ts";
import type { FlatProgram, Operation, Value } from "../../flat/ir.ts";
import { someValue } from "../../flat/traverse.ts";
import { optimisation } from "../pass.ts";
import { cheapest } from "../types/simplify.ts";
import { guardsAt } from "./guards.ts";
import { rewriteRepeated, Steps } from "./steps.ts";

export const addQuickPaths = optimisation(
  "quick-paths",
  ["quick path"],
  (program: FlatProgram, { fired }) => {
    rewriteRepeated(program, (statement, { recursesWith }) => {
      if (!someValue(statement.value, hasQuickPath)) return undefined;
      fired("quick path");
      const steps = new Steps((value, steps) => withQuickPath(value, steps, !!recursesWith), statement.span);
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
  },
);

function hasQuickPath(value: Value): value is Operation {
  return value.kind === "operation" && value.primitive.quick !== undefined;
}

function withQuickPath(value: Value, steps: Steps, isInHotRecursion: boolean): Value | undefined {
  if (!hasQuickPath(value)) return undefined;
  const operands = value.operands.map((operand) => steps.evaluate(operand));
  const guards = guardsAt(value.span);
  const quick = ((isInHotRecursion && onInt32(value)) || value.primitive.quick!)(operands, guards);
  if (!guards.canHold()) return { ...value, operands };
  return guards.tests.length === 0 ? quick : choice(allOf(guards.tests), quick, { ...value, operands });
}

/**
 * The operator that an operation is on 32-bit integers, if it is one. That is the shortest quick path, and
 * V8 inlines a twin only while it is short.
 */
function onInt32({ primitive, operands, span }: Operation): Quick | undefined {
  // A primitive's own path for them is as short, and may test for a cheaper case.
  const own = guardsAt(span);
  primitive.quick!(operands, own);
  if (own.tests.some((test) => test.primitive === INT32_SHAPE.test)) return undefined;
  const types = operands.map((one) =>
    one.kind === "constant" ? typeOfLiteral(one.value) : INT32_SHAPE.type,
  );
  const operator = cheapest(primitive, types);
  if (operator.isHelper || !allWithin(types, INT32_SHAPE.type)) return undefined;
  // Two unknown values may as well be compared as strings.
  const isOpen =
    isWithin(resultOf(operator, types), BOOLEAN) && operands.every(({ kind }) => kind !== "constant");
  return isOpen ? undefined : whenAll(INT32_SHAPE.test, operator);
}
