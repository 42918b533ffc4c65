import { double } from "./numbers.js";
import { Writer } from "./writer.js";

const REDEFINED_LIBRARY = ["(def length {l} 3)", "(def tail {l} l)", "(def cons {x l} [x x])"];

export class SoutWriter extends Writer {
  types = [
    "number",
    "number",
    "number",
    "number",
    "number",
    "list",
    "function",
    "function",
    "boolean",
    "string",
    "any",
  ];
  hasLargeIntegers = false;

  program() {
    const { choices } = this;
    const scope = this.topScope();
    const parts = choices.many(1, 3, () => [
      ...this.#statements(scope, 2),
      choices.oneIn(5) ? this.#usingLater(scope) : this.group(scope),
      ...(choices.oneIn(15) ? [choices.pick(REDEFINED_LIBRARY)] : []),
      ...choices.many(1, 2, () => this.#print(this.use(scope))),
    ]);
    // Some are left unread, so that their laziness shows.
    const read = scope.variables.filter(() => !choices.oneIn(3));
    const globals = read.map(({ name, type }) => this.#print({ type, text: name }));
    const value = choices.oneIn(4) ? [this.expression("any", scope)] : [];
    return { source: [...parts.flat(), ...globals, ...value].join("\n") };
  }

  #print({ type, text }) {
    return `(sout ${type === "function" ? `(map ${text} [1 2])` : text})`;
  }

  /** Functions that mention a variable and a function which are declared after them. */
  #usingLater(scope) {
    const variable = { name: this.name("v"), type: "number" };
    const value = this.number(scope);
    const later = this.group(scope);
    scope.variables.push(variable);
    return `${this.group(scope)}\n${later}\n(var ${variable.name} ${value})`;
  }

