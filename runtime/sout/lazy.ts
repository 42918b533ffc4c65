import { RUNTIME_FRAME, type Closure } from "../closures.ts";
import type { Frame } from "../frames.ts";
import { bounce, save, UNWIND } from "../trampoline.ts";

/** What a lazy `var` holds. It never leaves the variable: every read forces it. */
export class Lazy {
  declare compute: Closure | undefined;
  declare value: unknown;

  constructor(compute: Closure) {
    this.compute = compute;
    this.value = undefined;
  }
}

export function force(held: unknown, fuel: number): unknown {
  if (!(held instanceof Lazy)) return held;
  if (!held.compute) return held.value;
  if (fuel < 0) return bounce(force, held);
  const value = held.compute.code(fuel - RUNTIME_FRAME);
  return value === UNWIND ? save(forcing, held) : settle(value, held);
}

function settle(value: unknown, lazy: Lazy): unknown {
  lazy.compute = undefined;
  return (lazy.value = value);
}

const forcing: Frame = { size: 1, resume: settle };
