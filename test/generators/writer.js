// What the five generators share: typed expressions, and groups of functions that recurse on a counter.
//
// A language supplies its syntax (`literal`, `operate`, `apply`, `conditional`, `define`, `nest`) and its own
// `forms` and `slips`. Every language has the type "number"; a "function" maps a number to a number, a "list"
// holds numbers, and "any" is whatever comes, so that a variable's type can change from turn to turn.
import { counter } from "./numbers.js";

export class Writer {
  /** The types that a value may have, each as often as it should come. */
  types = ["number"];
  hasLargeIntegers = true;
  leastParameters = 0;
  #names = 0;
  #bulk;
  #slips;

  constructor(choices) {
    this.choices = choices;
    this.#bulk = choices.oneIn(5) ? choices.pick(["deep", "wide", "long"]) : undefined;
    this.#slips = choices.oneIn(3);
  }

  /** `isPlain` code keeps to numbers and has no effects, which is what the optimiser does most with. */
  topScope() {
    return { variables: [], functions: [], depth: 3, isRepeated: false, isPlain: false };
  }

  /** What is declared in the new scope stays there. */
  inside(scope, changes) {
    return { ...scope, variables: [...scope.variables], functions: [...scope.functions], ...changes };
  }

  name(prefix) {
    return `${prefix}${++this.#names}`;
  }

  type(scope) {
    return scope.isPlain ? "number" : this.choices.pick(this.types);
  }

