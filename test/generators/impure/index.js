// impure's blocks and variables. The rest of the language is in the topics.
import { Writer } from "../writer.js";
import { Classes } from "./classes.js";
import { Continuations } from "./continuations.js";
import { Dictionaries } from "./dictionaries.js";
import { Exceptions } from "./exceptions.js";
import { Functions } from "./functions.js";
import { Loops } from "./loops.js";
import { Macros } from "./macros.js";
import { mixedForms, testForms } from "./logic.js";
import { Numbers } from "./numbers.js";
import { Ports } from "./ports.js";
import { Strings } from "./strings.js";
import { NUMERIC } from "./topic.js";
import { Vectors } from "./vectors.js";

const ALWAYS = [Numbers, Vectors, Functions, Loops];

/** A program uses only a few of these, since the optimiser does most where it can rule features out. */
const SOMETIMES = [Strings, Dictionaries, Exceptions, Continuations, Macros, Ports, Classes];

const REASSIGNED_LIBRARY = ["abs(x) = x * x", "max = min", "len(v) = 1", "range(a, rest..) = [a, 7]"];

export class ImpureWriter extends Writer {
  /** What the program needs besides its source: `input`, and the `files` that it imports. */
  surroundings = {};
  #topics = [...ALWAYS, ...SOMETIMES.filter(() => this.choices.oneIn(3))].map((Kind) => new Kind(this));

  program() {
    const { choices } = this;
    const scope = { ...this.topScope(), isTop: true, escapes: [] };
    const opening = this.#topics.flatMap((topic) => topic.opening(scope));
    const parts = choices.many(1, 3, () => [
      ...this.statements(scope, 3),
      this.group(scope),
      ...(choices.oneIn(20) ? [choices.pick(REASSIGNED_LIBRARY)] : []),
      ...choices.many(1, 2, () => this.shown(this.use(scope))),
      ...choices.choose([[6, () => []], ...this.#ask("episodes", scope)]),
    ]);
    const globals = scope.variables.map(({ name, type }) => this.shown({ type, text: name }));
    return { source: [...opening, ...parts.flat(), ...globals].join("\n"), ...this.surroundings };
  }

  #ask(question, ...details) {
    return this.#topics.flatMap((topic) => topic[question](...details));
  }

  #topicOf(type) {
    return this.#topics.find(({ types }) => types.includes(type));
  }

  uses(Kind) {
    return this.#topics.some((topic) => topic instanceof Kind);
  }

  hasType(type) {
    return this.#topicOf(type) !== undefined;
  }

