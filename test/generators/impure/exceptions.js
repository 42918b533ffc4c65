import { Topic } from "./topic.js";

export class Exceptions extends Topic {
  statements(scope) {
    const attempt = () =>
      this.#attempt({ ...scope, depth: scope.depth - 1 }, (part) => this.writer.body(part));
    return [[scope.depth > 0 && !scope.isPlain && 4, attempt]];
  }

  /** A function that raises, called from under a handler that is in no function or in another. */
  episodes(scope) {
    const { choices, writer } = this;
    const write = () => {
      const risky = writer.inside(scope, { isTop: true, mayRaise: true });
      const group = writer.group(risky);
      const use = () => `printn(${writer.shown(writer.use(risky))})`;
      return [group, ...choices.many(1, 2, () => this.#attempt({ ...scope, depth: 1 }, use))];
    };
    return [[4, write]];
  }

  forms(type, scope) {
    if (type === "test") return [];
    const write = (part) => this.writer.expression(type, part);
    return [
      [!scope.isPlain && 4, () => this.#attempt(scope, write)],
      [scope.mayRaise === true && 4, () => `{${this.#raising(scope)}; ${write(scope)}}`],
    ];
  }

  /** `write` makes the body and the handler. What is inside a `try` may fail freely. */
  #attempt(scope, write) {
    const { choices, writer } = this;
    const name = writer.name("caught");
    const hasHandler = !choices.oneIn(4);
    const risky = { ...scope, mayRaise: scope.mayRaise || hasHandler };
    const body = choices.oneIn(2) ? write(risky) : `{${this.#raising(risky)}; ${write(risky)}}`;
    const again = scope.mayRaise && choices.oneIn(4) ? `raise ${name}; ` : "";
    const shown = choices.oneIn(4) ? `try ${name}.kind catch other: ${name}` : `type(${name})`;
    const handler = hasHandler ? `\ncatch ${name}: {printn(${shown}); ${again}${write(scope)}}` : "";
    const hasCleanup = !hasHandler || choices.oneIn(3);
    const cleanup = hasCleanup ? `\nfinally ${writer.body({ ...scope, depth: 0 }, 'printn("finally")')}` : "";
    return `(try ${body}${handler}${cleanup})`;
  }

  #raising(scope) {
    const { choices, writer } = this;
    if (!scope.mayRaise) return "None";
    return choices.oneIn(2)
      ? writer.slip(scope)
      : `(if ${writer.test(scope)}: raise ${writer.expression("any", scope)})`;
  }

  slips(scope) {
    return [[1, () => `(raise ${this.writer.expression("any", scope)})`]];
  }
}
