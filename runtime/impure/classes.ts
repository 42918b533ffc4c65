import { Closure, gather, variadic, wrongCount, type Callable } from "../closures.ts";
import type { Frame } from "../frames.ts";
import type { Site } from "../settings.ts";
import { save, UNWIND } from "../trampoline.ts";
import { adaptImpureCall, applyTo } from "./functions.ts";
import { describeImpure, throwError, typeNameOf, wrongArgument } from "./values.ts";

/** Those of the base are its prototype. The chain ends before `Object.prototype`, so no name is special. */
type Attributes = Record<string, unknown>;

export class Class {
  declare readonly attributes: Attributes;
  declare readonly name: string;
  declare readonly base: Class | undefined;

  constructor(name: string, base?: Class) {
    this.name = name;
    this.base = base;
    this.attributes = Object.create(base?.attributes ?? null) as Attributes;
  }

  get typeName(): string {
    return "class";
  }

  show(): string {
    return `<class '${this.name}'>`;
  }
}

export class Instance {
  declare readonly attributes: Attributes;
  declare readonly base: Class;

  constructor(base: Class) {
    this.base = base;
    this.attributes = Object.create(base.attributes) as Attributes;
  }

  get typeName(): string {
    return this.base.name;
  }

  show(): string {
    return `<${this.base.name} object>`;
  }
}

/** `parts` alternates names and values. */
export function makeClass(name: string, base: unknown, parts: readonly unknown[], site: Site): Class {
  if (base !== undefined && !(base instanceof Class))
    wrongArgument(base, "class", "a class as its base", site);
  const made = new Class(name, base);
  for (let index = 0; index < parts.length; index += 2)
    made.attributes[parts[index] as string] = parts[index + 1];
  return made;
}

/** `hint` is the compiler's guess at a misspelt name. */
export function attributeOf(owner: unknown, name: string, hint: string | undefined, site: Site): unknown {
  const value = owner instanceof Instance || owner instanceof Class ? owner.attributes[name] : undefined;
  if (value !== undefined) return isMethod(value, owner, name) ? bind(value, owner as Instance) : value;
  const subject = owner instanceof Class ? `the class ${owner.name}` : describeImpure(owner);
  return throwError("AttributeError", site, `${subject} has no attribute \`${name}\``, hint);
}

function isMethod(value: unknown, owner: unknown, name: string): value is Closure {
  return value instanceof Closure && owner instanceof Instance && !Object.hasOwn(owner.attributes, name);
}

function bind(method: Closure, self: Instance): Closure {
  return variadic(method.name, (values, site, fuel) => applyTo(method, [self, ...values], site, fuel));
}

/** What `owner.name(...)` calls, as a function that takes `owner` first. So a method need not be bound. */
export function methodOf(owner: unknown, name: string, hint: string | undefined, site: Site): Closure {
  const method = owner instanceof Instance && owner.attributes[name];
  return isMethod(method, owner, name) ? method : ignoringFirst(attributeOf(owner, name, hint, site));
}

function ignoringFirst(callee: unknown): Closure {
  return variadic("", (values, site, fuel) => applyTo(callee, values.slice(1), site, fuel));
}

export function storeAttribute(owner: unknown, name: string, value: unknown, site: Site): unknown {
  if (!(owner instanceof Instance || owner instanceof Class)) {
    throwError("AttributeError", site, `${describeImpure(owner)} cannot be given the attribute \`${name}\``);
  }
  return (owner.attributes[name] = value);
}

export function adaptClassCall(callee: unknown, count: number, site: Site): Callable {
  if (callee instanceof Class) return gather(count, (values, fuel) => construct(callee, values, site, fuel));
  return adaptImpureCall(callee, count, site);
}

function construct(type: Class, values: unknown[], site: Site, fuel: number): unknown {
  const instance = new Instance(type);
  const { init } = type.attributes;
  if (init === undefined && values.length > 0) {
    throwError(
      "TypeError",
      site,
      wrongCount(type.name, 0, values.length),
      "A class takes the arguments of its `init`, and this one has none.",
    );
  }
  if (init === undefined || applyTo(init, [instance, ...values], site, fuel) !== UNWIND) return instance;
  if (constructing.near !== site) constructing = { ...constructing, near: site };
  return save(constructing, instance);
}

/** The latest is kept, so that a deep recursion through one constructor shares it. */
let constructing: Frame = { size: 1, resume: (_: unknown, instance: Instance) => instance };

/** The type may be a class, a library function such as `int`, a name that `type` gives, or a vector of those. */
export function isInstance(value: unknown, type: unknown, site: Site): boolean {
  if (Array.isArray(type))
    return type.some((one) => isInstance(value, Array.isArray(one) ? null : one, site));
  if (type instanceof Class) {
    let ancestor = value instanceof Instance ? value.base : undefined;
    while (ancestor && ancestor !== type) ancestor = ancestor.base;
    return ancestor !== undefined;
  }
  const name =
    type instanceof Closure ? /^built-in (int|float|str|list|dict|Fraction)$/.exec(type.name)?.[1] : type;
  if (typeof name !== "string") wrongArgument(type, "isinstance", "a class second", site);
  return name === typeNameOf(value) || (name === "int" && typeof value === "boolean");
}
