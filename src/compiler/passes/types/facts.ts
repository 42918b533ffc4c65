// What is known of variables at one point of a procedure.
import type { Variable } from "../../core/ir.ts";
import { isWithin, SAFE, typeOfKinds, union, type Type } from "../../core/types.ts";

/** A variable that is absent is one of which nothing is known here. */
export type Facts = Map<Variable, Type>;

/** `undefined` stands for a point that control cannot reach. */
export function joinFacts(
  first: Facts | undefined,
  second: Facts | undefined,
  join = union,
): Facts | undefined {
  if (!first || !second) return first ?? second;
  const joined: Facts = new Map();
  for (const [variable, type] of first) {
    const other = second.get(variable);
    if (other) joined.set(variable, join(type, other));
  }
  return joined;
}

export function areSameFacts(first: Facts, second: Facts): boolean {
  return first.size === second.size && [...first].every(([variable, type]) => second.get(variable) === type);
}

const LOW_BOUNDS = [1, 0, -(2 ** 32), -SAFE];
const HIGH_BOUNDS = [0, 2 ** 32, SAFE];

/** A union whose bounds grow in a few big steps, so that a search for a fixed point ends. */
export function widen(old: Type, added: Type): Type {
  if (isWithin(added, old)) return old;
  const { kinds, low, high, code } = union(old, added);
  if (old.low > old.high) return typeOfKinds(kinds, low, high, code);
  return typeOfKinds(
    kinds,
    low < old.low ? LOW_BOUNDS.find((bound) => bound <= low) : low,
    high > old.high ? HIGH_BOUNDS.find((bound) => bound >= high) : high,
    code,
  );
}

export function replaceFacts(facts: Facts, replacement: Facts | undefined): void {
  if (!replacement || replacement === facts) return;
  facts.clear();
  for (const [variable, type] of replacement) facts.set(variable, type);
}
