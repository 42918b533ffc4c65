import { counter, double, integer, nonZeroInteger } from "./numbers.js";
import { Writer } from "./writer.js";

/** Here a "number" is an integer, and a "real" is an integer, a fraction or a float. */
const NUMERIC = ["number", "float", "real"];

const VECTORS = { number: "list", float: "floats" };
const ITEMS = { list: "number", floats: "float" };

const REASSIGNED_LIBRARY = ["abs(x) = x * x", "max = min", "len(v) = 1"];

export class ImpureWriter extends Writer {
  types = [
    "number",
    "number",
    "number",
    "float",
    "float",
    "real",
    "real",
    "list",
    "floats",
    "function",
    "any",
  ];
  /** A program that names `call_cc` is compiled differently throughout. */
  #hasContinuations = this.choices.oneIn(3);

  program() {
    const { choices } = this;
    const scope = { ...this.topScope(), isTop: true };
    const parts = choices.many(1, 3, () => [
      ...this.#statements(scope, 3),
      this.group(scope),
      ...(choices.oneIn(15) ? [choices.pick(REASSIGNED_LIBRARY)] : []),
      ...choices.many(1, 2, () => this.#shown(this.use(scope))),
      ...(this.#hasContinuations && choices.oneIn(3) ? this.#resumedFromLater(scope) : []),
    ]);
    const globals = scope.variables.map(({ name, type }) => this.#shown({ type, text: name }));
    return { source: [...parts.flat(), ...globals].join("\n") };
  }

  #shown({ type, text }) {
    return type === "function" ? `map(${text}, [1, 2])` : text;
  }

  /** Integer operations that would give -0 in JavaScript. Only as a float does a zero show its sign. */
  #zeroes(scope) {
    const { choices } = this;
    const operand = () => (choices.oneIn(2) ? this.leaf("number", scope) : choices.pick([0, -1, -2]));
    const zero = () =>
      choices.choose([
        [2, () => `${operand()} * ${operand()}`],
        [3, () => `${operand()} ${choices.pick(["//", "%", "/"])} ${choices.pick([-1, 1, -2, 2])}`],
        [1, () => `-(${operand()})`],
        [1, () => `int(${operand()} * 0.25)`],
      ]);
    return `printn(${choices.many(2, 4, () => `float(${zero()})`).join(", ")})`;
  }

  inside(scope, changes) {
    return super.inside(scope, { isTop: false, ...changes });
  }

  /** An escape that outlived its `call_cc` could loop for ever, so functions see none. */
  enter(owner, scope) {
    return super.enter({ ...owner, isLocal: scope.owner !== undefined }, { ...scope, escape: undefined });
  }

  type(scope) {
    return this.choices.pick(scope.isPlain ? ["number", "number", "float"] : this.types);
  }

  /** How a function prints is not specified, so "any" is never one. */
  expression(type, scope) {
    if (type !== "any") return super.expression(type, scope);
    const concrete = () => this.expression(this.choices.pick([...NUMERIC, "list"]), scope);
    const inner = { ...scope, depth: scope.depth - 1 };
    const part = () => this.expression(type, inner);
    const callees = scope.functions.filter(({ result }) => result === type);
    return this.choices.choose([
      [4, () => this.leaf(type, scope)],
      [4, concrete],
      [scope.depth > 0 && 2, () => this.conditional(this.test(inner), part(), part())],
      [scope.depth > 0 && 1, () => this.test(inner)],
      [scope.depth > 0 && 1, () => `[${this.several(0, 3, part).join(", ")}]`],
      [
        scope.depth > 0 && 1,
        () => `${this.choices.pick(["type", "str"])}(${this.expression("real", inner)})`,
      ],
      [scope.depth > 0 && 1, () => this.operate(this.choices.pick(["&&", "||"]), this.test(inner), part())],
      [scope.depth > 0 && callees.length > 0 && 1, () => this.call(this.choices.pick(callees), inner)],
    ]);
  }

  leaf(type, scope) {
    if (type === "real" && this.choices.oneIn(3))
      return this.leaf(this.choices.pick(NUMERIC.slice(0, 2)), scope);
    if (type !== "any") return super.leaf(type, scope);
    const variables = scope.variables.filter((variable) => variable.type !== "function");
    if (variables.length > 0 && this.choices.below(3) > 0) return this.choices.pick(variables).name;
    return this.choices.pick(["None", "True", "False", '"a"', '""', "0", "1.0", "[]"]);
  }

  literal(type, scope) {
    const { choices } = this;
    if (type === "number") return String(integer(choices));
    if (type in ITEMS) return `[${choices.many(1, 4, () => this.leaf(ITEMS[type], scope)).join(", ")}]`;
    if (type === "function") return this.#lambda(scope, ["number"], (inner) => this.leaf("number", inner));
    if (type === "real" && choices.oneIn(2)) return `(${integer(choices)} / ${choices.pick([2, 3, -4, 7])})`;
    if (type === "real") return this.literal(choices.pick(["number", "float"]), scope);
    return choices.oneIn(60)
      ? choices.pick(["inf", "nan", "-inf"])
      : double(choices).replace(/^-?\d+$/, "$&.0");
  }

  #lambda(scope, types, body) {
    const parameters = types.map((type) => ({ name: this.name("x"), type }));
    const names = parameters.map(this.read);
    return `(lambda(${names.join(", ")}) ${body(this.enter({ parameters }, { ...scope, isRepeated: true }), names)})`;
  }

