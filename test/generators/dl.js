import { integer } from "./numbers.js";
import { Writer } from "./writer.js";

/** A test is its two operands, since DL compares only in `if`. */
export class DlWriter extends Writer {
  types = ["number", "number", "number", "number", "function", "function", "list", "any"];
  leastParameters = 1;
  #isCourse = this.choices.oneIn(8);

  program() {
    const scope = this.topScope();
    const steps = this.choices.many(1, 3, () => [...this.#steps(scope, 2), this.group(scope)]);
    const uses = this.choices.many(1, 4, () => this.#shown(this.use(scope)));
    const globals = scope.variables.map((global) => this.#shown({ ...global, text: this.read(global) }));
    const program = this.#enclose(steps.flat(), `(arr ${[...uses, ...globals].join("\n")})`);
    return { source: `${this.#isCourse ? "// dialect: course\n" : ""}${program}` };
  }

  #shown({ type, text }) {
    return type === "function" ? `(gen (val 2) ${text})` : text;
  }

  /** Each step is the text before and after whatever follows it. */
  #enclose(steps, last) {
    return steps.reduceRight((rest, [before, after]) => `${before}\n${rest}${after}`, last);
  }

  #steps(scope, most) {
    return this.several(0, most, (declares) =>
      this.choices.choose([
        [8, () => this.#let(scope)],
        [!declares && !scope.isPlain && 4, () => [`(block ${this.#set(this.type(scope), scope)}`, ")"]],
        [!declares && scope.depth >= 2 && 1, () => this.#localGroup(scope)],
      ]),
    );
  }

  #localGroup(scope) {
    return scope.owner?.isLocal || !this.choices.oneIn(3) ? this.#let(scope) : this.group(scope);
  }

  #let(scope) {
    const variable = this.variable(this.type(scope), scope);
    const value = this.expression(variable.type, scope);
    scope.variables.push(variable);
    return [`(let ${variable.name} = ${value} in`, ")"];
  }

  #set(type, scope) {
    const targets = this.assignable(scope).filter((variable) => variable.type === type);
    // A stored function that called a stored function could call itself for ever.
    const variables = scope.variables.filter((variable) => type !== "function" || variable.type !== type);
    const value = this.expression(type, {
      ...scope,
      variables,
      ...(type === "function" && { functions: [] }),
    });
    return targets.length > 0 ? `(set ${this.choices.pick(targets).name} ${value})` : value;
  }

  enter(owner, scope) {
    return super.enter({ ...owner, isLocal: scope.owner !== undefined }, scope);
  }

  block(outer, rest) {
    const scope = this.inside(outer);
    return this.#enclose(this.#steps(scope, 1), rest(scope));
  }

  /** Functions reach each other through variables that are set later, or from inside the first one's `let`. */
  define(definitions, scope) {
    const [first, ...others] = definitions.map(({ name, parameters, body }) => ({
      name,
      value: parameters.reduceRight((inner, { name }) => `(function ${name} ${inner})`, `\n${body}`),
    }));
    if (others.length === 1 && this.choices.below(3) > 0) {
      scope.functions.pop();
      return [`(let ${first.name} = (let ${others[0].name} = ${others[0].value} in\n${first.value}) in`, ")"];
    }
    const before = [
      ...others.map(({ name }) => `(let ${name} = (val 0) in`),
      `(let ${first.name} = ${first.value} in`,
      ...others.map(({ name, value }) => `(block (set ${name} ${value})`),
    ];
    return [before.join("\n"), ")".repeat(before.length)];
  }

