// Functions as values. Each maps an integer to an integer.
import { Topic } from "./topic.js";

export class Functions extends Topic {
  types = ["function", "function"];

  shown(text) {
    return `map(${text}, [1, 2])`;
  }

  literal(type, scope) {
    const { choices, writer } = this;
    const named = scope.functions.filter(
      ({ counter, result, parameters }) =>
        !counter && [result, ...parameters.map(({ type }) => type)].join() === "number,number",
    );
    return choices.choose([
      [6, () => writer.lambda(scope, ["number"], (inner) => writer.leaf("number", inner))],
      [named.length > 0 && 6, () => choices.pick(named).name],
      [1, () => choices.pick(["abs", "neg", "add"])],
    ]);
  }

  join(first, second, scope) {
    const [outer, inner] = [this.writer.name("g"), this.writer.name("g")];
    const composed = this.writer.lambda(scope, ["number"], (_, [value]) => `${outer}(${inner}(${value}))`);
    return `{var ${outer} = ${first}, ${inner} = ${second}; ${composed}}`;
  }

  forms(type, scope) {
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const isKnown = scope.variables.some((variable) => variable.type === "function");
    const calls = type === "number" && (isKnown || !scope.isPlain);
    const body = (inner) => writer.block(inner, (last) => writer.number(last));
    const atOnce = (given) =>
      `${writer.callback(scope, [given], (inner) => writer.expression(type, inner))}(${of(given)})`;
    return [
      [calls && 3, () => `${leaf("function")}(${of(type)})`],
      [calls && !scope.isPlain && 2, () => `(${of("function")})(${of(type)})`],
      [type !== "test" && 1, () => atOnce(writer.type(scope))],
      ...(type !== "function"
        ? []
        : [
            [16, () => writer.lambda(scope, ["number"], body)],
            [5, () => this.#withState(scope)],
            [2, () => `[${of(type)}, ${of(type)}][${of("number")} % 2]`],
            [2, () => `${this.#madeInLoop(scope)}[${choices.below(3)}]`],
            [1, () => `memois(${of(type)})`],
            [1, () => `(lambda(first, rest..) first + len(rest) + ${choices.below(3)})`],
          ]),
    ];
  }

  /** A closure that changes a variable of its own. */
  #withState(outer) {
    const { writer } = this;
    const scope = writer.inside(outer);
    const declaration = writer.declare(scope, "number");
    const { name } = scope.variables.at(-1);
    const body = (inner) => `{${writer.store(name, "number", inner)}; ${name}}`;
    return `{${declaration}; ${writer.lambda(scope, ["number"], body)}}`;
  }

  /** Three closures, which share a `while`'s counter, and not a turn's own variable. */
  #madeInLoop(scope) {
    const [made, turn, own] = ["made", "i", "v"].map((prefix) => this.writer.name(prefix));
    const closure = this.writer.lambda(
      scope,
      ["number"],
      (_, [value]) => `${turn} * 10 + (${own} += ${value})`,
    );
    const keep = `var ${own} = ${turn}; push(${made}, ${closure})`;
    const loop = this.choices.oneIn(2)
      ? `for(var ${turn} = 0, ${turn} < 3, {${keep}; ${turn}++})`
      : `for_int(${turn}, range(3), {${keep}})`;
    return `{var ${made} = []; ${loop}; ${made}}`;
  }

  slips(scope) {
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    return [
      [1, () => `missing(${of("number")})`],
      [1, () => `(${leaf("any")})(1)`],
      [1, () => `${leaf("function")}(${of("any")})`],
      [
        scope.functions.length > 0 && 1,
        () => writer.apply(choices.pick(scope.functions), Array(7).fill("1")),
      ],
    ];
  }
}
