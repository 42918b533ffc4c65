import { fail } from "./errors.ts";
import { adaptCall, describe } from "./hooks.ts";
import type { Site } from "./settings.ts";
import { bounce, type Code } from "./trampoline.ts";

/** More arguments than this travel as one array, so that no call needs a large native frame. */
export const WIDEST_CALL = 40;

/** The fuel that a helper charges for its own native frames when it calls compiled code. */
export const RUNTIME_FRAME = 64;

/** Its code is always called as a method, which is how a closure's code finds what it captured. */
export interface Callable {
  readonly code: Code;
}

/** One object, where a JavaScript closure would add two more. Over two captured values go in an array in `first`. */
export class Closure implements Callable {
  declare readonly name: string;
  declare readonly arity: number;
  declare readonly code: Code;
  declare readonly first: unknown;
  declare readonly second: unknown;

  constructor(name: string, arity: number, code: Code, first?: unknown, second?: unknown) {
    this.name = name;
    this.arity = arity;
    this.code = code;
    this.first = first;
    this.second = second;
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

/** What to run for a call with `count` arguments. A bad call fails only once they have been evaluated. */
export function callable(callee: unknown, count: number, site: Site): Callable {
  // No other value has an arity, and V8 finds that out more quickly than it follows `instanceof`.
  return (callee as Closure | null)?.arity === count ? (callee as Closure) : adaptCall(callee, count, site);
}

export function callWith(target: Callable, values: readonly unknown[], fuel: number): unknown {
  // Spreading costs more than a call does.
  if (values.length === 1) return target.code(values[0], fuel);
  if (values.length === 2) return target.code(values[0], values[1], fuel);
  return values.length > WIDEST_CALL ? target.code(values, fuel) : target.code(...values, fuel);
}

/** The inverse of `callWith`: takes `count` arguments, and hands them to a variadic function as an array. */
export class Gathering implements Callable {
  declare readonly callee: Closure;
  declare readonly count: number;
  declare readonly site: Site;

  constructor(callee: Closure, count: number, site: Site) {
    this.callee = callee;
    this.count = count;
    this.site = site;
  }

  code(...operands: unknown[]): unknown {
    const { callee, count, site } = this;
    const fuel = operands.pop() as number;
    const values = count > WIDEST_CALL ? (operands[0] as unknown[]) : operands;
    // Only a chain of built-ins overdraws so far. Any other call is left to fail here, while its caller is on the stack.
    if (fuel < -1000) return bounce(callee.code.bind(callee), values, site);
    return callee.code(values, site, fuel - RUNTIME_FRAME - 2 * operands.length);
  }
}

export function refuseCall(callee: unknown, count: number, site: Site, hint?: string): Callable {
  const message = (): string =>
    callee instanceof Closure
      ? wrongCount(callee.name, callee.arity, count)
      : `only a function can be called, but this is ${describe(callee)}`;
  return { code: () => fail(site, message(), hint, "TypeError") };
}

export function adaptVariadic(callee: unknown, count: number, site: Site, hint?: string): Callable {
  if (!(callee instanceof Closure) || callee.arity >= 0) return refuseCall(callee, count, site, hint);
  return new Gathering(callee, count, site);
}

export function wrongCount(name: string, expected: number, given: number): string {
  return `\`${name}\` takes ${expected} argument${expected === 1 ? "" : "s"}, but is given ${given}`;
}
