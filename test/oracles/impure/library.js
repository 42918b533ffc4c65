// The part of impure's library that generated programs use. test/python.test.js checks the rest.
import { Exit, floorDivide, Unsuitable } from "../run.js";
import { invoke, isInstance } from "./classes.js";
import { Dictionary, itemPlace, positionIn } from "./collections.js";
import { exactly, negate, toFloat } from "./numbers.js";
import { operate, order } from "./operators.js";
import { portLibrary } from "./ports.js";
import { show } from "./show.js";
import { fold, isInteger, isNumeric, isTruthy, itemsOf, limited, ofType, refuse, typeOf } from "./values.js";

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

const truncate = rounding((top, bottom) => top / bottom);

function extreme(sign) {
  return (values, call) => {
    const items = values.length === 1 ? itemsOf(values[0], call) : values;
    if (items.length === 0) refuse(call, "ValueError");
    return items.reduce((best, item) => (order(item, best, call) === sign ? item : best));
  };
}

const NUMBERS = {
  int: ([value], call) =>
    /^-?\d+$/.test(typeof value === "string" && value) ? BigInt(value) : truncate([value], call),
  trunc: truncate,
  floor: rounding(floorDivide),
  ceil: rounding((top, bottom) => -floorDivide(-top, bottom)),
  round: rounding((top, bottom) => {
    const above = floorDivide(2n * top + bottom, 2n * bottom);
    return bottom === 2n && above % 2n !== 0n ? above - 1n : above;
  }),
  float: ([value], call) => toFloat(numeric(value, call), call),
  neg: ([value], call) => negate(value, call),
  add: (values, call) => values.reduce((total, value) => operate("+", total, value, call)),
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
  sum: ([items], call) => itemsOf(items, call).reduce((total, item) => operate("+", total, item, call), 0n),
};

const vector = (value, call) => limited(ofType("list", value, call));
const table = (value, call) => ofType("dict", value, call);
const zip = (columns) =>
  Array.from({ length: Math.min(...columns.map(({ length }) => length)) }, (_, index) =>
    columns.map((column) => column[index]),
  );

const COLLECTIONS = {
  len: ([value], call) => BigInt(itemsOf(value, call).length),
  list: ([value]) => (["list", "str", "dict"].includes(typeOf(value)) ? [...itemsOf(value)] : [value]),
  range(values, call) {
    if (!values.every(isInteger)) refuse(call);
    const [from, to, step = 1n] = (values.length === 1 ? [0n, ...values] : values).map(BigInt);
    if (step === 0n) refuse(call, "ValueError");
    const items = [];
    for (let item = from; step > 0 ? item < to : item > to; item += step) limited(items).push(item);
    return items;
  },
  reversed: ([items], call) => itemsOf(items, call.parts[1]).toReversed(),
  zip: (columns, call) => zip(columns.map((column) => itemsOf(column, call))),
  push: ([items, item], call) => vector(items, call).push(item) && items,
  pop: ([items, index = -1n], call) => vector(items, call).splice(positionIn(items, index, call), 1)[0],
  ins: ([items, index, item], call) => void vector(items, call).splice(Number(index), 0, item),
  list_set: ([items, index, item], call) => void itemPlace(vector(items, call), index, call).set(item),
  del([from, key], call) {
    if (typeOf(from) === "dict") from.pairs.splice(from.pairs.indexOf(from.pairOf(key, call)), 1);
    else COLLECTIONS.pop([from, key], call);
  },
  dict(values, call) {
    if (values.length === 0) return new Dictionary([]);
    return new Dictionary(values.every(Array.isArray) ? zip(values) : [values], call);
  },
  dict_ref: ([from, key], call) => table(from, call).pairOf(key, call)[1],
  dict_get: ([from, key, otherwise], call) => (table(from, call).find(key, call) ?? [key, otherwise])[1],
  dict_set: ([into, key, value], call) => table(into, call).set(key, value, call),
  dict_isin: ([from, key], call) => operate("in", key, table(from, call), call),
  dict_keys: ([from], call) => table(from, call).keys(),
  dict_values: ([from], call) => table(from, call).pairs.map(([, value]) => value),
  dict_items: (values, call) => zip([COLLECTIONS.dict_keys(values, call), COLLECTIONS.dict_values(values)]),
};

