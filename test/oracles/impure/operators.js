import { Unsuitable } from "../run.js";
import { calculate, compareNumbers } from "./numbers.js";
import { show } from "./show.js";
import { isInteger, isNumeric, isSequence, limited, refuse, typeOf } from "./values.js";

const ORDERS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };

const codePoints = (text) => Array.from(text, (character) => BigInt(character.codePointAt(0)));

export function areEqual(left, right) {
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right) === 0;
  if (typeOf(left) !== typeOf(right)) return false;
  if (typeof left === "function") throw new Unsuitable("functions are compared");
  if (typeOf(left) === "dict") {
    const isShared = ([key, value]) => right.find(key) && areSameItem(right.find(key)[1], value);
    return left.pairs.length === right.pairs.length && left.pairs.every(isShared);
  }
  if (!Array.isArray(left)) return left === right;
  return left.length === right.length && left.every((item, index) => areSameItem(item, right[index]));
}

export function areSameItem(left, right) {
  if (Number.isNaN(left) && Number.isNaN(right))
    throw new Unsuitable("Python compares a NaN in a collection by identity");
  return areEqual(left, right);
}

/** -1, 0 or 1, or NaN. */
export function order(left, right, node) {
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (!isSequence(left) || typeOf(left) !== typeOf(right)) refuse(node);
  if (typeof left === "string") return order(codePoints(left), codePoints(right));
  const at = left.findIndex((item, index) => index < right.length && !areSameItem(item, right[index]));
  return at < 0 ? Math.sign(left.length - right.length) : order(left[at], right[at], node);
}

function holds(container, item, node) {
  if (Array.isArray(container)) return container.some((other) => areSameItem(other, item));
  if (typeOf(container) === "dict") return container.find(item, node) !== undefined;
  return typeof item === "string" && typeof container === "string" ? container.includes(item) : refuse(node);
}

function repeated(sequence, count) {
  const copies = Array.from(limited({ length: Number(count) }), () => sequence);
  return limited(Array.isArray(sequence) ? copies.flat() : copies.join(""));
}

function formatted(template, value) {
  if (template !== "<%s>" || !isNumeric(value)) throw new Unsuitable("the oracle knows only one format");
  return `<${show(value)}>`;
}

export function operate(operator, left, right, node) {
  if (operator in ORDERS) return ORDERS[operator].includes(order(left, right, node));
  if (operator === "==" || operator === "!=") return areEqual(left, right) === (operator === "==");
  if (operator === "is") return left === right;
  if (operator === "in") return holds(right, left, node);
  if (operator === "%" && typeof left === "string") return formatted(left, right);
  if (operator === "+" && isSequence(left) && typeOf(left) === typeOf(right))
    return limited(left.concat(right));
  const [sequence, count] = isSequence(left) ? [left, right] : [right, left];
  if (operator === "*" && isSequence(sequence) && isInteger(count)) return repeated(sequence, count);
  return calculate(operator, left, right, node);
}
