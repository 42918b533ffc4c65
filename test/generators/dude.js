import { integer, nonZeroInteger } from "./numbers.js";
import { Writer } from "./writer.js";

export class DudeWriter extends Writer {
  program() {
    const { choices } = this;
    const outer = this.topScope();
    const subs = choices.many(1, 3, () => this.group(outer));
    const parameters = choices.many(0, 3, () => ({ name: this.name("a"), type: "number" }));
    const scope = this.enter({ name: "main", parameters }, outer);
    // Only one number is printed, so every result is folded into it.
    const uses = choices.many(1, 4, () =>
      this.block(scope, (inner) => `main = main * 1009 + ${this.use(inner).text};`),
    );
    const alg = this.#definition("Alg", { name: "main", parameters, body: uses.join("\n") });
    return {
      source: subs.toSpliced(choices.below(subs.length + 1), 0, alg).join("\n"),
      args: parameters.map(() => String(integer(choices))),
    };
  }

  #definition(role, { name, parameters, body }) {
    return `${role} ${name};\narg ${parameters.map(({ name }) => name).join(", ")};\n${body}\nend;`;
  }

  define(definitions) {
    return definitions.map((definition) => this.#definition("Sub", definition)).join("\n");
  }

  block(outer, rest) {
    const scope = this.inside(outer);
    const statements = this.several(0, 2, (declares) => this.#statement(scope, declares, 2));
    return [...statements, rest(scope)].join("\n");
  }

  /** A variable that only one branch assigns stays in scope, since it is 0 otherwise. */
  #statement(scope, declares, levels) {
    const assign = (variable) => `${variable.name} = ${this.number(scope)};`;
    const some = () => this.choices.many(0, 2, () => this.#statement(scope, false, levels - 1)).join("\n");
    const declare = (variable) => {
      const text = assign(variable);
      scope.variables.push(variable);
      return text;
    };
    if (levels > 0 && this.isBulky("deep", 6)) {
      const tests = this.choices.many(66, 90, () => `if ${this.leaf("number", scope)} * 2 + 1 then\n`);
      return `${tests.join("")}${some()}${"\nend;".repeat(tests.length)}`;
    }
    const targets = declares ? [] : this.assignable(scope);
    return this.choices.choose([
      [4, () => declare({ name: this.name("v"), type: "number" })],
      [targets.length > 0 && 3, () => assign(this.choices.pick(targets))],
      [!declares && 1, () => declare({ name: scope.owner.name, type: "number" })],
      [!declares && levels > 0 && 1, () => `if ${this.number(scope)} then\n${some()}\nend;`],
      [!declares && levels > 0 && 2, () => this.branch(this.test(scope), some(), some())],
    ]);
  }

  give(text, scope) {
    // A statement after it means that a call here is not a tail call.
    return `${scope.owner.name} = ${text};${this.choices.oneIn(20) ? "\nafter = 1;" : ""}`;
  }

  branch(test, consequent, alternative) {
    return `if ${test} then\n${consequent}\nelse\n${alternative}\nend;`;
  }

  literal() {
    return String(integer(this.choices));
  }

  operate(operator, left, right) {
    return `(${left} ${operator} ${right})`;
  }

  apply({ name }, operands) {
    return `${name}(${operands.join(", ")})`;
  }

  forms(type, scope) {
    const { choices } = this;
    const [operand, leaf] = [() => this.number(scope), () => this.leaf(type, scope)];
    const link = () => ` ${choices.pick(["+", "-", "+", "-", "*", "<", "="])} ${this.literal()}`;
    return [
      [8, () => this.join(type, operand(), operand())],
      [3, () => this.operate("*", operand(), this.literal())],
      [2, () => this.operate("*", leaf(), operand())],
      [6, () => this.operate(choices.pick(["/", "%", ":", "%"]), operand(), this.#divisor(scope))],
      [2, () => this.test(scope)],
      [2, () => `-${operand()}`],
      [2, () => `(${operand()}${choices.many(2, 4, link).join("")})`],
      // Out past an edge and back, after which the value must equal its small form again.
      [2, () => ((edge) => `(${operand()} + ${edge} - ${edge})`)(this.literal())],
    ];
  }

  #divisor(scope) {
    return this.choices.choose([
      [16, () => String(nonZeroInteger(this.choices))],
      [8, () => `(${this.number(scope)} * 2 + 1)`],
      [1, () => this.leaf("number", scope)],
    ]);
  }

  slips(scope) {
    const { choices } = this;
    return [
      [4, () => this.operate(choices.pick(["/", "%"]), this.number(scope), `(${this.number(scope)} % 3)`)],
      [1, () => `missing(${this.number(scope)})`],
      [1, () => "unassigned"],
      [
        scope.functions.length > 0 && 1,
        () => this.apply(choices.pick(scope.functions), Array(7).fill("1 / 1")),
      ],
    ];
  }

  nest(type, scope) {
    const other = this.leaf(type, scope);
    return this.choices.pick([
      ["-(", ")"],
      [`(${other} + `, ")"],
      ["(", ` - ${other})`],
    ]);
  }
}