  #statements(scope, most) {
    return this.several(0, most, (declares) => (declares ? this.#declare(scope) : this.#statement(scope)));
  }

  #statement(scope) {
    const { choices } = this;
    const inner = { ...scope, depth: scope.depth - 1 };
    const [isRich, canNest] = [!scope.isPlain, scope.depth > 0];
    const nested = () => this.#body(inner);
    return choices.choose([
      [10, () => this.#declare(scope)],
      [8, () => this.#change(inner)],
      [isRich && 3, () => `printn(${choices.many(1, 2, () => this.expression("any", inner)).join(", ")})`],
      [canNest && 2, () => `(if ${this.test(inner)}: ${nested()}${choices.oneIn(2) ? `: ${nested()}` : ""})`],
      [isRich && 2, () => this.#zeroes(scope)],
      [canNest && (scope.isRepeated ? 3 : 8), () => this.#loop(scope)],
      [canNest && isRich && 2, () => this.#attempt(inner, (part) => this.#body(part))],
      [
        scope.depth >= 2 && !scope.owner?.isLocal && !scope.isTop && choices.oneIn(2),
        () => this.group(scope),
      ],
    ]);
  }

  /** A block that is run for its effects. */
  #body(outer, ending = "None") {
    const scope = this.inside(outer);
    return `{${[...this.#statements(scope, 2), this.#change(scope), ending].join(";\n")}}`;
  }

  #declare(scope, type = this.type(scope)) {
    const variable = this.variable(type, scope);
    const value = this.expression(type, scope);
    scope.variables.push(variable);
    return `${scope.isTop ? "" : "var "}${variable.name} = ${value}`;
  }

  #change(scope, wanted) {
    const { choices } = this;
    const targets = this.assignable(scope).filter(({ type }) => type === (wanted ?? type));
    if (targets.length === 0) return wanted ? this.leaf(wanted, scope) : "None";
    const { name, type } = choices.pick(choices.oneIn(3) ? targets : targets.slice(-3));
    const isNumeric = NUMERIC.includes(type);
    // A stored function that called a stored function could call itself for ever.
    const data = {
      ...scope,
      functions: [],
      variables: scope.variables.filter((other) => other.type !== "function"),
    };
    const item = () => this.expression(ITEMS[type], scope);
    return choices.choose([
      [3, () => `${name} = ${this.expression(type, type === "function" ? data : scope)}`],
      [isNumeric && 6, () => `${name} ${choices.pick(["+=", "+=", "-="])} ${this.expression(type, scope)}`],
      [isNumeric && 1, () => `${name} *= ${this.literal(type, scope)}`],
      [isNumeric && 1, () => `${name} ${choices.pick(this.#divisions(type))}= ${this.#divisor(type, scope)}`],
      [isNumeric && 1, () => `${name}${choices.pick(["++", "--"])}`],
      [
        type in ITEMS && !wanted && 6,
        () => `${this.#item(name, scope)} ${choices.pick(["=", "+="])} ${item()}`,
      ],
      [type in ITEMS && !scope.isIterating && 3, () => `push(${name}, ${item()})`],
    ]);
  }

  #item(vector, scope) {
    const isComputed = /^\w+$/.test(vector) && this.choices.oneIn(2);
    return `${vector}[${isComputed ? `${this.number(scope)} % len(${vector})` : this.choices.pick([0, -1])}]`;
  }

  /** With an accumulator of its own, and a counter that is a local or a global. */
  #loop(scope) {
    const { choices } = this;
    const accumulator = this.#declare(scope);
    const isPlain = scope.isPlain || choices.oneIn(2);
    const inner = this.inside(scope, { depth: Math.min(scope.depth - 1, 2), isRepeated: true, isPlain });
    const name = this.name("i");
    if (choices.oneIn(4)) {
      const type = choices.pick(["list", "floats"]);
      const items = this.expression(type, { ...inner, isPlain: false });
      inner.variables.push({ name, type: ITEMS[type] });
      return `${accumulator};\nfor_int(${name}, ${items}, ${this.#body({ ...inner, isIterating: true })})`;
    }
    const { end, step, isExact } = counter(choices, true);
    const turns = choices.below(scope.isRepeated ? 4 : choices.oneIn(8) ? 100 : 10);
    const start = `${name} = ${end - step * BigInt(turns)}`;
    inner.variables.push({ name, type: "number", isFixed: true });
    const orders = step < 0 ? [">", ">="] : ["<", "<="];
    const test = isExact
      ? `${name} ${choices.pick(["!=", "-"])} ${end}`
      : `${name} ${choices.pick(orders)} ${end}`;
    const body = this.#body(inner, { 1: `${name}++`, [-1]: `${name}--` }[step] ?? `${name} += ${step}`);
    const loop = choices.choose([
      [2, () => `{var ${start}; while ${test}: ${body}}`],
      [1, () => `for(var ${start}, ${test}, ${body})`],
      [!scope.owner && 3, () => `${start};\nwhile ${test}: ${body}`],
    ]);
    return `${accumulator};\n${loop}`;
  }

