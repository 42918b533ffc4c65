// Constants and macros, which may come from an imported file.
import { Topic } from "./topic.js";

/** Each runs its arguments twice or never, stores in one, or declares one. */
const MACROS = [
  "twice = macro(a) (a + a)",
  "unless = macro(test, a, b) (if test: b: a)",
  "first = macro(a, others..) a",
  "count = macro(all..) len(all)",
  "bump = macro(place, by) (place += by)",
  "with = macro(name, value, body) {var name = value; body}",
];

export class Macros extends Topic {
  #constants = [];

  opening(scope) {
    const { choices, writer } = this;
    const constants = choices.many(1, 2, () => {
      const type = choices.pick(["number", "float", "list"]);
      const constant = { name: writer.name("K"), type };
      const line = `${constant.name} = const ${writer.leaf(type, scope)}`;
      this.#constants.push(constant);
      return line;
    });
    const definitions = [...MACROS, ...constants];
    const isImported = choices.oneIn(3);
    if (isImported) writer.surroundings.files = { "macros.pure": definitions.join("\n") };
    const lines = isImported ? ['import("macros.pure")'] : definitions;
    return choices.oneIn(3) ? [`{${lines.join(";\n")}; None}`] : lines;
  }

  forms(type, scope) {
    if (type === "test") return [];
    const { choices, writer } = this;
    const { of } = this.within(scope);
    const constants = this.#constants.filter((constant) => constant.type === type);
    const places = writer.assignable(scope).filter((variable) => variable.type === type);
    const isNumber = type === "number" || type === "float";
    return [
      [constants.length > 0 && 4, () => choices.pick(constants).name],
      [constants.length > 0 && 1, () => this.#hiding(choices.pick(constants), scope)],
      [isNumber && 2, () => `twice(${of(type)})`],
      [isNumber && places.length > 0 && 2, () => `bump(${choices.pick(places).name}, ${of(type)})`],
      [type === "number" && 1, () => `count(${choices.many(0, 2, () => of(type)).join(", ")})`],
      [2, () => `unless(${writer.test(scope)}, ${of(type)}, ${of(type)})`],
      [1, () => `first(${of(type)}, missing)`],
      [2, () => this.#binding(type, scope)],
      [!scope.isPlain && 1, () => `timeit(${of(type)})`],
    ];
  }

  /** A variable with a constant's name, whose first value still sees the constant. */
  #hiding({ name, type }, scope) {
    return `{var ${name} = ${this.writer.join(type, name, this.writer.leaf(type, scope))}; ${name}}`;
  }

  #binding(type, outer) {
    const { writer } = this;
    const variable = { name: writer.name("v"), type: "number" };
    const value = writer.number(outer);
    const scope = writer.inside(outer, { variables: [...outer.variables, variable] });
    return `with(${variable.name}, ${value}, ${writer.expression(type, scope)})`;
  }
}