const STRINGS = {
  ord([text], call) {
    const characters = [...ofType("str", text, call)];
    return characters.length === 1 ? BigInt(text.codePointAt(0)) : refuse(call);
  },
  chr: ([code]) => String.fromCodePoint(Number(code)),
  split: ([text, separator], call) => ofType("str", text, call).split(ofType("str", separator, call)),
  join: ([separator, pieces], call) => limited(pieces.join(ofType("str", separator, call))),
};

const OTHERS = {
  str: ([value], call, run) => show(value, run),
  type: ([value]) => typeOf(value),
  isinstance: ([value, type]) => isInstance(value, type),
  exit([status = 0n]) {
    throw new Exit(Number(status));
  },
  memois([callee], call) {
    if (typeof callee !== "function") refuse(call);
    const known = new Dictionary([]);
    return (values, call, next) => {
      const pair = known.find(values, call);
      return pair ? next(pair[1]) : callee(values, call, (result) => next(known.set(values, result)));
    };
  },
};

/** `loop` is given a caller of the first argument, the rest as they came, and those from `first` on as items. */
function looping(first, loop) {
  return (values, call, next) => {
    if (typeof values[0] !== "function") refuse(call.parts[1]);
    const blamed = values.length > first + 1 ? call : call.parts.at(-1);
    const columns = values.slice(first).map((value) => itemsOf(value, blamed));
    return loop((operands, then) => values[0](operands, call, then), columns, next, values[1]);
  };
}

/** What is kept is never changed, since a continuation may come back into the loop. */
const collecting = (add) =>
  looping(1, (apply, columns, next) =>
    fold(zip(columns), [], (kept, row, then) => apply(row, (result) => then(add(kept, result, row))), next),
  );

const mapping = collecting((kept, result) => [...kept, result]);

function sortedBy(items, keys, call) {
  function compare(left, right) {
    const sign = order(keys[left], keys[right], call);
    if (Number.isNaN(sign)) throw new Unsuitable("where a NaN is sorted to is not specified");
    return sign;
  }
  return [...items.keys()].sort(compare).map((index) => items[index]);
}

const CALLING = {
  sorted([collection, key], call, next) {
    const items = [...itemsOf(collection, call.parts[1])];
    return key
      ? mapping([key, items], call, (keys) => next(sortedBy(items, keys, call)))
      : next(sortedBy(items, items, call));
  },
  map: mapping,
  filter: collecting((kept, result, [item]) => (isTruthy(result) ? [...kept, item] : kept)),
  for_each: looping(1, (apply, [items], next) =>
    fold(
      items,
      null,
      (_, item, then) => apply([item], then),
      () => next(null),
    ),
  ),
  reduce: looping(2, (apply, [items], next, initial) =>
    fold(items, initial, (total, item, then) => apply([total, item], then), next),
  ),
  fold_right: looping(2, (apply, [items], next, initial) =>
    fold(items.toReversed(), initial, (total, item, then) => apply([item, total], then), next),
  ),
  apply: ([callee, values], call, next) => invoke(callee, values, call, next),
};

const TAKING_ONE = ["abs", "neg"];

/** A library function that is passed or stored fails where it was named, unless its count of arguments is wrong. */
export function asNamed(value, name) {
  if (!value?.libraryName) return value;
  const named = (values, call, next) =>
    TAKING_ONE.includes(value.libraryName) && values.length !== 1 ? refuse(call) : value(values, name, next);
  return Object.assign(named, { namedAt: name, direct: value });
}

export function libraryFor(run, input) {
  const ports = portLibrary(run, input);
  const direct = Object.entries({
    ...NUMBERS,
    ...COLLECTIONS,
    ...STRINGS,
    ...OTHERS,
    ...ports.functions,
  }).map(([name, code]) => [
    name,
    Object.assign((values, call, next) => next(code(values, call, run) ?? null), { libraryName: name }),
  ]);
  return new Map([...direct, ...Object.entries({ ...CALLING, ...ports.constants, inf: Infinity, nan: NaN })]);
}