  /** `write` makes the body and the handler. What is inside a `try` may fail freely. */
  #attempt(scope, write) {
    const { choices } = this;
    const name = this.name("caught");
    const hasHandler = !choices.oneIn(4);
    const risky = { ...scope, mayRaise: scope.mayRaise || hasHandler };
    const body = choices.oneIn(2) ? write(risky) : `{${this.#raising(risky)}; ${write(risky)}}`;
    const again = scope.mayRaise && choices.oneIn(4) ? `raise ${name}; ` : "";
    const handler = hasHandler ? `\ncatch ${name}: {printn(type(${name})); ${again}${write(scope)}}` : "";
    const cleanup =
      !hasHandler || choices.oneIn(3)
        ? `\nfinally ${this.#body({ ...scope, depth: 0 }, 'printn("finally")')}`
        : "";
    return `(try ${body}${handler}${cleanup})`;
  }

  #raising(scope) {
    if (!scope.mayRaise) return "None";
    return this.choices.oneIn(2)
      ? this.slip(scope)
      : `(if ${this.test(scope)}: raise ${this.expression("any", scope)})`;
  }

  /** A number during whose computation a continuation is stored in `name`. */
  #capturing(name, scope) {
    const { choices } = this;
    const capture = `call_cc(lambda(here) {${name} = here; ${this.leaf("number", scope)}})`;
    const other = () => this.number(scope);
    return choices.choose([
      [2, () => capture],
      [4, () => `(${other()} + ${capture} - ${other()})`],
      [1, () => `sum([${other()}, ${capture}, ${other()}])`],
      [1, () => `sum(map(lambda(item) item + ${capture}, [1, 2, 3]))`],
      [
        1,
        () =>
          `{var total = 0, turn = 0; while turn < 3: {total += if turn == 1: ${capture}: turn; turn++}; total}`,
      ],
      [2, () => `(try 12 // (${capture} % 3) catch caught: -1 finally printn("left"))`],
    ]);
  }

  #reentered(type, outer) {
    const [name, turns] = [this.name("k"), this.name("turns")];
    const scope = this.inside(outer, { isRepeated: true });
    const resumed = { name: this.name("v"), type: "number" };
    const start = `var ${name}, ${turns} = 0;\n${this.#declare(scope)};\nvar ${resumed.name} = ${this.#capturing(name, scope)}`;
    scope.variables.push(resumed);
    const again = `if ${turns} < 2: {${turns}++; ${name}(${this.number(scope)})}`;
    return `{${start};\n${this.#body(scope, `printn(${resumed.name})`)};\n${again};\n${this.expression(type, scope)}}`;
  }

  #resumedFromLater(outer) {
    const [name, scope] = [this.name("k"), { ...outer, depth: 1 }];
    const resume = () => `{${this.#change(scope)}; ${name}(${this.number(scope)}); printn("never")}`;
    return [this.#capturing(name, scope), ...this.choices.many(1, 2, resume)];
  }

  block(outer, rest) {
    const scope = this.inside(outer);
    const statements = this.#statements(scope, 1);
    return statements.length === 0 ? rest(scope) : `{${[...statements, rest(scope)].join(";\n")}}`;
  }

  define(definitions, scope) {
    const parts = definitions.map(({ name, parameters, body }) => [
      name,
      parameters.map(this.read).join(", "),
      body,
    ]);
    if (scope.isTop)
      return parts.map(([name, parameters, body]) => `${name}(${parameters}) =\n${body}`).join("\n");
    const lines = parts.map(([name, parameters, body]) => `${name} = lambda(${parameters})\n${body}`);
    return `var ${[...parts.slice(1).map(([name]) => `${name} = None, `), lines[0]].join("")}${lines
      .slice(1)
      .map((line) => `;\n${line}`)
      .join("")}`;
  }

  operate(operator, left, right) {
    return `(${left} ${operator === "=" ? "==" : operator} ${right})`;
  }

  apply({ name }, operands) {
    return this.choices.oneIn(25) ? `${name}([${operands.join(", ")}]..)` : `${name}(${operands.join(", ")})`;
  }

  test(scope) {
    const { choices } = this;
    const inner = { ...scope, depth: scope.depth - 1 };
    const operand = () =>
      this.expression(choices.pick(scope.isPlain ? ["number", "number", "float"] : NUMERIC), scope);
    return choices.choose([
      [10, () => this.operate(choices.pick(["<", ">", "<=", ">=", "==", "!="]), operand(), operand())],
      [
        scope.depth > 0 && 2,
        () => this.operate(choices.pick(["&&", "||"]), this.test(inner), this.test(inner)),
      ],
      [2, () => `(!(${operand()}))`],
      [!scope.isPlain && 1, () => this.operate("==", this.leaf("any", scope), this.leaf("any", scope))],
      [!scope.isPlain && 1, () => this.operate("in", operand(), this.leaf("list", scope))],
      [!scope.isPlain && 1, () => this.leaf("any", scope)],
    ]);
  }

  conditional(test, consequent, alternative) {
    return `(if ${test}: ${consequent}\n: ${alternative})`;
  }

  join(type, first, second, scope) {
    if (NUMERIC.includes(type)) return super.join(type, first, second);
    if (type === "any") return `[${first}, ${second}]`;
    if (type !== "function") return `(${first} + ${second})`;
    const [outer, inner] = [this.name("g"), this.name("g")];
    const composed = this.#lambda(scope, ["number"], (_, [value]) => `${outer}(${inner}(${value}))`);
    return `{var ${outer} = ${first}, ${inner} = ${second}; ${composed}}`;
  }

  #divisions(type) {
    return type === "number" ? ["//", "%"] : ["/", "/", "/", "//", "%"];
  }

  #divisor(type, scope) {
    return this.choices.choose([
      [12, () => String(nonZeroInteger(this.choices))],
      [type !== "number" && 12, () => this.choices.pick(["2.0", "0.5", "-1.5", "3.0", "(1 / 3)"])],
      [6, () => `(${this.number(scope)} * 2 + 1)`],
      [scope.mayRaise ? 20 : 1, () => this.leaf(type, scope)],
    ]);
  }

  forms(type, scope) {
    const { choices } = this;
    const of = (wanted, where = scope) => this.expression(wanted, where);
    const isRich = !scope.isPlain;
    const jumps = isRich && this.#hasContinuations;
    const escaping = (name) => `call_cc(lambda(${name}) ${of(type, { ...scope, escape: { name, type } })})`;
    const escape = () => `${scope.escape.name}(${of(scope.escape.type)})`;
    return [
      [3, () => this.block(scope, (inner) => of(type, inner))],
      [isRich && 4, () => `(${this.#change(scope, type)})`],
      [isRich && 2, () => this.#attempt(scope, (part) => of(type, part))],
      [scope.mayRaise === true && 4, () => `{${this.#raising(scope)}; ${of(type)}}`],
      [jumps && 3, () => escaping(this.name("k"))],
      [scope.escape !== undefined && 20, () => this.conditional(this.test(scope), escape(), of(type))],
      [jumps && scope.depth > 0 && 2, () => this.#reentered(type, scope)],
      ...(NUMERIC.includes(type) ? this.#numericForms(type, scope) : []),
      ...(type in ITEMS ? this.#vectorForms(type, scope) : []),
      [
        type === "function" && 20,
        () => this.#lambda(scope, ["number"], (inner) => this.block(inner, (last) => this.number(last))),
      ],
      [type === "function" && 1, () => `(lambda(first, rest..) first + len(rest) + ${choices.below(3)})`],
    ];
  }

  #numericForms(type, scope) {
    const { choices } = this;
    const of = (wanted) => this.expression(wanted, scope);
    const [isInteger, isFloat, isRich] = [type === "number", type === "float", !scope.isPlain];
    // A float with any number gives a float.
    const pair = () => {
      const operands = [of(type), of(isFloat && choices.oneIn(3) ? (isRich ? "real" : "number") : type)];
      return choices.oneIn(2) ? operands.reverse() : operands;
    };
    const link = () => ` ${choices.pick(["+", "-", "*"])} ${this.leaf(type, scope)}`;
    const reducer = () => this.#lambda(scope, [type, type], (inner) => this.expression(type, inner));
    const hasVector = isRich && type in VECTORS;
    return [
      [14, () => this.join(type, ...pair())],
      [5, () => this.operate("*", ...pair())],
      [8, () => this.operate(choices.pick(this.#divisions(type)), of(type), this.#divisor(type, scope))],
      [2, () => `(${of(type)}${choices.many(2, 3, link).join("")})`],
      [2, () => `${choices.pick(["-", "-", "abs"])}(${of(type)})`],
      [1, () => `${choices.pick(["min", "max"])}(${of(type)}, ${of(type)})`],
      [1, () => this.operate("**", this.leaf(type, scope), choices.pick([2, 2, 3, 0]))],
      [isInteger && 3, () => this.operate(choices.pick(["&", "|", "^"]), of(type), of(type))],
      [
        isInteger && 2,
        () => this.operate(choices.pick(["<<", ">>"]), of(type), choices.pick([1, 0, 5, 21, 22, 31, 32, 53])),
      ],
      [isInteger && 1, () => `~(${of(type)})`],
      [isInteger && 1, () => `${choices.pick(["int", "floor"])}(${of(isRich ? "real" : "float")})`],
      [isInteger && isRich && 1, () => `((!(${of("real")})) + ${of(type)})`],
      [isInteger && isRich && 1, () => `len(${of("list")})`],
      [isInteger && isRich && 3, () => `(${of("function")})(${of(type)})`],
      [isFloat && 2, () => `float(${of(isRich ? "real" : "number")})`],
      [isFloat && 1, () => `sqrt(abs(${of(type)}))`],
      [type === "real" && 8, () => of(choices.pick(["number", "float"]))],
      [type === "real" && 5, () => this.operate("/", of("number"), this.#divisor("number", scope))],
      [hasVector && 4, () => this.#item(this.leaf(VECTORS[type], scope), scope)],
      [hasVector && 1, () => `sum(${of(VECTORS[type])})`],
      [hasVector && 1, () => `reduce(${reducer()}, ${of(type)}, ${this.leaf(VECTORS[type], scope)} + [])`],
    ];
  }

  /** No vector is empty, so the first and last items can always be read. */
  #vectorForms(type, scope) {
    const { choices } = this;
    const of = (wanted) => this.expression(wanted, scope);
    const item = ITEMS[type];
    const each = (body) => this.#lambda(scope, [item], body);
    const range = (from) => `range(${from}, ${from + BigInt(choices.between(1, 5))})`;
    return [
      [6, () => `[${this.several(1, 3, () => of(item)).join(", ")}]`],
      [3, () => this.join(type, of(type), of(type))],
      [2, () => `([${of(item)}] * ${choices.between(1, 4)})`],
      [4, () => `map(${each((inner) => this.expression(item, inner))}, ${of(type)})`],
      [2, () => `([${of(item)}] + filter(${each((inner) => this.test(inner))}, ${of(type)} + []))`],
      [type === "list" && 3, () => range(integer(choices))],
    ];
  }

  slips(scope) {
    const { choices } = this;
    const [of, leaf] = [(type) => this.expression(type, scope), (type) => this.leaf(type, scope)];
    return [
      [1, () => choices.pick(["missing", `missing(${of("number")})`])],
      [1, () => `(raise ${of("any")})`],
      [2, () => `${leaf("list")}[${of("real")}]`],
      [3, () => this.operate(choices.pick(["+", "-", "<", "&", "/"]), of("any"), of("real"))],
      [2, () => this.operate(choices.pick(["/", "//", "%"]), of("real"), `(${of("real")} * 0)`)],
      [1, () => `${choices.pick(["sqrt", "len", "abs", "sum", "-"])}(${of("any")})`],
      [1, () => `(${leaf("any")})(1)`],
      [scope.functions.length > 0 && 1, () => this.apply(choices.pick(scope.functions), Array(7).fill("1"))],
    ];
  }

  nest(type, scope) {
    const other = this.leaf("number", scope);
    const options = [
      ["(if True: ", ")"],
      [`{var ${this.name("v")} = ${other}; `, "}"],
      [`(if ${other} == None: ${this.leaf(type, scope)}: `, ")"],
      ["(lambda() ", ")()"],
    ];
    return this.choices.pick(NUMERIC.includes(type) ? [...options, [`(${other} - `, ")"]] : options);
  }
}
