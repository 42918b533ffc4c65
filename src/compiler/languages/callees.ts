// Arguments that a built-in such as `map` is going to call.
import { call, sequence, withValue } from "../core/build.ts";
import type { Expression } from "../core/ir.ts";
import { asFunction } from "../core/primitives.ts";
import { checked, type Term } from "../core/terms.ts";
import type { Span } from "../source/source.ts";

export type Caller = (operands: readonly Term[], span: Span) => Expression;

export interface Argument extends Term {
  /** How to call it with no closure, if it is certain to name one function. Evaluating it then has no effect. */
  readonly caller?: Caller | undefined;
}

/** Evaluates and checks a function argument once, for a `body` that calls it. */
export function withCallee(
  argument: Argument,
  user: string,
  body: (caller: Caller) => Expression,
  guard = asFunction,
): Expression {
  if (argument.caller) return body(argument.caller);
  const { value, span } = argument;
  // The check stands apart, so that calls are direct if the value turns out to be a known function.
  return withValue("callee", value, (callee) => {
    const check = value.kind === "lambda" ? [] : [checked(guard, { value: callee, span }, user)];
    return sequence([...check, body((operands, span) => call(callee, valuesOf(operands), span))], span);
  });
}

export function valuesOf(terms: readonly Term[]): Expression[] {
  return terms.map(({ value }) => value);
}
