// impure's values as JavaScript sees them.
import { convertNested, openVector, refuseValue, type Container } from "../boundary.ts";
import {
  counterpartOf,
  functionFromJavaScript,
  functionToJavaScript,
  knownCounterpart,
} from "../callbacks.ts";
import { Closure, variadic } from "../closures.ts";
import { narrow } from "../integers.ts";
import type { Site } from "../settings.ts";
import { attributeOf, Class, Instance, storeAttribute, type Key } from "./classes.ts";
import { Dictionary, dictionaryOf } from "./dictionaries.ts";
import { applyTo } from "./functions.ts";
import { doubleOf, Fraction } from "./numbers.ts";
import { float, isFloat } from "./scaled-floats.ts";
import { isString, plainText, stringOf } from "./strings.ts";

/** For a vector that one variable alone holds. */
interface StandIn {
  asVector(site: Site): unknown[];
}

export function impureToJavaScript(root: unknown, site: Site): unknown {
  function open(value: unknown): Container | undefined {
    const entries = (value as Partial<Dictionary> | null)?.itemList?.();
    if (!entries) return openVector((value as Partial<StandIn> | null)?.asVector?.(site) ?? value);
    const shell = new Map<unknown, unknown>();
    function finish(parts: unknown[]): unknown {
      for (let index = 0; index < parts.length; index += 2) shell.set(parts[index], parts[index + 1]);
      return shell;
    }
    return { items: entries.flat(), shell, finish };
  }
  function convert(value: unknown): unknown {
    if (isFloat(value) || value instanceof Fraction) return doubleOf(value, "", site);
    if (isString(value)) return plainText(value);
    if (typeof value !== "object" || value === null) return value;
    return value instanceof Closure ? functionToJavaScript(value, site) : objectToJavaScript(value, site);
  }
  return convertNested(root, open, convert, site);
}

export function impureFromJavaScript(root: unknown, site: Site, role: string): unknown {
  function open(value: unknown): Container | undefined {
    // A Map of another realm, such as a test runner's, is no `instanceof Map`.
    if (Object.prototype.toString.call(value) !== "[object Map]") return openVector(value);
    const shell = new Dictionary();
    return {
      items: [...(value as Map<unknown, unknown>)].flat(),
      shell,
      finish: (parts) => dictionaryOf(parts, site, shell),
    };
  }
  function convert(value: unknown): unknown {
    if (typeof value === "bigint") return narrow(value);
    if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : float(value);
    if (typeof value === "string") return stringOf(value);
    if (typeof value === "boolean") return value;
    if (value === null || (value === undefined && !role.startsWith("argument"))) return null;
    if (typeof value === "function") return functionFromJavaScript(value);
    return (
      knownCounterpart(value) ??
      refuseValue(value, site, role, "a number, string, boolean, null, array, Map or function")
    );
  }
  return convertNested(root, open, convert, site);
}

/** A class becomes a function, and an instance an object with its attributes. A port can only be passed back. */
export function classToJavaScript(value: object, site: Site): unknown {
  if (value instanceof Class) {
    const construct = variadic(value.name, (values, site, fuel) => applyTo(value, values, site, fuel));
    const make = functionToJavaScript(construct, site);
    // Not an arrow, so that it works with `new` too.
    return counterpartOf(
      value,
      () =>
        function (...given: unknown[]) {
          return make(...given);
        },
    );
  }
  if (!(value instanceof Instance)) return objectHandle(value);
  return counterpartOf(value, () => {
    const view = {};
    for (const property in value) {
      const name = /^\$([^$]+)(\$double)?$/.exec(property)?.[1];
      if (name === undefined) continue;
      const key: Key = `$${name}`;
      Object.defineProperty(view, name, {
        enumerable: Object.hasOwn(value, property),
        get: () => impureToJavaScript(attributeOf(value, key, site), site),
        set: (given) => storeAttribute(value, key, impureFromJavaScript(given, site, `\`${name}\``), site),
      });
    }
    return view;
  });
}

function objectHandle(value: object): object {
  return counterpartOf(value, () => Object.freeze({}));
}

/** A hook: `classToJavaScript` takes its place in a program that has classes or catches errors. */
export function objectToJavaScript(value: object, _site: Site): unknown {
  return objectHandle(value);
}
