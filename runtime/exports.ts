import { callWith, wrongCount, type Callable, type Closure } from "./closures.ts";
import { fail } from "./errors.ts";
import { fromJavaScript, run, toJavaScript } from "./hooks.ts";
import { isProgram } from "./host.ts";
import type { Site } from "./settings.ts";

/** The value of an export. A program has no importer, and so converts nothing. */
export function expose(value: unknown, site: Site): unknown {
  return isProgram || value === undefined ? undefined : toJavaScript(value, site);
}

/** A closure as an ordinary function. `adapt` gives what to run for a call with another number of arguments. */
export function exposeClosure(
  closure: Closure,
  site: Site,
  adapt?: (count: number) => Callable,
): (...given: unknown[]) => unknown {
  const { name, arity } = closure;
  return (...given) => {
    // `Array.prototype.map` and its kin add an index and the array, which the caller never meant to pass.
    if (arity >= 0 && given.length > arity + 1 && Array.isArray(given.at(-1))) given.length = arity;
    const { length } = given;
    const entry =
      length === arity ? closure : (adapt?.(length) ?? fail(site, wrongCount(name, arity, length)));
    const values = given.map((value, index) =>
      fromJavaScript(value, site, `argument ${index + 1} of \`${name}\``),
    );
    const result = run((fuel: number) => callWith(entry, values, fuel));
    return toJavaScript(result, site);
  };
}

/** Node's default import of CommonJS is `module.exports` itself, so it stands in for a default function. */
export function commonExports(members: Record<string, unknown>): object {
  const main = members.default;
  const target = typeof main === "function" ? main.bind(null) : { __esModule: true };
  return Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}
