// impure's values as JavaScript sees them.
import { convertNested, refuseValue, type Container } from "../boundary.ts";
import {
  counterpartOf,
  functionFromJavaScript,
  functionToJavaScript,
  knownCounterpart,
} from "../callbacks.ts";
import { Closure, variadic } from "../closures.ts";
import { narrow } from "../integers.ts";
import type { Site } from "../settings.ts";
import { attributeOf, Class, Instance, storeAttribute } from "./classes.ts";
import { Dictionary, dictionaryOf } from "./dictionaries.ts";
import { applyTo } from "./functions.ts";
import { doubleOf, Fraction } from "./numbers.ts";
import { WholeFloat } from "./values.ts";

function openVector(items: readonly unknown[]): Container {
  const shell: unknown[] = [];
  return { items, shell, finish: (converted) => Object.assign(shell, converted) };
}

export function impureToJavaScript(root: unknown, site: Site): unknown {
  function open(value: unknown): Container | undefined {
    if (Array.isArray(value)) return openVector(value);
    const entries = (value as Partial<Dictionary> | null)?.entries;
    if (!entries) return undefined;
    const shell = new Map<unknown, unknown>();
    function finish(parts: unknown[]): unknown {
      for (let index = 0; index < parts.length; index += 2) shell.set(parts[index], parts[index + 1]);
      return shell;
    }
    return { items: [...entries.values()].flat(), shell, finish };
  }
  function convert(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof WholeFloat || value instanceof Fraction) return doubleOf(value, "", site);
    return value instanceof Closure ? functionToJavaScript(value, site) : objectToJavaScript(value, site);
  }
  return convertNested(root, open, convert, site);
}

export function impureFromJavaScript(root: unknown, site: Site, role: string): unknown {
  function open(value: unknown): Container | undefined {
    if (!(value instanceof Map)) return Array.isArray(value) ? openVector(value) : undefined;
    const shell = new Dictionary();
    return { items: [...value].flat(), shell, finish: (parts) => dictionaryOf(parts, site, shell) };
  }
  function convert(value: unknown): unknown {
    if (typeof value === "bigint") return narrow(value);
    if (typeof value === "number") return value + 0;
    if (typeof value === "string" || typeof value === "boolean") return value;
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
    for (const name in value.attributes) {
      Object.defineProperty(view, name, {
        enumerable: Object.hasOwn(value.attributes, name),
        get: () => impureToJavaScript(attributeOf(value, name, undefined, site), site),
        set: (given) => storeAttribute(value, name, impureFromJavaScript(given, site, `\`${name}\``), site),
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
