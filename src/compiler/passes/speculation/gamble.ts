// Replaces operations by tests that bail, and then cheaper operations. Each primitive knows its own gamble.
import { temporary } from "../../core/build.ts";
import type { Gambler } from "../../core/primitive.ts";
import { assign, branch, constant, jump, negation, operation, read } from "../../flat/build.ts";
import type { Label, Statement, Value } from "../../flat/ir.ts";
import type { LikelyFloats } from "../floats/likely-floats.ts";
import type { Replacer } from "../types/statements.ts";
import { cheapest } from "../types/simplify.ts";

/** Gambles on the assignments that are `open` to it, and on the steps that those gambles take, but not on `floats`. */
export function gambling(speculation: Label, open: Set<Statement>, floats?: LikelyFloats): Replacer {
  return (statement, typeOf) => {
    if (!open.has(statement) || statement.value.kind !== "operation") return undefined;
    const { primitive, operands, span } = statement.value;
    if (primitive.onDoubles && operands.some((operand) => floats?.likenessOf(operand))) return undefined;
    const steps: Statement[] = [];
    const bailIf = (test: Value): void =>
      void steps.push(branch(test, [jump("bail", speculation, span)], [], span));
    const gambler: Gambler<Value> = {
      constant,
      apply(part, ...inner) {
        const result = temporary("next");
        steps.push(assign(result, operation(part, inner, span), span));
        open.add(steps.at(-1)!);
        return read(result);
      },
      require: (test, ...inner) => bailIf(negation(operation(test, inner, span), span)),
      refuse: (test, ...inner) => bailIf(operation(test, inner, span)),
    };
    const types = operands.map(typeOf);
    const result = cheapest(primitive, types).gamble?.(types, operands.map(firstOfItsKind), gambler);
    return result && [...steps, assign(statement.variable, result, span)];
  };
}

/** Lets a primitive tell that two operands are the same variable by their identity. */
function firstOfItsKind(operand: Value, _: number, operands: readonly Value[]): Value {
  if (operand.kind !== "variable") return operand;
  return operands.find((other) => other.kind === "variable" && other.variable === operand.variable)!;
}
