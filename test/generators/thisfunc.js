import { double, nonZeroInteger } from "./numbers.js";
import { Writer } from "./writer.js";

const OPERATORS = { "+": "add", "-": "sub", "=": "eq" };

/** None leads back to itself, and those that counters use keep their meaning. */
const REDECLARED_BUILTINS = [
  "mul <- add(#0, #1)",
  "add <- sub(#0, sub(0, #1))",
  "le <- if(eq(#0, #1), 1, eq(sub(#1, #0), sqrt(pow(sub(#1, #0), 2))))",
  "div <- if(#1, #0, 7)",
  "sin <- sub(#0, 1)",
  "cos <- 2",
  "nand <- if(#0, 0, #1)",
  "length <- if(#0, add(1, length(tail(#0))), 0)",
  "head <- length(#0)",
  "concat <- #1",
  "filter <- map(#0, #1)",
];

export class ThisFuncWriter extends Writer {
  types = ["number", "number", "number", "number", "list", "list", "function", "any"];
  hasLargeIntegers = false;

  program() {
    const { choices } = this;
    const scope = this.topScope();
    const use = () => this.use(scope).text;
    const line = () =>
      choices.choose([
        [12, use],
        [4, () => this.expression("any", scope)],
        [3, () => `${this.#redeclare(choices.pick(scope.functions), scope)}\n${use()}`],
        [2, () => `${choices.pick(REDECLARED_BUILTINS)}\n${use()}`],
        [1, () => this.#usedEarly(scope)],
      ]);
    const parts = choices.many(1, 3, () => [this.group(scope), ...choices.many(1, 3, line)]);
    return { source: [...parts.flat(), ...(choices.oneIn(10) ? ["exit", use()] : [])].join("\n") };
  }

  /** The new body calls only functions older than the first, so no cycle can form. */
  #redeclare(old, scope) {
    const inner = this.enter(old, { ...scope, functions: old.earlier, isRepeated: true });
    return `${old.name} <- ${this.expression(old.result, inner)}`;
  }

