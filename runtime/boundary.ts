// What every language needs to carry nested data into and out of a module.
import { fail } from "./errors.ts";
import type { Site } from "./settings.ts";

/** A value that holds others. Without a `shell` to stand for it in the meantime, it cannot hold itself. */
export interface Container {
  items: readonly unknown[];
  shell?: unknown;
  finish(converted: unknown[]): unknown;
}

export function openVector(items: unknown): Container | undefined {
  if (!Array.isArray(items)) return undefined;
  const shell: unknown[] = [];
  return { items, shell, finish: (converted) => Object.assign(shell, converted) };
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

export function refuseValue(value: unknown, site: Site, role: string, wanted: string): never {
  const given =
    typeof value === "number" || value === null || value === undefined
      ? `of ${value}`
      : `of type ${typeof value}`;
  return fail(site, `${role} must be ${wanted}, but is or holds a value ${given}`, undefined, "TypeError");
}
