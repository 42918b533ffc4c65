import { temporary } from "../../core/build.ts";
import type { Gambler, Primitive } from "../../core/primitive.ts";
import type { Type } from "../../core/types.ts";
import { assign, branch, constant, negation, operation, read } from "../../flat/build.ts";
import type { Assign, Block, Operation, Statement, Value } from "../../flat/ir.ts";

/** An assignment in a fast loop as tests that leave the loop, and then a cheaper operation, if it has such a form. */
export function gamble(
  { variable }: Assign,
  { operands, span }: Operation,
  primitive: Primitive,
  types: readonly Type[],
): Block | undefined {
  const steps: Statement[] = [];
  const bailIf = (test: Value): void => void steps.push(branch(test, [{ kind: "break", span }], [], span));
  const gambler: Gambler<Value> = {
    constant,
    apply(part, ...inner) {
      const result = temporary("next");
      steps.push({
        kind: "assign",
        variable: result,
        value: operation(part, inner, span),
        mayBail: true,
        span,
      });
      return read(result);
    },
    require: (test, ...inner) => bailIf(negation(operation(test, inner, span), span)),
    refuse: (test, ...inner) => bailIf(operation(test, inner, span)),
  };
  // A primitive can tell that two operands are the same variable by their identity.
  const shared = operands.map(
    (operand) =>
      operands.find(
        (other) =>
          other.kind === "variable" && operand.kind === "variable" && other.variable === operand.variable,
      ) ?? operand,
  );
  const result = primitive.gamble?.(types, shared, gambler);
  return result && [...steps, assign(variable, result, span)];
}
