import { double, integer, nonZeroInteger } from "../numbers.js";
import { NUMERIC, Topic } from "./topic.js";

const divisionsOf = (type) => (type === "number" ? ["//", "%"] : ["/", "/", "/", "//", "%"]);

const SHIFTS = [1, 0, 5, 21, 22, 31, 32, 53];
const MODULI = ["2 ** 31", "2 ** 32", "2 ** 64", "1000000007", "2147483647", "9007199254740881"];

export class Numbers extends Topic {
  types = ["number", "number", "number", "float", "float", "real", "real"];

  literal(type, scope) {
    const { choices } = this;
    if (type === "number") return String(integer(choices));
    if (type === "real" && choices.oneIn(2)) return `(${integer(choices)} / ${choices.pick([2, 3, -4, 7])})`;
    if (type === "real") return this.literal(choices.pick(["number", "float"]), scope);
    return choices.oneIn(60)
      ? choices.pick(["inf", "nan", "-inf"])
      : double(choices).replace(/^-?\d+$/, "$&.0");
  }

  store(place, type, scope) {
    const { choices } = this;
    const { of } = this.within(scope);
    return choices.choose([
      [6, () => `${place} = ${of(type)}`],
      [12, () => `${place} ${choices.pick(["+=", "+=", "-="])} ${of(type)}`],
      [2, () => `${place} *= ${this.literal(type, scope)}`],
      [2, () => `${place} ${choices.pick(divisionsOf(type))}= ${this.#divisor(type, scope)}`],
      [2, () => `${place}${choices.pick(["++", "--"])}`],
      [type === "number" && 1, () => `${place} ${choices.pick(["<<=", ">>="])} ${choices.pick(SHIFTS)}`],
    ]);
  }

  #divisor(type, scope) {
    const { of, leaf } = this.within(scope);
    return this.choices.choose([
      [12, () => String(nonZeroInteger(this.choices))],
      [type !== "number" && 12, () => this.choices.pick(["2.0", "0.5", "-1.5", "3.0", "(1 / 3)"])],
      [6, () => `(${of("number")} * 2 + 1)`],
      [scope.mayRaise ? 20 : 1, () => leaf(type)],
    ]);
  }

  /** Integer operations that would give -0 in JavaScript. Only as a float does a zero show its sign. */
  statements(scope) {
    const { choices } = this;
    const operand = () => (choices.oneIn(2) ? this.writer.leaf("number", scope) : choices.pick([0, -1, -2]));
    const zero = () =>
      choices.choose([
        [2, () => `${operand()} * ${operand()}`],
        [3, () => `${operand()} ${choices.pick(["//", "%", "/"])} ${choices.pick([-1, 1, -2, 2])}`],
        [1, () => `-(${operand()})`],
        [1, () => `int(${operand()} * 0.25)`],
      ]);
    return [
      [!scope.isPlain && 1, () => `printn(${choices.many(2, 4, () => `float(${zero()})`).join(", ")})`],
    ];
  }

  forms(type, scope) {
    if (type === "test") return [[1, () => this.#inTwoForms(scope)]];
    if (!NUMERIC.includes(type)) return [];
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const [isFloat, isRich] = [type === "float", !scope.isPlain];
    // A float with any number gives a float.
    const pair = () => {
      const operands = [of(type), of(isFloat && choices.oneIn(3) ? (isRich ? "real" : "number") : type)];
      return choices.oneIn(2) ? operands.reverse() : operands;
    };
    const link = () => ` ${choices.pick(["+", "-", "*"])} ${leaf(type)}`;
    return [
      [14, () => writer.join(type, ...pair())],
      [5, () => writer.operate("*", ...pair())],
      [8, () => writer.operate(choices.pick(divisionsOf(type)), of(type), this.#divisor(type, scope))],
      [2, () => `(${of(type)}${choices.many(2, 3, link).join("")})`],
      [2, () => `${choices.pick(["-", "-", "abs", "neg"])}(${of(type)})`],
      [2, () => `${choices.pick(["min", "max", "add"])}(${choices.many(2, 3, () => of(type)).join(", ")})`],
      [1, () => writer.operate("**", leaf(type), choices.pick([2, 2, 3, 0]))],
      [isFloat && 2, () => `float(${of(isRich ? "real" : "number")})`],
      [isFloat && 1, () => `sqrt(abs(${of(type)}))`],
      [type === "real" && 8, () => of(choices.pick(["number", "float"]))],
      [type === "real" && 5, () => writer.operate("/", of("number"), this.#divisor("number", scope))],
      ...(type === "number" ? this.#integerForms(scope) : []),
    ];
  }

  #integerForms(scope) {
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const operand = () => of("number");
    const rounding = () => choices.pick(["int", "floor", "ceil", "trunc", "round"]);
    return [
      [3, () => writer.operate(choices.pick(["&", "|", "^"]), operand(), operand())],
      [2, () => writer.operate(choices.pick(["<<", ">>"]), operand(), choices.pick(SHIFTS))],
      [2, () => `((${operand()} * ${operand()} + ${leaf("number")}) % ${choices.pick(MODULI)})`],
      [1, () => `${choices.pick(["~", "!!"])}(${operand()})`],
      [1, () => `${rounding()}(${of(scope.isPlain ? "float" : "real")})`],
      [!scope.isPlain && 1, () => `((!(${of("real")})) + ${operand()})`],
    ];
  }

  /** Compares a number with what may be the same number in another representation. */
  #inTwoForms(scope) {
    const { choices, writer } = this;
    const value = writer.leaf("number", scope);
    const operands = [value, choices.pick([`float(${value})`, `(${value} * 1.0)`, `(${value} * 2 / 2)`])];
    if (choices.oneIn(2)) operands.reverse();
    return writer.operate(choices.pick(["==", "==", "!=", "<=", ">"]), ...operands);
  }

  slips(scope) {
    const { choices, writer } = this;
    const { of } = this.within(scope);
    return [
      [3, () => writer.operate(choices.pick(["+", "-", "<", "&", "/"]), of("any"), of("real"))],
      [2, () => writer.operate(choices.pick(["/", "//", "%"]), of("real"), `(${of("real")} * 0)`)],
      [1, () => `${choices.pick(["sqrt", "abs", "-"])}(${of("any")})`],
    ];
  }
}
