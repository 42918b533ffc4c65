// Calling a class, and calling a method that compiled code did not expect.
import { runNested } from "../callbacks.ts";
import { Closure, Gathering, variadic, wrongCount, type Callable } from "../closures.ts";
import type { Frame } from "../frames.ts";
import type { Site } from "../settings.ts";
import { save, UNWIND } from "../trampoline.ts";
import { Class, type Instance } from "./classes.ts";
import { adaptImpureCall, applyTo } from "./functions.ts";
import { throwError } from "./values.ts";

/** Lets a class be called as `model` is: its own constructor, or its base. */
export function withConstructor(type: Class, model: Closure | Class): Class {
  const { arity, code, first, second } = model;
  if (model instanceof Class) model.heirs.push(type);
  const own = Array.isArray(first) ? first.with(0, type.Instance) : type.Instance;
  return Object.assign(type, { arity, code, first: own, second });
}

export function adaptClassCall(callee: unknown, count: number, site: Site): Callable {
  if (!(callee instanceof Class)) return adaptImpureCall(callee, count, site);
  return new Gathering(
    variadic(callee.name, (values, site, fuel) => construct(callee, values, site, fuel)),
    count,
    site,
  );
}

function construct(type: Class, values: unknown[], site: Site, fuel: number): unknown {
  const instance = new type.Instance();
  const { $init: init } = type.attributes;
  if (init !== undefined)
    return applyTo(init, [instance, ...values], site, fuel) === UNWIND ? awaitInit(instance, site) : instance;
  if (values.length === 0) return instance;
  const hint = "A class takes the arguments of its `init`, and this one has none.";
  return throwError("TypeError", site, wrongCount(type.name, 0, values.length), hint);
}

/** The latest is kept, so that a deep recursion through one constructor shares it. */
let constructing: Frame = { size: 1, resume: (_: unknown, instance: Instance) => instance };

function awaitInit(instance: Instance, site: Site): unknown {
  if (constructing.near !== site) constructing = { ...constructing, near: site };
  return save(constructing, instance);
}

/**
 * A call with the wrong count, which fails, or of what JavaScript has put in a method's place. That has a run of
 * its own, so that the caller need not be ready to unwind.
 */
export function callOtherMethod(method: Closure, values: unknown[], site: Site): unknown {
  const start = (fuel: number): unknown => applyTo(method, values, site, fuel);
  const fails = values[0] instanceof Class || (method.arity >= 0 && method.arity !== values.length);
  return fails ? start(0) : runNested(start);
}
