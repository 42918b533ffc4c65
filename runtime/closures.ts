import { fail } from "./errors.ts";
import { adaptCall, describe } from "./hooks.ts";
import type { Site } from "./settings.ts";
import { bounce, type Code } from "./trampoline.ts";

/** More arguments than this travel as one array, so that no call needs a large native frame. */
export const WIDEST_CALL = 40;

/** The fuel that a helper charges for its own native frames when it calls compiled code. */
export const RUNTIME_FRAME = 64;

export class Closure {
  declare readonly name: string;
  declare readonly arity: number;
  declare readonly code: Code;

  constructor(name: string, arity: number, code: Code) {
    this.name = name;
    this.arity = arity;
    this.code = code;
  }
}

/**
 * A function that takes any number of arguments, and checks that number itself. Its code gets them as
 * one array, then the call's site, then fuel.
 */
export function variadic(
  name: string,
  code: (values: unknown[], site: Site, fuel: number) => unknown,
): Closure {
  return new Closure(name, -1, code);
}

/** The home of a variable that closures share and that changes. */
export class Cell {
  declare value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/** The code to run for a call with `count` arguments. A bad call fails only once they have been evaluated. */
export function codeOf(callee: unknown, count: number, site: Site): Code {
  return callee instanceof Closure && callee.arity === count ? callee.code : adaptCall(callee, count, site);
}

export function callWith(code: Code, values: readonly unknown[], fuel: number): unknown {
  return values.length > WIDEST_CALL ? code(values, fuel) : code(...values, fuel);
}

/** The inverse of `callWith`: code for `count` arguments that hands them to `receiver` as an array. */
export function gather(count: number, receiver: (values: unknown[], fuel: number) => unknown): Code {
  if (count > WIDEST_CALL) return receiver;
  return (...operands: unknown[]) => {
    const fuel = operands.pop() as number;
    return fuel < 0 ? bounce(receiver, operands) : receiver(operands, fuel - RUNTIME_FRAME - 2 * count);
  };
}

export function refuseCall(callee: unknown, count: number, site: Site, hint?: string): Code {
  const message = (): string =>
    callee instanceof Closure
      ? wrongCount(callee.name, callee.arity, count)
      : `only a function can be called, but this is ${describe(callee)}`;
  return () => fail(site, message(), hint, "TypeError");
}

export function adaptVariadic(callee: unknown, count: number, site: Site, hint?: string): Code {
  if (!(callee instanceof Closure) || callee.arity >= 0) return refuseCall(callee, count, site, hint);
  return gather(count, (values, fuel) => callee.code(values, site, fuel));
}

export function wrongCount(name: string, expected: number, given: number): string {
  return `\`${name}\` takes ${expected} argument${expected === 1 ? "" : "s"}, but is given ${given}`;
}
