import { callable, variadic, wrongCount, type Closure } from "../closures.ts";
import { run } from "../hooks.ts";
import type { Site } from "../settings.ts";
import { bounce, reinstate, stack, type Stack } from "../trampoline.ts";
import { throwError } from "./values.ts";

/** Once every native frame has unwound, the heap's are the whole continuation. Each unwinds only once. */
export function callWithContinuation(receiver: unknown, site: Site): unknown {
  return bounce((fuel: number) => callable(receiver, 1, site).code(continuationOf({ ...stack }), fuel));
}

function continuationOf(captured: Stack): Closure {
  return variadic("continuation", (values, site) => {
    if (values.length > 1) throwError("TypeError", site, wrongCount("continuation", 1, values.length));
    return bounce(() => {
      reinstate(captured);
      return values[0] ?? null;
    });
  });
}

/** Runs one top-level expression, at whose end every continuation captured in it stops. */
export function delimit(expression: Closure): void {
  run((fuel: number) => expression.code(fuel));
}
