import { Topic } from "./topic.js";

export class Continuations extends Topic {
  episodes(scope) {
    return [
      [3, () => this.#resumedFromLater(scope)],
      [2, () => this.#coroutine(scope)],
    ];
  }

  forms(type, scope) {
    if (type === "test") return [];
    const { choices, writer } = this;
    const { of } = this.within(scope);
    const escaping = (name) =>
      `call_cc(lambda(${name}) ${writer.expression(type, { ...scope, escapes: [...scope.escapes, { name, type }] })})`;
    const jump = ({ name, type: given }) =>
      choices.oneIn(5) ? `(lambda(jump) jump(${of(given)}))(${name})` : `${name}(${of(given)})`;
    return [
      [scope.escapes.length > 0 ? 10 : !scope.isPlain && 6, () => escaping(writer.name("k"))],
      [
        scope.escapes.length > 0 && 20,
        () => writer.conditional(writer.test(scope), jump(choices.pick(scope.escapes)), of(type)),
      ],
      [!scope.isPlain && scope.depth > 0 && 2, () => this.#reentered(type, scope)],
    ];
  }

  /** A number during whose computation a continuation is stored in `name`. */
  #capturing(name, scope) {
    const { choices, writer } = this;
    const capture = `call_cc(lambda(here) {${name} = here; ${writer.leaf("number", scope)}})`;
    const other = () => writer.number(scope);
    const loop = `while turn < 3: {total += if turn == 1: ${capture}: turn; turn++}`;
    return choices.choose([
      [2, () => capture],
      [4, () => `(${other()} + ${capture} - ${other()})`],
      [2, () => `(lambda(given) {given += ${capture}; given})(${other()})`],
      [1, () => `sum([${other()}, ${capture}, ${other()}])`],
      [1, () => `sum(map(lambda(item) item + ${capture}, [1, 2, 3]))`],
      [1, () => `sum(filter(lambda(item) (item + ${capture}) % 2, [1, 2, 3]))`],
      [1, () => `{var total = 0, turn = 0; ${loop}; total}`],
      [2, () => `(try 12 // (${capture} % 3) catch caught: -1 finally printn("left"))`],
    ]);
  }

  #reentered(type, outer) {
    const { writer } = this;
    const [name, turns] = [writer.name("k"), writer.name("turns")];
    const scope = writer.inside(outer, { isRepeated: true });
    const lines = [
      `var ${name}, ${turns} = 0`,
      writer.declare(scope),
      writer.declare(scope, "number", this.#capturing(name, scope)),
      writer.body(scope, `printn(${scope.variables.at(-1).name})`),
      `if ${turns} < 2: {${turns}++; ${name}(${writer.number(scope)})}`,
      writer.expression(type, scope),
    ];
    return `{${lines.join(";\n")}}`;
  }

  #resumedFromLater(outer) {
    const { choices, writer } = this;
    const [name, scope] = [writer.name("k"), { ...outer, depth: 1 }];
    const resume = () => `{${writer.change(scope)}; ${name}(${writer.number(scope)}); printn("never")}`;
    return [this.#capturing(name, scope), ...choices.many(1, 2, resume)];
  }

  /** A loop that hands out one value at each call, and goes on from there at the next. */
  #coroutine(outer) {
    const { choices, writer } = this;
    const [next, resume, back, turn] = ["next", "resume", "back", "i"].map((prefix) => writer.name(prefix));
    const variables = [...outer.variables, { name: turn, type: "number", isFixed: true }];
    const scope = writer.enter({ parameters: [] }, { ...outer, variables, depth: 1, isRepeated: true });
    const body = writer.body(
      scope,
      `call_cc(lambda(here) {${resume} = here; ${back}(${writer.number(scope)})})`,
    );
    const loop = choices.oneIn(2)
      ? `for_int(${turn}, range(3), ${body})`
      : `for(var ${turn} = 0, ${turn} < 3, {${body}; ${turn}++})`;
    return [
      `${resume} = lambda(ignored) {${loop}; ${resume} = lambda(ignored) "over"; ${back}("end")}`,
      `${next}() = call_cc(lambda(caller) {${back} = caller; ${resume}(None)})`,
      `map(lambda(ignored) ${next}(), range(${choices.between(2, 5)}))`,
    ];
  }
}
