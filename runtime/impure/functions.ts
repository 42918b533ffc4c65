// Variadic functions, spreading and `memois`.
import {
  adaptVariadic,
  callable,
  callWith,
  Closure,
  refuseCall,
  RUNTIME_FRAME,
  variadic,
  wrongCount,
  type Callable,
} from "../closures.ts";
import type { Site } from "../settings.ts";
import { save, UNWIND } from "../trampoline.ts";
import type { Continuation } from "./continuations.ts";
import { MOST_KEYS } from "./dictionaries.ts";
import { hashOfArguments } from "./keys.ts";
import { isString } from "./strings.ts";
import { throwError, typeNameOf, wrongArgument } from "./values.ts";

export function adaptImpureCall(callee: unknown, count: number, site: Site): Callable {
  if ((callee as Closure | null)?.arity === -1) return adaptVariadic(callee, count, site);
  // Told by its method, so that a program that makes no continuation links none.
  if (count === 0 && (callee as Partial<Continuation> | null)?.withNone)
    return (callee as Continuation).withNone();
  const isIndexable = Array.isArray(callee) || isString(callee);
  if (isIndexable) return refuseCall(callee, count, site, "An index goes in square brackets: `v[i]`.");
  const isMethod = callee instanceof Closure && callee.name.includes(".");
  return adaptVariadic(
    callee,
    count,
    site,
    isMethod ? "The instance counts too: it is a method's first parameter, `self`." : undefined,
  );
}

/** `values` is used up. */
export function applyTo(callee: unknown, values: unknown[], site: Site, fuel: number): unknown {
  return callWith(callable(callee, values.length, site), values, fuel - RUNTIME_FRAME);
}

/**
 * Lets a closure take from `required` arguments up. Optional ones that are left out are undefined, and
 * with `collects` its last parameter is a vector of the rest.
 */
export function flexible(closure: Closure, required: number, collects: boolean): Closure {
  const { name, arity } = closure;
  const fixed = arity - Number(collects);
  return variadic(name, (values, site, fuel) => {
    const { length } = values;
    if (length < required)
      throwError("TypeError", site, wrongCount(name, required, length).replace("takes", "takes at least"));
    if (length > fixed && !collects)
      throwError("TypeError", site, wrongCount(name, fixed, length).replace("takes", "takes at most"));
    const operands = values.slice(0, fixed);
    operands.length = fixed;
    if (collects) operands.push(values.slice(fixed));
    return callWith(closure, operands, fuel - RUNTIME_FRAME);
  });
}

export function asCallable(value: unknown, user: string, site: Site): unknown {
  return value instanceof Closure || typeNameOf(value) === "class"
    ? value
    : wrongArgument(value, user, "a function first", site);
}

export function memoise(callee: unknown, site: Site): Closure {
  const { name } = asCallable(callee, "memois", site) as Closure;
  const resultsByCount: Results[] = [];
  const remembering = { near: site, size: 2, resume: remember };
  return variadic(name.replace("built-in ", ""), (values, site, fuel) => {
    const results = (resultsByCount[values.length] ??= new Map());
    const key = hashOfArguments(values, site);
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = applyTo(callee, values, site, fuel);
    return result === UNWIND ? save(remembering, results, key) : remember(result, results, key);
  });
}

type Results = Map<unknown, unknown>;

function remember(result: unknown, results: Results, key: unknown): unknown {
  if (results.size < MOST_KEYS) results.set(key, result);
  return result;
}
