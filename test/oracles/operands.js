// Operands for the built-ins of ThisFunc and Sout, which check each one before they evaluate the next.
// An operand is `{ span, get }`, where `get` evaluates it.
import { fail, Unsuitable } from "./run.js";

export const evaluated = (value, { span }) => ({ span, get: () => value });

export function checked(operand, isRight) {
  const value = operand.get();
  return isRight(value) ? value : fail(operand);
}

export const number = (operand) => checked(operand, (value) => typeof value === "number");

export const list = (operand) => checked(operand, Array.isArray);

export function nonEmpty(operand, call) {
  const items = list(operand);
  return items.length > 0 ? items : fail(call);
}

/** Lists are equal item by item. Whether two functions are is not specified. */
export function areEqual(left, right, run) {
  run.step();
  if (left.invoke && right.invoke) throw new Unsuitable("functions are compared");
  if (!Array.isArray(left) || !Array.isArray(right)) return left === right;
  return left.length === right.length && left.every((item, index) => areEqual(item, right[index], run));
}
