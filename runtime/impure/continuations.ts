import { callbackDepth, type Escape } from "../callbacks.ts";
import { callable, Closure, type Callable } from "../closures.ts";
import { copyOfStack, stack, type Stack } from "../frames.ts";
import { run } from "../hooks.ts";
import type { Site } from "../settings.ts";
import { bounce, jump } from "../trampoline.ts";

/** Once every native frame has unwound, the heap's are the whole continuation. Each unwinds only once. */
export function callWithContinuation(receiver: unknown, site: Site): unknown {
  noted = callable(receiver, 1, site);
  return bounce(handContinuation);
}

/** What is to be given the continuation. A closure that held it would take V8 longer to make and start. */
let noted: Callable | undefined;

function handContinuation(fuel: number): unknown {
  const receiver = noted!;
  noted = undefined;
  return receiver.code(continuationOf(copyOfStack(stack)), fuel);
}

export class Continuation extends Closure {
  declare readonly first: Stack;
  /** The `callbackDepth` of its run. */
  declare readonly second: number;

  /** What to run for a call with no argument. */
  withNone(): Callable {
    return { code: () => this.code(null) };
  }
}

function resumeContinuation(this: Continuation, value: unknown): unknown {
  const { first: captured, second: toDepth } = this;
  return callbackDepth > toDepth ? escapeTo(captured, toDepth, value) : jump(captured, value);
}

function escapeTo(captured: Stack, toDepth: number, value: unknown): never {
  throw { toDepth, land: () => jump(captured, value) } satisfies Escape;
}

export function continuationOf(captured: Stack): Closure {
  return new Continuation("continuation", 1, resumeContinuation, captured, callbackDepth);
}

/** Runs one top-level expression, at whose end every continuation captured in it stops. */
export function delimit(expression: Closure): void {
  run((fuel: number) => expression.code(fuel));
}