  #statements(scope, most) {
    return this.several(0, most, (declares) =>
      declares ? this.#declare("var", scope) : this.#statement(scope),
    );
  }

  #statement(scope) {
    const { choices } = this;
    const inner = { ...scope, depth: scope.depth - 1 };
    const [isRich, canNest] = [!scope.isPlain, scope.depth > 0];
    const nested = () => {
      const text = this.#statement(this.inside(inner));
      // A group of functions is several items.
      return text.startsWith("(def") ? `(${text})` : text;
    };
    return choices.choose([
      [12, () => this.#declare("var", scope)],
      [isRich && 2, () => this.#declare("put", scope)],
      [isRich && 8, () => this.#put(scope)],
      [isRich && 3, () => `(sout ${this.expression("any", inner)})`],
      [canNest && 2, () => this.#eitherBranch(scope)],
      [canNest && isRich && 2, () => `(if ${this.test(inner)} ${nested()})`],
      [canNest && isRich && 2, () => `(if ${this.test(inner)} (${nested()} ${nested()}) ${nested()})`],
      // A value ends the sequence early.
      [
        scope.gives !== undefined && 2,
        () => `(if ${this.test(inner)} ${this.expression(scope.gives, inner)})`,
      ],
      [1, () => `(var ${this.name("unused")} ${this.slip({ ...inner, isPlain: true })})`],
      [scope.depth >= 2 && !scope.owner?.isLocal && choices.oneIn(2), () => this.group(scope)],
    ]);
  }

  #declare(form, scope) {
    const variable = this.variable(this.type(scope), scope);
    const value = this.expression(variable.type, scope);
    scope.variables.push(variable);
    return `(${form} ${variable.name} ${value})`;
  }

  #eitherBranch(scope) {
    const inner = { ...scope, depth: scope.depth - 1 };
    const variable = this.variable(this.type(scope), scope);
    const declare = () => `(var ${variable.name} ${this.expression(variable.type, inner)})`;
    const isKnown = scope.variables.some(({ name }) => name === variable.name);
    const text = `(if ${this.test(inner)} ${declare()}${isKnown ? "" : ` ${declare()}`})`;
    scope.variables.push(variable);
    return text;
  }

  /** A stored function that called a stored function could call itself for ever. */
  #put(scope) {
    const targets = this.assignable(scope);
    if (targets.length === 0) return this.#declare("put", scope);
    const { name, type } = this.choices.pick(targets);
    const variables = scope.variables.filter((variable) => variable.type !== "function");
    const inner = type === "function" ? { ...scope, variables, functions: [] } : scope;
    return `(put ${name} ${this.expression(type, { ...inner, depth: scope.depth - 1 })})`;
  }

  enter(owner, scope) {
    return super.enter({ ...owner, isLocal: scope.owner !== undefined }, { ...scope, gives: owner.result });
  }

  block(outer, rest) {
    const scope = this.inside(outer);
    const statements = this.#statements(scope, 1);
    return statements.length === 0 ? rest(scope) : `(${[...statements, rest(scope)].join("\n")})`;
  }

  define(definitions) {
    const write = ({ name, parameters, body }) =>
      `(def ${name} {${parameters.map(this.read).join(" ")}}\n${body})`;
    return definitions.map(write).join("\n");
  }

  #closure(scope, body = (inner) => this.block(inner, (last) => this.number(last))) {
    const [name, parameter] = [this.name("g"), { name: this.name("x"), type: "number" }];
    const owner = { name, result: "number", parameters: [parameter] };
    const inner = this.enter(owner, { ...scope, isRepeated: true });
    return `(${this.define([{ ...owner, body: body(inner, parameter.name) }])} ${name})`;
  }

  literal(type, scope) {
    const { choices } = this;
    if (type === "number") return choices.oneIn(60) ? choices.pick(["(/ 0 0)", "(/ -1 0)"]) : double(choices);
    if (type === "list") return `[${choices.many(0, 4, () => this.leaf("number", scope)).join(" ")}]`;
    if (type === "boolean") return choices.pick(["true", "false"]);
    if (type === "string") return choices.pick(['""', '"a"', '"é\\t😀"', '"12"']);
    return choices.oneIn(3)
      ? this.#closure(scope, (inner) => this.leaf("number", inner))
      : choices.pick(["-", "/", "+"]);
  }

  operate(operator, ...operands) {
    return `(${[operator, ...operands].join(" ")})`;
  }

  apply({ name }, operands) {
    return this.operate(name, ...operands);
  }

  test(scope) {
    const { choices } = this;
    const inner = { ...scope, depth: scope.depth - 1 };
    const two = (type) => [this.expression(type, scope), this.expression(type, scope)];
    return choices.choose([
      [8, () => this.operate(choices.pick(["<", ">", "<=", ">=", "="]), ...two("number"))],
      [
        scope.depth > 0 && 2,
        () => this.operate(choices.pick(["&", "|"]), ...choices.many(1, 3, () => this.test(inner))),
      ],
      [2, () => `(not ${this.number(scope)})`],
      [!scope.isPlain && 1, () => this.operate("=", ...two(choices.pick(["list", "string", "boolean"])))],
      [!scope.isPlain && 2, () => this.leaf("boolean", scope)],
    ]);
  }

  conditional(test, consequent, alternative) {
    const [then, otherwise] = this.choices.oneIn(3) ? ["then ", "else "] : ["", ""];
    return `(if ${test} ${then}${consequent}\n${otherwise}${alternative})`;
  }

  join(type, first, second, scope) {
    if (type === "number") return super.join(type, first, second);
    if (type === "any") return `[${first} ${second}]`;
    if (type !== "function") return this.operate(type === "boolean" ? "=" : "concat", first, second);
    const [outer, inner] = [this.name("g"), this.name("g")];
    const composed = this.#closure(scope, (_, value) => `(${outer} (${inner} ${value}))`);
    return `((var ${outer} ${first}) (var ${inner} ${second}) ${composed})`;
  }

  forms(type, scope) {
    const { choices } = this;
    const of = (wanted) => this.expression(wanted, scope);
    const [isNumber, isList, isRich] = [type === "number", type === "list", !scope.isPlain];
    const callees = scope.variables.filter((variable) => variable.type === "function");
    const guarded = (user) => {
      const list = this.leaf("list", { ...scope, depth: 0 });
      return `(if (empty ${list}) ${of(type)} (${user} ${list}))`;
    };
    const terms = () => this.several(1, 3, () => of(type));
    return [
      [isRich ? 4 : 1, () => this.block({ ...scope, gives: type }, (inner) => this.expression(type, inner))],
      [isRich && 2, () => `(${this.#put(this.inside(scope))} ${of(type)})`],
      [isNumber && 6, () => this.join(type, of(type), of(type))],
      [isNumber && 6, () => this.operate(choices.pick(["+", "-", "*", "*"]), ...terms())],
      [isNumber && 2, () => this.operate(choices.pick(["/", "%"]), of(type), of(type))],
      [
        isNumber && 3,
        () => this.operate(choices.pick(["/", "%", "%"]), of(type), choices.pick([2, -3, 7, 0.5])),
      ],
      [isNumber && isRich && callees.length > 0 && 6, () => this.apply(choices.pick(callees), [of(type)])],
      [isNumber && isRich && 2, () => guarded("head")],
      [isNumber && isRich && 1, () => `(length ${of(choices.pick(["list", "string"]))})`],
      [isNumber && isRich && 2, () => `(reduce ${this.#reducer(scope)} ${of(type)} ${of("list")})`],
      [isList && 4, () => `(cons ${of("number")} ${of(type)})`],
      [isList && 2, () => guarded("tail")],
      [isList && 6, () => `(${choices.pick(["map", "filter"])} ${of("function")} ${of(type)})`],
      [(isList || type === "string") && 3, () => this.join(type, of(type), of(type))],
      [type === "boolean" && 12, () => this.test(scope)],
      [type === "function" && 12, () => this.#closure({ ...scope, depth: scope.depth + 1 })],
      [type === "any" && 4, () => `[${choices.many(0, 3, () => of(type)).join(" ")}]`],
    ];
  }

  #reducer(scope) {
    const isNumeric = ({ result, counter, parameters }) =>
      !counter && [result, ...parameters.map(({ type }) => type)].join() === "number,number,number";
    return this.choices.pick(["+", "*", "-", "%", ...scope.functions.filter(isNumeric).map(this.read)]);
  }

  slips(scope) {
    const { choices } = this;
    const of = (type) => this.expression(type, scope);
    return [
      [1, () => choices.pick(["missing", `(missing ${of("number")})`, '"text"', "(head [])"])],
      [2, () => `(${choices.pick(["head", "tail", "length", "-", "<", "not"])} ${of("any")})`],
      [1, () => `(${choices.pick(["=", "concat", "cons", "map"])} ${of("any")} ${of("any")})`],
      [1, () => `(map ${choices.pick(["head", "not", "%"])} ${of("list")})`],
      [1, () => `(if ${this.test(scope)} ${of("number")})`],
      [scope.functions.length > 0 && 1, () => this.apply(choices.pick(scope.functions), Array(7).fill("1"))],
    ];
  }

  nest(type, scope) {
    const other = this.leaf("number", scope);
    const options = [
      ["(if true ", ")"],
      [`(if (> ${other} 1e999) ${this.leaf(type, scope)} `, ")"],
      [`((var ${this.name("v")} ${other}) `, ")"],
    ];
    return this.choices.pick(type === "number" ? [...options, [`(- ${other} `, ")"]] : options);
  }
}
