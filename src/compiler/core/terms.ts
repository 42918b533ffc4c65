import type { Span } from "../source/source.ts";
import { constant, operation } from "./build.ts";
import type { Expression } from "./ir.ts";
import type { Primitive } from "./primitive.ts";

/** A translated operand, and all of its text. An expression's own span is only where its errors point. */
export interface Term {
  readonly value: Expression;
  readonly span: Span;
}

/** Applies a guard, or a test that may fail, so that an error marks the operand and names its `user`. */
export function checked(guard: Primitive, { value, span }: Term, user: string): Expression {
  return operation(guard, [value, constant(user, span)], span);
}