  #function(scope, body = (inner) => this.number(inner)) {
    const parameter = { name: this.name("x"), type: "number" };
    const inner = this.inside(scope, { isRepeated: true, variables: [...scope.variables, parameter] });
    return `(function ${parameter.name} ${body(inner, this.read(parameter))})`;
  }

  literal(type, scope) {
    if (type === "number") return this.integer(integer(this.choices));
    if (type === "function") return this.#function({ ...scope, depth: 0 });
    return `(arr ${this.choices.many(2, 3, () => this.leaf("number", scope)).join(" ")})`;
  }

  integer(value) {
    return `(val ${value})`;
  }

  read({ name }) {
    return `(var ${name})`;
  }

  advance(count, step) {
    return `(add ${count} ${this.integer(step)})`;
  }

  operate(operator, left, right) {
    return operator === "<" || operator === "=" ? { left, right } : `(add ${left} ${right})`;
  }

  conditional({ left, right }, consequent, alternative) {
    const [greater, otherwise] = [consequent, alternative];
    const [first, second] = this.#isCourse ? [greater, otherwise] : [otherwise, greater];
    return `(if ${right} ${left} then ${first}\nelse ${second})`;
  }

  countedBranch(counter, ...rest) {
    return super.countedBranch({ ...counter, isExact: false }, ...rest);
  }

  /** Sometimes stops part way, with an effect before the call goes on or a partial call that is used twice. */
  apply({ name, isTree }, operands, scope) {
    const curry = (callee, values) => values.reduce((text, value) => `(call ${text} ${value})`, callee);
    if (operands.length < 2 || !this.choices.oneIn(8)) return curry(this.read({ name }), operands);
    const [count, partial] = [this.choices.between(1, operands.length - 1), this.name("partial")];
    const finish = curry(`(var ${partial})`, operands.slice(count));
    const between = scope.isRepeated || isTree ? this.#set("number", { ...scope, depth: 0 }) : finish;
    return `(let ${partial} = ${curry(this.read({ name }), operands.slice(0, count))} in (block ${between} ${finish}))`;
  }

  join(type, first, second, scope) {
    if (type === "number") return `(add ${first} ${second})`;
    if (type === "list") return `(arr (at ${first} (val 1)) (at ${second} (val 0)))`;
    if (type === "any") return `(arr ${first} ${second})`;
    const [outer, inner] = [this.name("g"), this.name("g")];
    const composed = this.#function(
      scope,
      (_, value) => `(call (var ${outer}) (call (var ${inner}) ${value}))`,
    );
    return `(let ${outer} = ${first} in (let ${inner} = ${second} in ${composed}))`;
  }

  forms(type, scope) {
    const { choices } = this;
    const of = (wanted) => this.expression(wanted, scope);
    const [isNumber, isRich] = [type === "number", !scope.isPlain];
    const doubled = (value) => `(let twice = ${value} in (add (var twice) (var twice)))`;
    return [
      [3, () => this.block(scope, (inner) => this.expression(type, inner))],
      [isRich && 4, () => this.#set(type, scope)],
      [isRich && 1, () => `(block ${of("any")} ${of(type)})`],
      [isNumber && 10, () => `(add ${of(type)} ${of(type)})`],
      [isNumber && 1, () => doubled(of(type))],
      [isNumber && isRich && 4, () => `(call ${of("function")} ${of(type)})`],
      [isNumber && isRich && 2, () => `(at ${of("list")} (val ${choices.below(2)}))`],
      [type === "function" && 12, () => this.#function({ ...scope, depth: scope.depth + 1 })],
      [type === "list" && 6, () => `(gen (val ${choices.between(2, 4)}) ${of("function")})`],
      [type === "list" && 4, () => `(arr ${of("number")} ${of("number")})`],
      [type === "any" && 4, () => `(arr ${choices.many(0, 3, () => of(type)).join(" ")})`],
    ];
  }

  slips(scope) {
    const of = (type) => this.expression(type, scope);
    return [
      [1, () => "(var missing)"],
      [1, () => `(set missing ${of("number")})`],
      [2, () => `(at ${of("list")} ${of("number")})`],
      [2, () => `(call ${of("any")} ${of("any")})`],
      [1, () => `(gen (val ${this.choices.between(-1, 1)}) ${of("any")})`],
      [1, () => "(let early = (call (function x (var early)) (val 0)) in (var early))"],
    ];
  }

  nest(type, scope) {
    const other = this.leaf("number", scope);
    const options = [
      [`(block ${other} `, ")"],
      [`(let ${this.name("v")} = ${other} in `, ")"],
      [`(if ${other} ${other} then `, ` else ${this.leaf(type, scope)})`],
      [`(call (function ${this.name("x")} `, `) ${other})`],
    ];
    if (this.#isCourse) options.splice(2, 1);
    return this.choices.pick(type === "number" ? [...options, [`(add ${other} `, ")"]] : options);
  }
}
