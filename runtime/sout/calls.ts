// Calls that do not go straight to a function's code: those of an operator that is used as a value, and wrong ones.
import { adaptVariadic, Closure, type Callable } from "../closures.ts";
import { fail } from "../errors.ts";
import { asNumber } from "../guards.ts";
import type { Site } from "../settings.ts";
import type { Code } from "../trampoline.ts";
import { isTrue } from "./values.ts";

interface Located extends Callable {
  readonly site: Site;
}

const ARITHMETIC: Record<string, (this: { site: Site }, a: unknown, b: unknown) => number> = {
  "+"(a, b) {
    return asNumber(a, "+", this.site) + asNumber(b, "+", this.site);
  },
  "-"(a, b) {
    return asNumber(a, "-", this.site) - asNumber(b, "-", this.site);
  },
  "*"(a, b) {
    return asNumber(a, "*", this.site) * asNumber(b, "*", this.site);
  },
  "/"(a, b) {
    return asNumber(a, "/", this.site) / asNumber(b, "/", this.site);
  },
};

/** It takes any number of operands. Arithmetic is mostly given two, and holds its code for that. */
export function operatorFunction(operator: string): Closure {
  return new Closure(operator, -1, applyOperator, ARITHMETIC[operator]);
}

function applyOperator(this: Closure, values: unknown[], site: Site): unknown {
  const { name } = this;
  if (values.length === 0) fail(site, `\`${name}\` needs at least one operand`);
  if (name === "&") return values.every((value) => isTrue(value, name, site));
  if (name === "|") return values.some((value) => isTrue(value, name, site));
  if (values.length > 1) return values.reduce((a, b) => ARITHMETIC[name]!.call({ site }, a, b));
  const number = asNumber(values[0], name, site);
  return name === "-" ? -number : name === "/" ? 1 / number : number;
}

export function adaptSoutCall(callee: unknown, count: number, site: Site): Callable | Located {
  if (!(callee instanceof Closure)) {
    const hint =
      "A name right after `(` is called. For a variable's value write `x`, not `(x)`; an operator comes first, as in `(- n 1)`.";
    return adaptVariadic(callee, count, site, hint);
  }
  const code = callee.arity < 0 && count === 2 && (callee.first as Code | undefined);
  return code ? { code, site } : adaptVariadic(callee, count, site);
}
