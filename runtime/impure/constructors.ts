// Calling a class.
import { Closure, gather, WIDEST_CALL, wrongCount, type Callable } from "../closures.ts";
import { stack, type Frame } from "../frames.ts";
import { heapShare } from "../memory.ts";
import { maxDepth, type Site } from "../settings.ts";
import { save, UNWIND, type Code } from "../trampoline.ts";
import { Class, type Instance } from "./classes.ts";
import { adaptImpureCall, applyTo } from "./functions.ts";
import { throwError } from "./values.ts";

/**
 * Gives a class code of its own, from which V8 learns about this class alone. A call's fuel covers one native frame
 * besides the callee's, which an `init` that captures variables needs itself.
 */
export function withConstructor(type: Class, code: Code): Class {
  const { $init: init = new Closure("init", 1, () => null) } = type.attributes;
  const fits = init instanceof Closure && init.arity > 0 && [0, init.arity].includes(code.length);
  if (fits && init.arity <= WIDEST_CALL && init.first === undefined)
    Object.assign(type, { arity: init.arity - 1, code, init });
  if (!Object.hasOwn(type.attributes, "$init")) type.base?.heirs.push(type);
  return type;
}

export function adaptClassCall(callee: unknown, count: number, site: Site): Callable {
  if (callee instanceof Class) return gather(count, (values, fuel) => construct(callee, values, site, fuel));
  return adaptImpureCall(callee, count, site);
}

function construct(type: Class, values: unknown[], site: Site, fuel: number): unknown {
  const instance = new type.Instance();
  const { $init: init } = type.attributes;
  if (init !== undefined)
    return constructed(instance, applyTo(init, [instance, ...values], site, fuel), site);
  if (values.length === 0) return instance;
  const hint = "A class takes the arguments of its `init`, and this one has none.";
  return throwError("TypeError", site, wrongCount(type.name, 0, values.length), hint);
}

/** `outcome` is what `init` gave. */
export function constructed(instance: Instance, outcome: unknown, site?: Site): unknown {
  return outcome === UNWIND ? awaitInit(instance, site) : instance;
}

/** The latest is kept, so that a deep recursion through one constructor shares it. */
let constructing: Frame = { size: 1, resume: (_: unknown, instance: Instance) => instance };

function awaitInit(instance: Instance, site: Site | undefined): unknown {
  // A class's own code does not know the place of its call, which the error for too deep a recursion will need.
  if (stack.depth > maxDepth / 2 || heapShare > 0.6) instance.base.arity = undefined;
  if (constructing.near !== site) constructing = { ...constructing, near: site };
  return save(constructing, instance);
}
