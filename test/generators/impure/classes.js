// A family is a class and perhaps a subclass, with the same fields and methods. Its name is a type.
// Families draw on the same few attribute names, so that a name alone does not tell what an attribute holds.
import { Topic } from "./topic.js";

const FIELDS = ["x", "y", "z", "w"];

export class Classes extends Topic {
  #families = new Map();

  opening(scope) {
    return this.choices.many(1, 2, () => this.#family({ ...scope, depth: 2, isRepeated: true })).flat();
  }

  /** A family is put in use bit by bit, so that nothing in it can call itself. */
  #family(scope) {
    const { choices, writer } = this;
    const name = writer.name("C");
    const fields = choices.many(1, 4, (index) => ({
      name: FIELDS[index],
      type: writer.type({ ...scope, isPlain: choices.oneIn(2) }),
    }));
    const family = { classes: [name], fields, methods: [] };
    const init = this.#init(fields, scope);
    this.#families.set(name, family);
    this.types.push(name, name, name);
    const hasSubclass = choices.oneIn(2);
    const members = choices.many(1, 3, (index) => {
      const isPlain = choices.oneIn(2);
      const types = choices.many(0, 2, () => writer.type({ ...scope, isPlain }));
      const method = { name: `m${index}`, types, result: writer.type({ ...scope, isPlain }) };
      const write = (base) => this.#method(method, name, base, { ...scope, isPlain });
      const versions = { own: write(), overriding: hasSubclass && choices.oneIn(2) && write(name) };
      family.methods.push(method);
      return versions;
    });
    const lines = [`${name} = class {\n${[...init, ...members.map(({ own }) => own)].join(";\n")}}`];
    if (!hasSubclass) return lines;
    family.classes.push(writer.name("D"));
    const chained = choices.oneIn(2)
      ? [`init(self, all..) = {self.extra = 1; ${name}.init(self, all..)}`]
      : [];
    const overriding = members.flatMap(({ overriding }) => overriding || []);
    return [...lines, `${family.classes[1]} = class(${name}) {\n${[...chained, ...overriding].join(";\n")}}`];
  }