  /** Passes change strategy for a very deep, wide or long function. A program has one such place at most. */
  isBulky(kind, odds) {
    if (this.#bulk !== kind || !this.choices.oneIn(odds)) return false;
    this.#bulk = undefined;
    return true;
  }

  /** Some statements; for a bulky place, enough to pass the limits on variables or on nodes. */
  several(least, most, make) {
    if (this.isBulky("wide", 8)) return this.choices.many(45, 60, () => make(true));
    if (this.isBulky("long", 3)) return this.choices.many(90, 130, () => make(false));
    return this.choices.many(least, most, () => make(false));
  }

  /** A new variable, not yet in scope. It may hide one of its type, unless a counter depends on that. */
  variable(type, scope) {
    const hidden = this.assignable(scope).filter((old) => old.type === type && type !== "function");
    const hides = hidden.length > 0 && this.choices.oneIn(6);
    return { name: hides ? this.choices.pick(hidden).name : this.name("v"), type };
  }

  assignable(scope) {
    return scope.variables.filter(({ isFixed }) => !isFixed);
  }

  expression(type, scope) {
    const inner = { ...scope, depth: scope.depth - 1 };
    if (scope.depth <= 0) return this.leaf(type, scope);
    const callees = scope.functions.filter(({ result }) => result === type || type === "any");
    const branch = () => this.expression(type, inner);
    const text = this.choices.choose([
      [60, () => this.leaf(type, scope)],
      [callees.length > 0 && 16, () => this.call(this.choices.pick(callees), inner)],
      [this.conditional ? 12 : 0, () => this.conditional(this.test(inner), branch(), branch())],
      [type === "any" && 80, () => this.expression(this.type(scope), scope)],
      [120, () => this.choices.choose([[1, branch], ...this.forms(type, inner)])],
      [this.#slips && 3, () => this.slip(inner)],
    ]);
    if (!this.isBulky("deep", 12)) return text;
    const levels = this.choices.many(66, 90, () => this.nest(type, { ...scope, depth: 0 }));
    return levels.reduce((nested, [before, after]) => before + nested + after, text);
  }

  number(scope) {
    return this.expression("number", scope);
  }

  /** Likely to fail, but perhaps only on a later turn or call. */
  slip(scope) {
    const wrong = () => this.choices.choose([[3, () => this.leaf("any", scope)], ...this.slips(scope)]);
    if (!this.conditional || this.choices.oneIn(2)) return wrong();
    return this.conditional(this.test(scope), wrong(), this.number(scope));
  }

  leaf(type, scope) {
    const variables = scope.variables.filter((variable) => variable.type === type || type === "any");
    return this.choices.choose([
      [2, () => this.literal(type === "any" ? this.type(scope).replace("any", "number") : type, scope)],
      [variables.length > 0 && 2, () => this.read(this.choices.pick(variables))],
      [variables.length > 0 && 3, () => this.read(this.choices.pick(variables.slice(-4)))],
    ]);
  }

  read({ name }) {
    return name;
  }

  integer(value) {
    return String(value);
  }

  test(scope) {
    return this.operate(this.choices.pick(["<", "<", "="]), this.number(scope), this.number(scope));
  }

  /** A call from outside the callee's group, which starts its counter a few turns from the end. */
  call(callee, scope) {
    const operands = this.operands(callee, scope);
    if (!callee.counter) return this.apply(callee, operands, scope);
    const { end, step, isPassed } = callee.counter;
    const isLong = !scope.isRepeated && !callee.isTree && this.choices.oneIn(8);
    const turns = () => this.choices.below(scope.isRepeated ? 4 : isLong ? 160 : callee.isTree ? 7 : 12);
    const start = () => this.integer(end - step * BigInt(turns()));
    const isComputed = this.conditional && this.choices.oneIn(4);
    const first = isComputed ? this.conditional(this.test(scope), start(), start()) : start();
    return this.apply(callee, [first, ...(isPassed ? [this.integer(end)] : []), ...operands], scope);
  }

  operands({ parameters }, scope) {
    const free = parameters.filter(({ isFixed }) => !isFixed);
    const inner = free.length > 8 ? { ...scope, depth: 0 } : scope;
    return free.map(({ type }) => this.expression(type, inner));
  }

  /** Defines one function, or a few that call each other, and adds them to `scope`. */
  group(scope) {
    const { choices } = this;
    const shape = choices.pick([
      "simple",
      "simple",
      "loop",
      "loop",
      "loop",
      "mutual",
      "mutual",
      "deep",
      "deep",
      "nested",
      "tree",
    ]);
    const inner = { ...scope, depth: 2, isRepeated: true, isPlain: scope.isPlain || choices.oneIn(2) };
    const shared = {
      result: this.type(inner),
      counter: shape === "simple" ? undefined : counter(choices, this.hasLargeIntegers),
      isTree: shape === "tree" || shape === "nested",
    };
    const sizes = { mutual: [2, 3], deep: [1, 2], tree: [1, 2] }[shape] ?? [1, 1];
    const members = choices.many(...sizes, () => ({
      ...shared,
      name: this.name("f"),
      parameters: this.#parameters(shared, inner),
    }));
    const definitions = members.map((member, index) => {
      const next = [members[(index + 1) % members.length], ...members];
      return { ...member, body: this.#body(member, shape, next, inner) };
    });
    scope.functions.push(...definitions.map((member) => ({ ...member, earlier: [...scope.functions] })));
    return this.define(definitions, scope);
  }

  #parameters({ counter, result }, scope) {
    const fixed = counter ? (counter.isPassed ? ["n", "limit"] : ["n"]) : [];
    const counts = this.isBulky("wide", 3) ? [41, 46] : [counter ? 0 : this.leastParameters, 3];
    const types = this.choices.many(...counts, (index) => (index === 0 ? result : this.type(scope)));
    return [
      ...fixed.map((prefix) => ({ prefix, type: "number", isFixed: true })),
      ...types.map((type) => ({ prefix: "p", type })),
    ].map((parameter, index) => ({ ...parameter, name: this.parameterName(parameter.prefix, index) }));
  }

  parameterName(prefix) {
    return this.name(prefix);
  }

  /** The scope of a function's body. */
  enter(owner, scope) {
    return this.inside(scope, { owner, variables: [...scope.variables, ...owner.parameters] });
  }

  #body(owner, shape, callees, outer) {
    return this.block(this.enter(owner, outer), (scope) => {
      const finish = () => this.block(scope, (last) => this.give(this.#outcome(last), last));
      if (!owner.counter) return this.give(this.#outcome(scope), scope);
      const [count, limit] = owner.parameters;
      const end = owner.counter.isPassed ? this.read(limit) : this.integer(owner.counter.end);
      const goOn = () => this.#turn(shape, callees, scope, 2);
      return this.countedBranch(owner.counter, this.read(count), end, goOn, finish);
    });
  }

  countedBranch({ step, isExact }, count, end, goOn, finish) {
    if (isExact) return this.branch(this.operate("=", count, end), finish(), goOn());
    const [low, high] = step < 0 ? [end, count] : [count, end];
    return this.choices.oneIn(2)
      ? this.branch(this.operate("<", high, low), finish(), goOn())
      : this.branch(this.operate("<", low, high), goOn(), finish());
  }

  /** Depends on the parameters, or a wrong accumulator would go unseen. */
  #outcome(scope) {
    const { result, parameters } = scope.owner;
    const shown = parameters.filter(({ type }) => type === result || result === "any").slice(-4);
    return shown.reduce(
      (text, parameter) =>
        this.choices.oneIn(5) ? text : this.join(result, this.read(parameter), text, scope),
      this.expression(result, scope),
    );
  }

  #turn(shape, callees, outer, forks) {
    return this.block(outer, (scope) => {
      const { result } = scope.owner;
      const recur = () => this.#recur(this.choices.pick(callees), scope);
      const other = () => (shape === "tree" ? recur() : this.expression(result, scope));
      const joined = () => {
        const [first, second] = [recur(), other()];
        return this.choices.oneIn(2)
          ? this.join(result, first, second, scope)
          : this.join(result, second, first, scope);
      };
      const again = () => this.#turn(shape, callees, scope, forks - 1);
      const isLoop = shape === "loop" || shape === "mutual";
      return this.choices.choose([
        [isLoop ? 16 : 2, () => this.give(recur(), scope)],
        [isLoop || shape === "nested" ? 1 : 16, () => this.give(joined(), scope)],
        [shape === "nested" && 24, () => this.give(this.#recur(callees[0], scope, recur), scope)],
        [forks > 0 && 4, () => this.branch(this.test(scope), again(), again())],
        [
          forks > 0 && 1,
          () => this.branch(this.test(scope), this.give(this.#outcome(scope), scope), again()),
        ],
      ]);
    });
  }

  /** `inner` writes the first free operand, which has the type of the result. */
  #recur(callee, scope, inner) {
    const { parameters, counter } = scope.owner;
    const [count, ...limit] = parameters.filter(({ isFixed }) => isFixed).map((fixed) => this.read(fixed));
    const step = !counter.isExact && this.choices.oneIn(5) ? counter.step * 2n : counter.step;
    const own = parameters.filter(({ isFixed }) => !isFixed);
    const operands = this.operands(callee, scope).map((text, index) => {
      const { type } = callee.parameters[index + 1 + limit.length];
      if (inner && index === 0) return inner();
      if (own[index]?.type === "number" && type === "number" && this.choices.oneIn(6))
        return this.operate("+", this.read(own[index]), this.integer(this.#increment()));
      if (own[index]?.type !== type || this.choices.oneIn(3)) return text;
      return this.choices.oneIn(5)
        ? this.read(own[index])
        : this.join(type, this.read(own[index]), text, scope);
    });
    return this.apply(callee, [this.advance(count, step), ...limit, ...operands], scope);
  }

  /** The large one takes a sum past the safe integers in a few turns. */
  #increment() {
    return this.hasLargeIntegers && this.choices.oneIn(2) ? 2n ** 51n + 1n : 1n;
  }

  advance(count, step) {
    return this.operate(step < 0 ? "-" : "+", count, this.integer(step < 0 ? -step : step));
  }

  /** A value of `type` that is made from two others. A language adds its own types. */
  join(type, first, second) {
    return this.operate(this.choices.pick(["+", "+", "+", "-", "-"]), first, second);
  }

  /** The next three differ only where a language has statements. `rest` writes what comes after them. */
  block(scope, rest) {
    return rest(scope);
  }

  give(text) {
    return text;
  }

  branch(test, consequent, alternative) {
    return this.conditional(test, consequent, alternative);
  }

  /** A call of one of the latest functions, so that few are left unused. */
  use(scope) {
    const callee = this.choices.pick(scope.functions.slice(-3));
    return { type: callee.result, text: this.call(callee, { ...scope, depth: 1 }) };
  }
}
