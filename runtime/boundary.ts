// What every language needs to carry nested data and functions into and out of a module.
import { variadic, type Closure } from "./closures.ts";
import { fail } from "./errors.ts";
import { exposeClosure } from "./exports.ts";
import { adaptCall, fromJavaScript, toJavaScript } from "./hooks.ts";
import type { Site } from "./settings.ts";

/** A value that holds others. Without a `shell` to stand for it in the meantime, it cannot hold itself. */
export interface Container {
  items: readonly unknown[];
  shell?: unknown;
  finish(converted: unknown[]): unknown;
}

/** Converts nested data of any depth. What the original shares, the result shares. */
export function convertNested(
  root: unknown,
  open: (value: unknown) => Container | undefined,
  convertLeaf: (value: unknown) => unknown,
  site: Site,
): unknown {
  if (typeof root !== "object") return convertLeaf(root);
  const seen = new Map<unknown, unknown>();
  const whole: Container = { items: [root], finish: ([result]) => result };
  const path = [{ value: undefined as unknown, container: whole, converted: [] as unknown[] }];
  for (;;) {
    const { value, container, converted } = path.at(-1)!;
    if (converted.length === container.items.length) {
      const result = container.finish(converted);
      if (path.pop()!.container === whole) return result;
      seen.set(value, result);
      path.at(-1)!.converted.push(result);
      continue;
    }
    const item = container.items[converted.length];
    if (seen.has(item)) {
      converted.push(seen.get(item) ?? fail(site, "an array that holds itself cannot be passed in"));
      continue;
    }
    const inner = open(item);
    if (inner) {
      seen.set(item, inner.shell);
      path.push({ value: item, container: inner, converted: [] });
    } else converted.push(convertLeaf(item));
  }
}

/** Each function and its counterpart, both ways, so that one that crosses twice is itself again. */
const counterparts = new WeakMap<object, object>();

export function counterpartOf<Result extends object>(value: object, make: () => Result): Result {
  if (!counterparts.has(value)) {
    const made = make();
    counterparts.set(value, made).set(made, value);
  }
  return counterparts.get(value) as Result;
}

export function knownCounterpart(value: unknown): object | undefined {
  return counterparts.get(value as object);
}

export function functionToJavaScript(closure: Closure, site: Site): unknown {
  return counterpartOf(closure, () =>
    exposeClosure(closure, site, (count) => adaptCall(closure, count, site)),
  );
}

export function functionFromJavaScript(callback: unknown): Closure {
  const call = callback as (...values: unknown[]) => unknown;
  return counterpartOf(call, () =>
    variadic(call.name || "callback", (values, site) => {
      const result = call(...values.map((value) => toJavaScript(value, site)));
      return fromJavaScript(result, site, "the result of a JavaScript function");
    }),
  );
}

export function refuseValue(value: unknown, site: Site, role: string, wanted: string): never {
  const given =
    typeof value === "number" || value === null || value === undefined
      ? String(value)
      : `of type ${typeof value}`;
  return fail(site, `${role} must be ${wanted}, but is ${given}`, undefined, "TypeError");
}
