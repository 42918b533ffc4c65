import { callbackDepth, type Escape } from "../callbacks.ts";
import { callable, variadic, wrongCount, type Closure } from "../closures.ts";
import { copyOfStack, stack, type Stack } from "../frames.ts";
import { run } from "../hooks.ts";
import type { Site } from "../settings.ts";
import { bounce, jump } from "../trampoline.ts";
import { throwError } from "./values.ts";

/** Once every native frame has unwound, the heap's are the whole continuation. Each unwinds only once. */
export function callWithContinuation(receiver: unknown, site: Site): unknown {
  return bounce((fuel: number) => callable(receiver, 1, site).code(continuationOf(copyOfStack(stack)), fuel));
}

export function continuationOf(captured: Stack): Closure {
  const toDepth = callbackDepth;
  return variadic("continuation", (values, site) => {
    if (values.length > 1) throwError("TypeError", site, wrongCount("continuation", 1, values.length));
    const value = values[0] ?? null;
    if (callbackDepth > toDepth) throw { toDepth, land: () => jump(captured, value) } satisfies Escape;
    return jump(captured, value);
  });
}

/** Runs one top-level expression, at whose end every continuation captured in it stops. */
export function delimit(expression: Closure): void {
  run((fuel: number) => expression.code(fuel));
}

type Chain = [before: Chain, item: unknown] | null;

/** The vector of the items that a `map` or `filter` has gathered. */
export function unchain(chain: Chain): unknown[] {
  const items: unknown[] = [];
  for (; chain; chain = chain[0]) items.push(chain[1]);
  return items.reverse();
}
