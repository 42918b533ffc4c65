// No vector is ever empty, so its first and last items can always be read.
import { integer } from "../numbers.js";
import { Topic } from "./topic.js";

export const ITEMS = { list: "number", floats: "float", grid: "list" };
const VECTORS = { number: "list", float: "floats", list: "grid" };

/** An item of a vector or string that is not empty. */
export function itemOf(writer, sequence, scope) {
  const isComputed = /^\w+$/.test(sequence) && writer.choices.oneIn(2);
  const index = isComputed ? `${writer.number(scope)} % len(${sequence})` : writer.choices.pick([0, -1]);
  return `${sequence}[${index}]`;
}

export function sliceOf(writer, sequence, scope) {
  const { choices } = writer;
  const bound = () => (choices.oneIn(4) ? writer.leaf("number", scope) : choices.pick(["", 1, -1, 2, 0, 9]));
  return `${sequence}[${bound()}:${bound()}${choices.pick(["", "", ":2", ":-1"])}]`;
}

export class Vectors extends Topic {
  types = ["list", "list", "floats", "grid"];

  literal(type, scope) {
    return `[${this.choices.many(1, 4, () => this.writer.leaf(ITEMS[type], scope)).join(", ")}]`;
  }

  join(first, second) {
    return `(${first} + ${second})`;
  }

  changes(vector, type, scope) {
    if (!(type in ITEMS)) return [];
    const { choices, writer } = this;
    const item = () => writer.expression(ITEMS[type], scope);
    const removal = () => choices.pick([`pop(${vector})`, `pop(${vector}, 0)`, `del(${vector}, -1)`]);
    return [
      [8, () => writer.changeOf(itemOf(writer, vector, scope), ITEMS[type], scope)],
      [1, () => `list_set(${vector}, 0, ${item()})`],
      [!scope.isIterating && 4, () => `push(${vector}, ${item()})`],
      [!scope.isIterating && 1, () => `ins(${vector}, ${choices.between(-2, 2)}, ${item()})`],
      [2, () => `(if len(${vector}) > 1: ${removal()})`],
    ];
  }

  forms(type, scope) {
    if (scope.isPlain && !scope.variables.some((variable) => variable.type === VECTORS[type])) return [];
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const hasSum = !scope.isPlain && (type === "number" || type === "float");
    const reducer = () => writer.callback(scope, [type, type], (inner) => writer.expression(type, inner));
    const folded = () => `${reducer()}, ${of(type)}, ${leaf(VECTORS[type])} + []`;
    return [
      [type in VECTORS && 5, () => itemOf(writer, leaf(VECTORS[type]), scope)],
      [hasSum && 2, () => `${choices.pick(["sum", "sum", "min", "max"])}(${of(VECTORS[type])})`],
      [hasSum && 1, () => `${choices.pick(["reduce", "fold_right"])}(${folded()})`],
      [type === "number" && 1, () => `len(${leaf("list")})`],
      [type === "number" && hasSum && 1, () => `sum(${this.#range(scope)})`],
      [type === "number" && hasSum && 1, () => `reduce(${reducer()}, ${of(type)}, ${this.#range(scope)})`],
      [type === "test" && 1, () => writer.operate("in", of("real"), leaf("list"))],
      [type === "test" && 1, () => writer.operate(choices.pick(["<", "==", ">="]), of("list"), of("list"))],
      ...(type in ITEMS ? this.#vectorForms(type, scope) : []),
    ];
  }

  #vectorForms(type, scope) {
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const item = ITEMS[type];
    const giving = (types) => writer.callback(scope, types, (inner) => writer.expression(item, inner));
    const testing = () => writer.callback(scope, [item], (inner) => writer.test(inner));
    const range = (from) => `range(${from}, ${from + BigInt(choices.between(1, 5))})`;
    return [
      [6, () => `[${writer.several(1, 3, () => of(item)).join(", ")}]`],
      [3, () => this.join(of(type), of(type))],
      [2, () => `([${of(item)}] * ${choices.between(1, 4)})`],
      [3, () => `map(${giving([item])}, ${of(type)})`],
      [2, () => `map(${giving(["number"])}, ${range(0n)})`],
      [1, () => `map(${giving([item, "number"])}, ${of(type)}, ${of("list")})`],
      [2, () => `([${of(item)}] + filter(${testing()}, ${of(type)} + []))`],
      [2, () => `([${of(item)}] + ${sliceOf(writer, leaf(type), scope)})`],
      [2, () => `${choices.pick(["list", "reversed", "sorted"])}(${of(type)})`],
      [1, () => `sorted(${of(type)}, ${writer.callback(scope, [item], (inner) => writer.number(inner))})`],
      [type === "grid" && 2, () => `zip(${of("list")}, ${of("list")})`],
      [type === "list" && 2, () => `([${of(item)}] + filter(${testing()}, ${this.#range(scope)}))`],
      [type === "list" && 3, () => range(integer(choices))],
    ];
  }

  /** It is short, and may be empty. Only a run can tell its step and its direction. */
  #range(scope) {
    const { choices } = this;
    const { leaf } = this.within(scope);
    const start = leaf("number");
    const step = () => choices.pick(["1", "-1", "2", "-3", "True", `(${leaf("number")} % 2 * 4 - 2)`]);
    return choices.choose([
      [2, () => `range(${start} % 5)`],
      [1, () => `range(${choices.pick(["False", "-1"])}, ${choices.pick(["True", "3"])})`],
      [2, () => `range(${start}, ${start} + ${choices.between(-1, 4)})`],
      [3, () => `range(${start}, ${start} + ${choices.between(-5, 5)}, ${step()})`],
    ]);
  }

  slips(scope) {
    const { of, leaf } = this.within(scope);
    return [
      [1, () => `sum(range(0, ${this.choices.pick(["3", "3.0", "None"])}, ${leaf("number")} % 2))`],
      [2, () => `${leaf("list")}[${of("real")}]`],
      [1, () => `(${leaf("any")}[${of("number")}] = 1)`],
      [1, () => `${this.choices.pick(["len", "sum", "pop"])}(${of("any")})`],
    ];
  }
}
