// The kinds of impure's values. None is null, a vector is an array, and a fraction is `{ top, bottom }`.
// Every other object has a `type`.
import { Failure, Unsuitable } from "../run.js";

const LONGEST_SEQUENCE = 2000;

export function raise(node, value) {
  throw Object.assign(new Failure(node), { value });
}

/** A run-time error is an instance. Its message is not specified, so it has none here. */
export const refuse = (node, kind = "TypeError") =>
  raise(node, { type: kind, attributes: new Map([["kind", kind]]) });

const PRIMITIVES = { bigint: "int", number: "float", string: "str", boolean: "bool", function: "function" };

export function typeOf(value) {
  if (value === null) return "NoneType";
  if (Array.isArray(value)) return "list";
  return PRIMITIVES[typeof value] ?? value.type ?? "Fraction";
}

export const isInteger = (value) => ["int", "bool"].includes(typeOf(value));
export const isNumeric = (value) => isInteger(value) || ["float", "Fraction"].includes(typeOf(value));
export const isSequence = (value) => ["list", "str"].includes(typeOf(value));

export const ofType = (type, value, node) => (typeOf(value) === type ? value : refuse(node));

export function limited(sequence) {
  if (sequence.length > LONGEST_SEQUENCE) throw new Unsuitable("a sequence is too long");
  return sequence;
}

/** As `while` and `!` see it. */
export function isTruthy(value) {
  if (typeOf(value) === "dict") return value.pairs.length > 0;
  return isSequence(value) ? value.length > 0 : ![null, false, 0, 0n].includes(value);
}

/** A vector itself, a string's characters or a dictionary's keys. */
export function itemsOf(value, node) {
  if (typeof value === "string") return [...value];
  return typeOf(value) === "dict" ? value.keys() : ofType("list", value, node);
}

/** Calls `step(total, item, next)` for each item, including any that a step adds. */
export function fold(items, total, step, next, index = 0) {
  if (index >= items.length) return () => next(total);
  return () => step(total, items[index], (result) => fold(items, result, step, next, index + 1));
}