  #usedEarly(scope) {
    const [caller, callee] = [this.name("f"), this.name("f")];
    const call = `${caller}(${this.number(scope)})`;
    const lines = [`${caller} <- add(${callee}(#0), 1)`, `${callee} <- mul(#0, 2)`, call];
    return lines.toSpliced(this.choices.oneIn(4) ? 1 : 2, 0, call).join("\n");
  }

  parameterName(prefix, index) {
    return `#${index}`;
  }

  define(definitions) {
    return definitions.map(({ name, body }) => `${name} <- ${body}`).join("\n");
  }

  literal(type, scope) {
    const { choices } = this;
    if (type === "list") return `[${choices.many(0, 4, () => this.leaf("number", scope)).join(", ")}]`;
    if (type === "number")
      return choices.oneIn(60) ? choices.pick(["1e999", "sub(1e999, 1e999)"]) : double(choices);
    const unary = scope.functions.filter(
      ({ parameters, result, counter, body }) =>
        !counter && result === "number" && parameters.length === 1 && body.includes("#0"),
    );
    return choices.pick(["sin", "cos", ...unary.flatMap(({ name }) => [name, name])]);
  }

  operate(operator, left, right) {
    if (operator === "<") return `eq(le(${right}, ${left}), 0)`;
    return `${OPERATORS[operator]}(${left}, ${right})`;
  }

  countedBranch(counter, count, end, goOn, finish) {
    if (counter.isExact && end === "0" && this.choices.oneIn(2)) return this.branch(count, goOn(), finish());
    if (counter.isExact || this.choices.oneIn(4))
      return super.countedBranch(counter, count, end, goOn, finish);
    return this.branch(counter.step < 0 ? `le(${count}, ${end})` : `le(${end}, ${count})`, finish(), goOn());
  }

  test(scope) {
    const of = (type) => this.expression(type, scope);
    const inner = { ...scope, depth: scope.depth - 1 };
    return this.choices.choose([
      [5, () => `le(${of("number")}, ${of("number")})`],
      [2, () => `eq(${of("number")}, ${of("number")})`],
      [2, () => of("number")],
      [scope.depth > 0 && 2, () => `nand(${this.test(inner)}, ${this.test(inner)})`],
      [!scope.isPlain && 1, () => of("list")],
      [!scope.isPlain && 1, () => `eq(${of("any")}, ${of("list")})`],
    ]);
  }

  conditional(test, consequent, alternative) {
    return `if(${test}, ${consequent},\n  ${alternative})`;
  }

  apply({ name }, operands, scope) {
    const extra = this.choices.oneIn(15) ? [this.number({ ...scope, depth: 1, functions: [] })] : [];
    const all = [...operands, ...extra];
    return all.length === 0 && this.choices.oneIn(2) ? name : `${name}(${all.join(", ")})`;
  }

  join(type, first, second) {
    if (type === "number") return super.join(type, first, second);
    if (type === "function") return `head(list(${first}, ${second}))`;
    return `${type === "list" ? "concat" : "list"}(${first}, ${second})`;
  }

  forms(type, scope) {
    const { choices } = this;
    const of = (wanted) => this.expression(wanted, scope);
    const [isNumber, isList, isRich] = [type === "number", type === "list", !scope.isPlain];
    const divisor = () => (choices.oneIn(12) ? of(type) : String(nonZeroInteger(choices)));
    const guarded = (user, otherwise) => {
      const list = this.leaf("list", scope);
      return `if(${list}, ${user}(${list}), ${otherwise})`;
    };
    return [
      [isNumber && 10, () => this.join(type, of(type), of(type))],
      [isNumber && 4, () => `mul(${of(type)}, ${of(type)})`],
      [isNumber && 3, () => `div(${of(type)}, ${divisor()})`],
      [isNumber && 1, () => `pow(${of(type)}, ${choices.pick([2, 3, 0, 1, 2])})`],
      [isNumber && 1, () => `sqrt(pow(${of(type)}, 2))`],
      [isNumber && 1, () => `${choices.pick(["sin", "cos"])}(${of(type)})`],
      [isNumber && 2, () => this.test(scope)],
      [isNumber && isRich && 2, () => `length(${of("list")})`],
      [isNumber && isRich && 3, () => guarded("head", of(type))],
      [isList && 3, () => guarded("tail", of(type))],
      [isList && 3, () => `concat(list(${of("number")}), ${of(type)})`],
      [isList && 2, () => this.join(type, of(type), of(type))],
      [isList && 6, () => `${choices.pick(["map", "filter"])}(${this.#mapped(scope)}, ${of(type)})`],
      [type === "any" && 4, () => `list(${this.several(0, 3, () => of(type)).join(", ")})`],
      [isNumber && 1, () => `length(list(${this.several(0, 2, () => of(type)).join(", ")}))`],
    ];
  }

  /** Outside a declaration, an expression that holds `#0` is a function. */
  #mapped(scope) {
    const isOutside = !scope.owner && scope.variables.length === 0;
    if (!isOutside || this.choices.oneIn(3)) return this.leaf("function", scope);
    const inner = { ...scope, isRepeated: true, variables: [{ name: "#0", type: "number" }] };
    return this.join("number", "#0", this.number(inner));
  }

  slips(scope) {
    const { choices } = this;
    const of = (type) => this.expression(type, scope);
    return [
      [1, () => choices.pick(["missing", `missing(${of("number")})`])],
      [2, () => `${choices.pick(["head", "tail", "sqrt", "add"])}(${of("any")})`],
      [2, () => `${choices.pick(["pow", "div"])}(${of("number")}, ${of("number")})`],
      [1, () => `map(${choices.pick(["head", "sqrt", "add", "list", "3"])}, ${of("list")})`],
      [scope.functions.length > 0 && 1, () => `${choices.pick(scope.functions).name}()`],
    ];
  }

  nest(type, scope) {
    const other = this.leaf("number", scope);
    const options = [
      ["if(1, ", `, ${this.leaf(type, scope)})`],
      [`if(le(1e999, ${other}), ${this.leaf(type, scope)}, `, ")"],
    ];
    return this.choices.pick(type === "number" ? [...options, [`sub(${other}, `, ")"]] : options);
  }
}
