// Loops, over globals or locals, and every way out of them.
import { counter } from "../numbers.js";
import { Continuations } from "./continuations.js";
import { Exceptions } from "./exceptions.js";
import { Topic } from "./topic.js";
import { ITEMS } from "./vectors.js";

export class Loops extends Topic {
  statements(scope) {
    return [[scope.depth > 0 && (scope.isRepeated ? 3 : 8), () => this.#loop(scope)]];
  }

  /** `exit` ends the program, so it is kept from the loops that come before any function has run. */
  episodes(scope) {
    return [[3, () => [this.#loop({ ...scope, mayExit: true })]]];
  }

  /** It has an accumulator of its own, and may be left early. */
  #loop(scope) {
    const { choices, writer } = this;
    const isPlain = scope.isPlain || choices.oneIn(2);
    const accumulator = writer.declare(
      scope,
      writer.type({ ...scope, isPlain: isPlain && !choices.oneIn(4) }),
    );
    const inner = writer.inside(scope, { depth: Math.min(scope.depth - 1, 2), isRepeated: true, isPlain });
    const { leave, enclose = (loop) => loop } = this.#wayOut(inner);
    const [start, loop] = choices.choose([
      [5, () => this.#counting(inner, leave)],
      [2, () => [[], this.#overRange(inner, leave)]],
      [2, () => [[], this.#overItems(inner, leave)]],
    ]);
    return [accumulator, ...start, enclose(loop)].join(";\n");
  }

  /** `leave` writes a jump, and `enclose` puts the loop in what the jump lands at. */
  #wayOut(scope) {
    const { choices, writer } = this;
    const [name, value] = [writer.name("out"), (where) => writer.leaf("number", where)];
    const raising = { leave: (where) => `raise ${value(where)}` };
    const caught = { ...raising, enclose: (loop) => `(try ${loop}\ncatch ${name}: printn(${name}))` };
    const escaping = {
      leave: (where) => `${name}(${value(where)})`,
      enclose: (loop) => `printn(call_cc(lambda(${name}) ${loop}))`,
    };
    return choices.choose([
      [6, () => ({})],
      [writer.uses(Exceptions) ? 6 : 1, () => caught],
      [scope.mayRaise ? 4 : Number(scope.mayExit === true), () => raising],
      [writer.uses(Continuations) && 6, () => escaping],
      [scope.mayExit === true && 3, () => ({ leave: () => `exit(${choices.pick(["0", "", "3"])})` })],
    ]);
  }

  /** The body, with the test for leaving somewhere in it. `isLate` is a test that holds on a later turn. */
  #turn(outer, leave, isLate, ending) {
    const { choices, writer } = this;
    if (!leave) return writer.body(outer, ending);
    const scope = writer.inside(outer);
    const some = () => [...writer.statements(scope, 1), ...choices.many(0, 1, () => writer.change(scope))];
    const show = () =>
      `printn(${scope.variables
        .slice(-3)
        .map((variable) => writer.shown({ ...variable, text: variable.name }))
        .join(", ")})`;
    const before = some();
    const test = choices.oneIn(4) ? writer.test(scope) : isLate;
    const effects = choices.many(0, 2, () => (choices.oneIn(2) ? writer.change(scope) : show()));
    const leaving = `(if ${test}: {${[...effects, leave(scope)].join("; ")}})`;
    return `{${[...before, leaving, ...some(), ending].join(";\n")}}`;
  }

  /** A new counter, with its first and last values and a test that holds between them. */
  #counter(scope, isFixed) {
    const { choices } = this;
    const { end, step, isExact } = counter(choices, true);
    const turns = choices.below(scope.owner ? 5 : choices.oneIn(8) ? 100 : 10);
    const name = this.writer.name("i");
    scope.variables.push({ name, type: "number", isFixed });
    const isLate = `${name} == ${end - step * BigInt(choices.between(1, 3))}`;
    return { name, first: end - step * BigInt(turns), end, step, isExact, isLate };
  }

  /** Gives what must come before the loop too. */
  #counting(scope, leave) {
    const { choices } = this;
    const { name, first, end, step, isExact, isLate } = this.#counter(scope, true);
    const comparisons = isExact ? ["!=", "-"] : step < 0 ? [">", ">="] : ["<", "<="];
    const limit = choices.oneIn(4) ? this.writer.name("limit") : undefined;
    const test = `${name} ${choices.pick(comparisons)} ${limit ?? end}`;
    const advance = { 1: `${name}++`, [-1]: `${name}--` }[step] ?? `${name} += ${step}`;
    const body = this.#turn(scope, leave, isLate, advance);
    const starts = [`${name} = ${first}`, ...(limit ? [`${limit} = ${end}`] : [])];
    return choices.choose([
      [2, () => [[], `{var ${starts.join(", ")}; while ${test}: ${body}}`]],
      [1, () => [[], `for(var ${starts.join(", ")}, ${test}, ${body})`]],
      [!scope.owner && 4, () => [starts, `while ${test}: ${body}`]],
    ]);
  }

  /** Changing the variable of a `for_int` does not change how often it turns. */
  #overRange(scope, leave) {
    const { name, first, end, step, isLate } = this.#counter(scope, !this.choices.oneIn(3));
    const bounds = step !== 1n ? [first, end, step] : first === 0n ? [end] : [first, end];
    const computed = bounds.map((bound) => (this.choices.oneIn(4) ? `[${bound}][0]` : bound));
    return this.#walk(name, `range(${computed.join(", ")})`, this.#turn(scope, leave, isLate, "None"));
  }

  #walk(name, items, body) {
    return this.choices.oneIn(4)
      ? `for_each(lambda(${name}) ${body}, ${items})`
      : `for_int(${name}, ${items}, ${body})`;
  }

  #overItems(scope, leave) {
    const { choices, writer } = this;
    const walked = { ...ITEMS, text: "text", table: "any" };
    const type = choices.pick(Object.keys(walked).filter((other) => writer.hasType(other)));
    const items = writer.expression(type, { ...scope, isPlain: false });
    const [name, count] = [writer.name("item"), writer.name("turns")];
    scope.variables.push({ name, type: walked[type] });
    const body = this.#turn({ ...scope, isIterating: true }, leave, `(${count} += 1) == 2`, "None");
    const loop = this.#walk(name, items, body);
    return leave ? `{var ${count} = 0; ${loop}}` : loop;
  }
}
