// Each class has a JavaScript prototype, so that V8 treats its instances as it does a JavaScript class's.
// The attribute `x` is the property `$x`, which no other value has. A method `f` is also the property `f$`, unbound.
import { Closure, variadic } from "../closures.ts";
import type { Site } from "../settings.ts";
import type { Code } from "../trampoline.ts";
import { applyTo } from "./functions.ts";
import { isString, plainText } from "./strings.ts";
import { describeImpure, throwError, typeNameOf, wrongArgument } from "./values.ts";

export type Key = `$${string}`;

/** The attributes that pairs.ts keeps in two properties. */
export const pairedNames = new Set<string>();

export class Instance {
  [attribute: Key]: unknown;
  /** Undefined where the quick way would be wrong: `methodOf` has the last word. */
  [method: `${string}$`]: unknown;
  // These are on the prototype. Compiled code tests the second, which V8 does more quickly than `instanceof`.
  declare readonly base: Class;
  declare readonly isInstance: true;
  /** Each is made once, so that it equals itself and is one key of a dictionary. */
  declare boundMethods?: Map<Closure, Closure>;

  get typeName(): string {
    return this.base.name;
  }

  show(): string {
    return `<${this.base.name} object>`;
  }
}

export class Class {
  declare readonly name: string;
  declare readonly base: Class | undefined;
  /** Those of the base are its prototype. */
  declare readonly attributes: Record<Key, unknown>;
  declare readonly Instance: new () => Instance;
  /** With an arity it is called as a closure is: these are those of its constructor. */
  declare arity: number | undefined;
  declare code: Code | undefined;
  declare first: unknown;
  declare second: unknown;
  /** The classes whose `init` is this one's. */
  declare readonly heirs: Class[];

  constructor(name: string, base?: Class, root: object = Instance.prototype) {
    function Made(): void {}
    Made.prototype = Object.create(base?.Instance.prototype ?? root, {
      base: { value: this },
      isInstance: { value: true },
    });
    this.name = name;
    this.base = base;
    this.attributes = Object.create(base?.attributes ?? null);
    this.Instance = Made as unknown as new () => Instance;
    this.arity = this.code = this.first = this.second = undefined;
    this.heirs = [];
  }

  get typeName(): string {
    return "class";
  }

  show(): string {
    return `<class '${this.name}'>`;
  }
}

export function makeClass(name: string, base: unknown, site: Site): Class {
  if (base !== undefined && !(base instanceof Class))
    wrongArgument(base, "class", "a class as its base", site);
  return new Class(name, base);
}

/** Once a class has instances, any of them may have an attribute of its own that hides a new method. */
export function defineMember(owner: Class, name: string, value: unknown, isNew = true): void {
  const { prototype } = owner.Instance;
  const isMethod = value instanceof Closure;
  owner.attributes[`$${name}`] = value;
  if (isMethod || `${name}$` in prototype) prototype[`${name}$`] = isMethod && isNew ? value : undefined;
  const isPaired = pairedNames.has(name);
  const key: Key = isPaired ? `$${name}$other` : `$${name}`;
  if (isPaired) prototype[`$${name}$double`] = NaN;
  Object.defineProperty(prototype, key, isMethod ? methodProperty(name, key, value) : plainProperty(value));
}

/** Whether an instance has been given the attribute, as against finding it on its class. */
export function hasOwnAttribute(owner: Instance, key: Key): boolean {
  return Object.hasOwn(owner, key) || Object.hasOwn(owner, `${key}$double`);
}

function plainProperty(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

function methodProperty(name: string, key: Key, method: Closure): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: Instance) {
      return bind(method, this);
    },
    set(this: Instance, value: unknown) {
      Object.defineProperty(this, key, plainProperty(value));
      this[`${name}$`] = undefined;
    },
  };
}

function bind(method: Closure, self: Instance): Closure {
  const bound = (self.boundMethods ??= new Map());
  if (!bound.has(method))
    bound.set(
      method,
      variadic(method.name, (values, site, fuel) => applyTo(method, [self, ...values], site, fuel)),
    );
  return bound.get(method)!;
}

function attributesOf(owner: unknown): Record<Key, unknown> | undefined {
  return owner instanceof Instance ? owner : owner instanceof Class ? owner.attributes : undefined;
}

/** `hint` is the compiler's guess at a misspelt name. */
export function attributeOf(owner: unknown, key: Key, site: Site, hint?: string): unknown {
  const value = attributesOf(owner)?.[key];
  if (value !== undefined) return value;
  const subject = owner instanceof Class ? `the class ${owner.name}` : describeImpure(owner);
  return throwError("AttributeError", site, `${subject} has no attribute \`${key.slice(1)}\``, hint);
}

/** What `owner.name(...)` calls, as a function that takes `owner` first. So a method need not be bound. */
export function methodOf(owner: unknown, key: Key, site: Site, hint?: string): Closure {
  const method = owner instanceof Instance && !hasOwnAttribute(owner, key) && owner.base.attributes[key];
  return method instanceof Closure ? method : ignoringFirst(attributeOf(owner, key, site, hint));
}

function ignoringFirst(callee: unknown): Closure {
  return variadic("", (values, site, fuel) => applyTo(callee, values.slice(1), site, fuel));
}

export function storeAttribute(owner: unknown, key: Key, value: unknown, site: Site): unknown {
  if (owner instanceof Instance) return (owner[key] = value);
  if (!(owner instanceof Class))
    throwError(
      "AttributeError",
      site,
      `${describeImpure(owner)} cannot be given the attribute \`${key.slice(1)}\``,
    );
  const isPlain = !(value instanceof Closure || owner.attributes[key] instanceof Closure);
  if (isPlain && Object.hasOwn(owner.attributes, key))
    owner.attributes[key] = owner.Instance.prototype[key] = value;
  else defineMember(owner, key.slice(1), value, false);
  if (key === "$init") {
    const changed = [owner];
    for (const type of changed) {
      type.arity = undefined;
      for (const heir of type.heirs) changed.push(heir);
    }
  }
  return value;
}

/** The type may be a class, a library function such as `int`, a name that `type` gives, or a vector of those. */
export function isInstance(value: unknown, type: unknown, site: Site): boolean {
  if (type instanceof Class) return value instanceof type.Instance;
  if (Array.isArray(type))
    return type.some((one) => isInstance(value, Array.isArray(one) ? null : one, site));
  const name =
    type instanceof Closure ? TYPE_FUNCTIONS.get(type.name) : isString(type) ? plainText(type) : undefined;
  if (name === undefined) wrongArgument(type, "isinstance", "a class second", site);
  return hasType(value, name);
}

export function hasType(value: unknown, name: string): boolean {
  return name === typeNameOf(value) || (name === "int" && typeof value === "boolean");
}

/** The names of the library functions that stand for types, and those of the types. */
export const TYPE_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  ["int", "float", "str", "list", "dict", "Fraction"].map((name) => [`built-in ${name}`, name]),
);
