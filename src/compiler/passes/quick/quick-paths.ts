// Writes the commonest case of an operation at the place where it is used, ahead of the helper that handles any case:
//   $isSmall(a) && $isSmall(b) ? a < b : $isLess(a, b, site)
// V8 learns about types for each place in the code, so a helper that all places share is tuned for none of them.
import { allOf, branch, choice } from "../../flat/build.ts";
import type { FlatProgram, Operation, Value } from "../../flat/ir.ts";
import { someValue } from "../../flat/traverse.ts";
import { optimisation } from "../pass.ts";
import { guardsAt } from "./guards.ts";
import { rewriteRepeated, Steps } from "./steps.ts";

export const addQuickPaths = optimisation(
  "quick-paths",
  ["quick path"],
  (program: FlatProgram, { fired }) => {
    rewriteRepeated(program, (statement) => {
      if (!someValue(statement.value, hasQuickPath)) return undefined;
      fired("quick path");
      const steps = new Steps(withQuickPath, statement.span);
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

function withQuickPath(value: Value, steps: Steps): Value | undefined {
  if (!hasQuickPath(value)) return undefined;
  const operands = value.operands.map((operand) => steps.evaluate(operand));
  const guards = guardsAt(value.span);
  const quick = value.primitive.quick!(operands, guards);
  return guards.tests.length === 0 ? quick : choice(allOf(guards.tests), quick, { ...value, operands });
}
