// The part of impure's library that generated programs use. A function takes its arguments, its call and a
// continuation, as the interpreter's own closures do.
import {
  exactly,
  isNumeric,
  isSequence,
  isTruthy,
  limited,
  negate,
  operate,
  order,
  refuse,
  show,
  toFloat,
  typeOf,
} from "./impure-values.js";
import { floorDivide, Unsuitable } from "./run.js";

export function itemsOf(value, node) {
  if (typeof value === "string") return [...value];
  return Array.isArray(value) ? value : refuse(node);
}

/** Calls `step(total, item, next)` for each item, including any that a step adds. */
export function fold(items, total, step, next, index = 0) {
  if (index >= items.length) return () => next(total);
  return () => step(total, items[index], (result) => fold(items, result, step, next, index + 1));
}

function numeric(value, call) {
  if (typeof value === "string") throw new Unsuitable("a string is read as a number");
  return isNumeric(value) ? value : refuse(call);
}

function rounding(divide) {
  return ([value], call) => {
    if (typeof value === "number" && !Number.isFinite(value))
      refuse(call, Number.isNaN(value) ? "ValueError" : "OverflowError");
    return divide(...exactly(numeric(value, call)));
  };
}

function extreme(sign) {
  return (values, call) => values.reduce((best, value) => (order(value, best, call) === sign ? value : best));
}

const DIRECT = {
  printn: (values, call, run) => run.print(`${values.map((value) => show(value, run)).join(" ")}\n`) ?? null,
  str: ([value], call, run) => show(value, run),
  type: ([value]) => typeOf(value),
  int: rounding((top, bottom) => top / bottom),
  floor: rounding(floorDivide),
  float: ([value], call) => toFloat(numeric(value, call), call),
  abs([value], call) {
    if (typeof value === "number") return Math.abs(value);
    return order(value, 0n, call) < 0 ? negate(value) : operate("+", 0n, value);
  },
  sqrt([value], call) {
    const square = toFloat(value, call.parts[1]);
    return square < 0 ? refuse(call, "ValueError") : Math.sqrt(square);
  },
  min: extreme(-1),
  max: extreme(1),
  len: ([value], call) => (isSequence(value) ? BigInt([...value].length) : refuse(call)),
  range: ([from, to]) => Array.from({ length: Number(to - from) }, (_, index) => from + BigInt(index)),
  push: ([vector, item], call) =>
    Array.isArray(vector) ? limited(vector).push(item) && vector : refuse(call),
  sum: ([items], call) => itemsOf(items, call).reduce((total, item) => operate("+", total, item, call), 0n),
};

/** The function comes first and the vector last. */
function overVector(loop) {
  return (values, call, next) => {
    const callee = typeof values[0] === "function" ? values[0] : refuse(call.parts[1]);
    const items = itemsOf(values.at(-1), call.parts.at(-1));
    return loop((operands, then) => callee(operands, call, then), items, values[1], next);
  };
}

export function libraryFor(run) {
  const direct = Object.entries(DIRECT).map(([name, code]) => [
    name,
    (values, call, next) => next(code(values, call, run)),
  ]);
  const collecting = (add) => (apply, items, _, next) =>
    fold(items, [], (kept, item, then) => apply([item], (result) => then(add(kept, item, result))), next);
  const map = collecting((kept, item, result) => [...kept, result]);
  return new Map([
    ...direct,
    ["inf", Infinity],
    ["nan", NaN],
    ["map", overVector((apply, items, _, next) => map(apply, [...items], _, next))],
    ["filter", overVector(collecting((kept, item, result) => (isTruthy(result) ? [...kept, item] : kept)))],
    [
      "reduce",
      overVector((apply, items, initial, next) =>
        fold(items, initial, (total, item, then) => apply([total, item], then), next),
      ),
    ],
  ]);
}