  /** A field is stored always, or only at times, when the class's own attribute stands in for it. */
  #init(fields, scope) {
    const { choices, writer } = this;
    const parameters = fields.map(({ type }) => ({ name: writer.name("p"), type }));
    const inner = writer.enter({ parameters }, { ...scope, depth: 1 });
    const defaults = [];
    const stores = fields.map(({ name, type }, index) => {
      const store = `self.${name} = ${choices.oneIn(4) ? writer.expression(type, inner) : parameters[index].name}`;
      if (!choices.oneIn(5)) return store;
      defaults.push(`${name} = ${writer.leaf(type, scope)}`);
      return `(if ${writer.test(inner)}: ${store})`;
    });
    if (choices.oneIn(4)) stores.reverse();
    return [...defaults, `init(self, ${parameters.map(writer.read).join(", ")}) = {${stores.join(";\n")}}`];
  }

  #method({ name, types, result }, type, base, outer) {
    const { choices, writer } = this;
    const own = types.map((given) => ({ name: writer.name("p"), type: given }));
    const parameters = [{ name: "self", type, isFixed: true }, ...own];
    const scope = writer.enter({ parameters }, outer);
    const names = parameters.map(writer.read).join(", ");
    const changes = choices.many(0, 2, () => this.#changeField("self", type, scope));
    const value = writer.expression(result, scope);
    const last =
      base && choices.oneIn(2) ? writer.join(result, `${base}.${name}(${names})`, value, scope) : value;
    return `${name}(${names}) = {${[...changes, last].join(";\n")}}`;
  }

  shown(text, type) {
    const { writer } = this;
    const fields = this.#families.get(type).fields;
    const parts = fields.map((field) => writer.shown({ type: field.type, text: `it.${field.name}` }));
    return `(lambda(it) [type(it), ${parts.join(", ")}])(${text})`;
  }

  literal(type, scope, write = (given) => this.writer.leaf(given, scope)) {
    const { classes, fields } = this.#families.get(type);
    return `${this.choices.pick(classes)}(${fields.map((field) => write(field.type)).join(", ")})`;
  }

  join(first, second) {
    return `[${first}, ${second}][${this.choices.below(2)}]`;
  }

  #changeField(owner, type, scope) {
    const field = this.choices.pick(this.#families.get(type).fields);
    return this.writer.changeOf(`${owner}.${field.name}`, field.type, scope);
  }

  #call(owner, { name, types }, scope) {
    const operands = types.map((type) => this.writer.expression(type, scope));
    const callee = this.choices.oneIn(8) ? `[${owner}.${name}][0]` : `${owner}.${name}`;
    return this.writer.apply({ name: callee }, operands);
  }

  changes(owner, type, scope) {
    const family = this.#families.get(type);
    if (!family) return [];
    return [
      [12, () => this.#changeField(owner, type, scope)],
      [family.methods.length > 0 && 6, () => this.#call(owner, this.choices.pick(family.methods), scope)],
    ];
  }

  forms(type, scope) {
    const { choices, writer } = this;
    const { of, leaf } = this.within(scope);
    const ofFamilies = [...this.#families].flatMap(([family, { classes, fields, methods }]) => {
      const isAtHand = scope.variables.some((variable) => variable.type === family);
      const weight = isAtHand ? 10 : Number(!scope.isPlain);
      const readable = fields.filter((field) => field.type === type);
      const callable = methods.filter(({ result }) => result === type);
      return [
        [readable.length > 0 && weight * 2, () => `${leaf(family)}.${choices.pick(readable).name}`],
        [callable.length > 0 && weight, () => this.#call(leaf(family), choices.pick(callable), scope)],
        [type === family && 12, () => this.literal(type, scope, of)],
        [type === "test" && 1, () => `isinstance(${leaf(family)}, ${choices.pick(classes)})`],
        [type === "test" && 1, () => writer.operate(choices.pick(["==", "is"]), leaf(family), leaf(family))],
      ];
    });
    return [...ofFamilies, [type !== "test" && !scope.isPlain && 2, () => this.#madeOnTheSpot(type, scope)]];
  }

  /** A class that is made anew each time, and whose method sees the variables around it. */
  #madeOnTheSpot(type, outer) {
    const { writer } = this;
    const [made, field] = [writer.name("made"), { name: "self.x", type: writer.type(outer), isFixed: true }];
    const variables = outer.variables.filter(({ name }) => !name.startsWith("self"));
    const scope = writer.enter({ parameters: [field] }, { ...outer, variables, functions: [] });
    const written = `class {init(self, x) = self.x = x; m0(self) = ${writer.expression(type, scope)}}`;
    return `(lambda(${made}) ${made}(${writer.leaf(field.type, outer)}).m0())(${written})`;
  }

  episodes(outer) {
    const scope = { ...outer, depth: 1 };
    return [
      [4, () => [this.#patched(scope)]],
      [2, () => this.#linked(scope)],
    ];
  }

  /** Replaces an attribute of a class that has instances, or hides a method behind an instance's own function. */
  #patched(scope) {
    const { choices, writer } = this;
    const [family, { classes, fields, methods }] = choices.pick([...this.#families]);
    const [field, { name, types, result }] = [choices.pick(fields), choices.pick(methods)];
    const bare = { ...scope, functions: [], variables: [] };
    const giving = (given) => writer.lambda(bare, given, (inner) => writer.leaf(result, inner));
    return choices.choose([
      [1, () => `${choices.pick(classes)}.${field.name} = ${writer.leaf(field.type, bare)}`],
      [1, () => `${choices.pick(classes)}.${name} = ${giving([family, ...types])}`],
      [1, () => `${writer.leaf(family, scope)}.${name} = ${giving(types)}`],
    ]);
  }

  /** A class whose instances hold each other, with a constructor and a method that recurse. */
  #linked(outer) {
    const { choices, writer } = this;
    const [name, type] = [writer.name("Node"), choices.pick(["number", "float", "real"])];
    const scope = writer.enter({ parameters: [{ name: "n", type: "number", isFixed: true }] }, outer);
    const links = choices.oneIn(2) ? ["y"] : ["y", "z"];
    const stores = links.map((link) => `self.${link} = if n > 0: ${name}(n - 1)`);
    const total = `if self.y is None: self.x: self.x${links.map((link) => ` + self.${link}.m0()`).join("")}`;
    const init = `init(self, n) = {self.x = ${writer.expression(type, { ...scope, isRepeated: true })}; ${stores.join("; ")}}`;
    return [`${name} = class {\n${init};\nm0(self) = ${total}}`, `${name}(${choices.below(5)}).m0()`];
  }

  slips(scope) {
    const { choices } = this;
    const { leaf } = this.within(scope);
    const owner = () => leaf(choices.pick(["any", ...this.#families.keys()]));
    return [
      [2, () => `(${owner()}).${choices.pick(["absent", "absent()", "extra", "m0(1, 2, 3)"])}`],
      [1, () => `((${owner()}).x = ${leaf("any")})`],
    ];
  }
}
