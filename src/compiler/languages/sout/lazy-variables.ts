// The code that sets and reads lazy variables, in the ways that laziness.ts chooses.
// Code is asked for in the order that it will run, so this knows which variables have been computed by then.
import * as t from "@babel/types";
import { assign, branch, call, chain, constant, operation, read, readOr, thunk } from "../../core/build.ts";
import type { Expression, Lambda, Variable } from "../../core/ir.ts";
import { Effect, helper, identity, native } from "../../core/primitive.ts";
import { isNumber } from "../../core/primitives.ts";
import { ANY, Kind, OTHER, without } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import type { Laziness } from "./laziness.ts";
import type { Binding } from "./scopes.ts";

/** Only a Lazy is of the kind `other`. */
const newLazy = native(OTHER, (closure, emitter) => t.newExpression(emitter.helper("Lazy"), closure), {
  effect: Effect.reads,
});

const force = helper("force", {
  control: "waits",
  located: false,
  result: without(ANY, Kind.other | Kind.null),
  specialize: ([held]) => (held!.kinds & Kind.other ? undefined : identity),
});

export class LazyVariables {
  readonly #laziness: Laziness;
  /** How to get the value of each one that holds no Lazy. */
  readonly #demands = new Map<Binding, (use: Span) => Expression>();
  readonly #computed = new Set<Binding>();
  /** The same, oldest first. */
  readonly #order: Binding[] = [];

  constructor(laziness: Laziness) {
    this.#laziness = laziness;
  }

  /** Marks the start of code that may not run. */
  mark(): number {
    return this.#order.length;
  }

  /** At the end of that code, forgets what it computed, and gives that. */
  forgetSince(mark: number): Binding[] {
    const forgotten = this.#order.splice(mark);
    for (const binding of forgotten) this.#computed.delete(binding);
    return forgotten;
  }

  move(binding: Binding, value: Expression): void {
    this.#demands.set(binding, () => value);
  }

  /** Has the first use that runs call `computer`, which computes the variables `along` too. */
  computeOnDemand(binding: Binding, computer: Variable, along: readonly Binding[]): void {
    const { variable } = binding;
    this.#demands.set(binding, (use) => {
      if (this.#computed.has(binding)) return read(variable, use);
      for (const one of [...along, binding].filter((one) => !this.#computed.has(one))) {
        this.#computed.add(one);
        this.#order.push(one);
      }
      return readOr(variable, assign(variable, call(read(computer, use), [], use), use), use);
    });
  }

  /** Of any variable. */
  read(binding: Binding, span: Span): Expression {
    const demand = this.#demands.get(binding);
    if (demand) return demand(span);
    const held = read(binding.variable, span);
    return this.#laziness.mayBeDelayed(binding) ? operation(force, [held], span) : held;
  }
}

export function computerOf({ variable }: Binding, body: Expression): Lambda {
  return thunk(`${variable.name}$compute`, body);
}

export function delayed(computer: Lambda, span: Span): Expression {
  return operation(newLazy, [computer], span);
}

export function areNumbers(operands: readonly Binding[], span: Span): Expression {
  const [first, ...rest] = operands.map(({ variable }) => operation(isNumber, [read(variable, span)], span));
  return chain(first!, rest, (left, right) => branch(left, right, constant(false, span), span));
}
