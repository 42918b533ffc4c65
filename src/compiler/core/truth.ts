// For languages whose tests give 1 or 0.
import { branch, constant, operation } from "./build.ts";
import type { Expression } from "./ir.ts";
import { not } from "./primitives.ts";

export function negated(test: Expression): Expression {
  return operation(not, [test], test.span);
}

export function fromTest(test: Expression): Expression {
  return branch(test, constant(1, test.span), constant(0, test.span), test.span);
}

/** The test that `fromTest` wrapped, if it made this value, and otherwise the language's general test. */
export function toTest(value: Expression, general: () => Expression): Expression {
  const is = (side: Expression, bit: number): boolean => side.kind === "constant" && side.value === bit;
  return value.kind === "if" && is(value.consequent, 1) && is(value.alternative, 0) ? value.test : general();
}