  /** How a function or an instance prints is not specified, so "any" is never one. */
  #isData(type) {
    return this.shown({ type, text: "" }) === "";
  }

  shown({ type, text }) {
    return this.#topicOf(type)?.shown(text, type) ?? text;
  }

  type(scope) {
    if (scope.isPlain) return this.choices.pick(["number", "number", "float"]);
    return this.choices.pick([...this.#topics.flatMap(({ types }) => types), "any"]);
  }

  inside(scope, changes) {
    return super.inside(scope, { isTop: false, ...changes });
  }

  /** An escape that outlived its `call_cc` could loop for ever, so functions see none. */
  enter(owner, scope) {
    return super.enter({ ...owner, isLocal: scope.owner !== undefined }, { ...scope, escapes: [] });
  }

  expression(type, scope) {
    if (type !== "any") return super.expression(type, scope);
    const { choices } = this;
    const inner = { ...scope, depth: scope.depth - 1 };
    const data = this.#topics.flatMap(({ types }) => types).filter((other) => this.#isData(other));
    const compound = () => [...mixedForms(this, inner), ...this.#ask("forms", type, inner)];
    return choices.choose([
      [4, () => this.leaf(type, scope)],
      [4, () => this.expression(choices.pick(data), scope)],
      [scope.depth > 0 && 7, () => choices.choose(compound())],
    ]);
  }

  leaf(type, scope) {
    if (type === "real" && this.choices.oneIn(3))
      return this.leaf(this.choices.pick(["number", "float"]), scope);
    if (type !== "any") return super.leaf(type, scope);
    const variables = scope.variables.filter((variable) => this.#isData(variable.type));
    if (variables.length > 0 && this.choices.below(3) > 0) return this.choices.pick(variables).name;
    return this.choices.pick(["None", "True", "False", '"a"', '""', "0", "1.0", "[]"]);
  }

  literal(type, scope) {
    return this.#topicOf(type).literal(type, scope);
  }

  join(type, first, second, scope) {
    if (NUMERIC.includes(type)) return super.join(type, first, second);
    return type === "any" ? `[${first}, ${second}]` : this.#topicOf(type).join(first, second, scope);
  }

  forms(type, scope) {
    return [
      [3, () => this.block(scope, (inner) => this.expression(type, inner))],
      [!scope.isPlain && 4, () => `(${this.change(scope, type)})`],
      ...this.#ask("forms", type, scope),
    ];
  }

  slips(scope) {
    return [[1, () => "missing"], ...this.#ask("slips", scope)];
  }

  /** `body` is given the function's scope and its parameters' names. */
  lambda(scope, types, body) {
    const parameters = types.map((type) => ({ name: this.name("x"), type }));
    const names = parameters.map(this.read);
    const inner = this.enter({ parameters }, { ...scope, isRepeated: true });
    return `(lambda(${names.join(", ")}) ${body(inner, names)})`;
  }

  /** A function that is called at once and not kept, and so may leave by an escape. */
  callback(scope, types, body) {
    return this.lambda(scope, types, (inner, names) => body({ ...inner, escapes: scope.escapes }, names));
  }

  statements(scope, most) {
    return this.several(0, most, (declares) => (declares ? this.declare(scope) : this.#statement(scope)));
  }

  #statement(scope) {
    const { choices } = this;
    const inner = { ...scope, depth: scope.depth - 1 };
    const nested = () => this.body(inner);
    const canDefine = scope.depth >= 2 && !scope.owner?.isLocal && !scope.isTop;
    return choices.choose([
      [10, () => this.declare(scope)],
      [8, () => this.change(inner)],
      [!scope.isPlain && 3, () => this.print(inner)],
      [
        scope.depth > 0 && 2,
        () => `(if ${this.test(inner)}: ${nested()}${choices.oneIn(2) ? `: ${nested()}` : ""})`,
      ],
      [canDefine && choices.oneIn(2), () => this.group(scope)],
      ...this.#ask("statements", scope),
    ]);
  }

  print(scope) {
    const values = this.choices.many(1, 2, () => this.expression("any", scope));
    return `${this.choices.pick(["printn", "printn", "print"])}(${values.join(", ")})`;
  }

  /** A block that is run for its effects. */
  body(outer, ending = "None") {
    const scope = this.inside(outer);
    return `{${[...this.statements(scope, 2), this.change(scope), ending].join(";\n")}}`;
  }

  block(outer, rest) {
    const scope = this.inside(outer);
    const statements = this.statements(scope, 1);
    return statements.length === 0 ? rest(scope) : `{${[...statements, rest(scope)].join(";\n")}}`;
  }

  /** Gives `value`, or a new expression, to a new variable: a global at the top level. */
  declare(scope, type = this.type(scope), value = this.expression(type, scope)) {
    const variable = this.variable(type, scope);
    scope.variables.push(variable);
    return `${scope.isTop ? "" : "var "}${variable.name} = ${value}`;
  }

  /** With a type that is `wanted`, the change gives a value of that type. */
  change(scope, wanted) {
    const { choices } = this;
    const targets = this.assignable(scope).filter(({ type }) => type === (wanted ?? type));
    if (targets.length === 0) return wanted ? this.leaf(wanted, scope) : "None";
    const { name, type } = choices.pick(choices.oneIn(3) ? targets : targets.slice(-3));
    return wanted ? this.store(name, type, scope) : this.changeOf(name, type, scope);
  }

  /** Stores in a variable, item or attribute, or changes what it holds. */
  changeOf(place, type, scope) {
    return this.choices.choose([
      [4, () => this.store(place, type, scope)],
      ...this.#ask("changes", place, type, scope),
    ]);
  }

  store(place, type, scope) {
    if (NUMERIC.includes(type)) return this.#topicOf(type).store(place, type, scope);
    // A stored function that called a stored function could call itself for ever.
    const variables = scope.variables.filter((other) => this.#isData(other.type));
    const where = type === "function" ? { ...scope, functions: [], variables } : scope;
    return `${place} = ${this.expression(type, where)}`;
  }

  define(definitions, scope) {
    const listed = (parameters) => parameters.map(this.read).join(", ");
    if (scope.isTop)
      return definitions
        .map(({ name, parameters, body }) => `${name}(${listed(parameters)}) =\n${body}`)
        .join("\n");
    const later = definitions.slice(1).map(({ name }) => `${name} = None, `);
    const stores = definitions.map(
      ({ name, parameters, body }) => `${name} = lambda(${listed(parameters)})\n${body}`,
    );
    return `var ${later.join("")}${stores.join(";\n")}`;
  }

  operate(operator, left, right) {
    return `(${left} ${operator === "=" ? "==" : operator} ${right})`;
  }

  apply({ name }, operands) {
    const listed = operands.join(", ");
    return this.choices.choose([
      [40, () => `${name}(${listed})`],
      [1, () => `${name}([${listed}]..)`],
      [1, () => `apply(${name}, [${listed}])`],
    ]);
  }

  test(scope) {
    const ofTopics = scope.isPlain ? [] : this.#ask("forms", "test", { ...scope, depth: scope.depth - 1 });
    return this.choices.choose([...testForms(this, scope), ...ofTopics]);
  }

  conditional(test, consequent, alternative) {
    return `(if ${test}: ${consequent}\n: ${alternative})`;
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
