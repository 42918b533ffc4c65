import { RUNTIME_FRAME, type Closure } from "../closures.ts";
import { bounce, save, UNWIND, type Code, type Frame } from "../trampoline.ts";

/** What a lazy `var` holds. It never leaves the variable: every read forces it. */
export class Lazy {
  declare code: Code | undefined;
  declare value: unknown;

  constructor({ code }: Closure) {
    this.code = code;
    this.value = undefined;
  }
}

export function force(held: unknown, fuel: number): unknown {
  if (!(held instanceof Lazy)) return held;
  if (!held.code) return held.value;
  if (fuel < 0) return bounce(force, held);
  const value = held.code(fuel - RUNTIME_FRAME);
  return value === UNWIND ? save(forcing, held) : settle(value, held);
}

function settle(value: unknown, lazy: Lazy): unknown {
  lazy.code = undefined;
  return (lazy.value = value);
}

const forcing: Frame = { size: 1, resume: settle };
