import type { Variable } from "../core/ir.ts";
import { branch } from "./build.ts";
import type { Block, Jump, Label, Statement, Value } from "./ir.ts";
import { hasValue, isJump, operandsOf, shared, withBlocks } from "./traverse.ts";

export interface Live extends Iterable<Variable> {
  has(variable: Variable): boolean;
}

/** Gets each statement with the locals that may be read after it. For a loop, `atHead` is what a turn may read. */
type Replace = (statement: Statement, after: Live, atHead?: Live) => Statement | undefined;

/** Few are live at once, and every branch needs a copy, which is far cheaper of a list than of a Set. */
class Locals implements Live {
  readonly #list: Variable[];

  constructor(original?: Locals) {
    this.#list = original ? original.#list.slice() : [];
  }

  has(variable: Variable): boolean {
    return this.#list.includes(variable);
  }

  add(variable: Variable): void {
    if (!this.has(variable)) this.#list.push(variable);
  }

  addAll(others: Locals): void {
    for (const variable of others.#list) this.add(variable);
  }

  delete(variable: Variable): void {
    const list = this.#list;
    let index = list.indexOf(variable);
    if (index < 0) return;
    while (++index < list.length) list[index - 1] = list[index]!;
    list.pop();
  }

  [Symbol.iterator](): Iterator<Variable> {
    return this.#list.values();
  }
}

/** Rebuilds a procedure's body from its end, and finds the locals that it may read before assigning them. */
export function sweepBackward(
  body: Block,
  globals: ReadonlySet<Variable>,
  replace?: Replace,
): { body: Block; live: Live } {
  const sweep = new Sweep(globals);
  return { body: sweep.block(body, replace), live: sweep.live };
}

class Sweep {
  /** At the point that the sweep has come back to. */
  live = new Locals();
  readonly #globals: ReadonlySet<Variable>;
  #targets: Map<Label, Partial<Record<Jump["kind"], Locals>>> | undefined;

  constructor(globals: ReadonlySet<Variable>) {
    this.#globals = globals;
  }

  block(block: Block, replace: Replace | undefined): Block {
    /** From the last back, once one has changed. */
    let kept: Statement[] | undefined;
    for (let index = block.length - 1; index >= 0; index--) {
      const statement = this.#statement(block[index]!, replace);
      if (statement !== block[index]) kept ??= block.slice(index + 1).reverse();
      if (statement) kept?.push(statement);
    }
    return kept ? shared(block, kept.reverse()) : block;
  }

  #statement(original: Statement, replace: Replace | undefined): Statement | undefined {
    const { kind } = original;
    if (kind === "return") this.live = new Locals();
    else if (isJump(original)) this.live = new Locals(this.#targets?.get(original.target)?.[original.kind]);
    const after = this.live;
    const swept = this.#inside(original, after, replace);
    const statement = replace ? replace(swept, after, kind === "loop" ? this.live : undefined) : swept;
    if (statement?.kind === "assign") this.live.delete(statement.variable);
    if (statement && hasValue(statement)) this.#read(statement.value);
    return statement;
  }

  /** Sweeps a statement's blocks. It leaves `after` as it is, if there are any. */
  #inside(statement: Statement, after: Locals, replace: Replace | undefined): Statement {
    switch (statement.kind) {
      case "if": {
        const consequent = this.#from(after, statement.consequent, replace);
        const before = this.live;
        const alternative = this.#from(after, statement.alternative, replace);
        before.addAll(this.live);
        this.live = before;
        const isSame = consequent === statement.consequent && alternative === statement.alternative;
        return isSame ? statement : branch(statement.value, consequent, alternative, statement.span);
      }
      case "labelled":
        this.#aim(statement.label, { break: after });
        return withBlocks(statement, (body) => this.#from(after, body, replace));
      case "loop": {
        // A later turn reads nothing that the first could not, so one look finds what is live at the head.
        this.#aim(statement.label, { break: after });
        this.#from(undefined, statement.body, undefined);
        if (!replace) return statement;
        const atHead = this.live;
        this.#aim(statement.label, { break: after, continue: atHead });
        const swept = withBlocks(statement, (turn) => this.#from(atHead, turn, replace));
        this.live = atHead;
        return swept;
      }
      case "speculate": {
        const general = this.#from(after, statement.general, replace);
        this.#aim(statement.label, { bail: this.live });
        const fast = this.#from(after, statement.fast, replace);
        return fast === statement.fast && general === statement.general
          ? statement
          : { ...statement, fast, general };
      }
      default:
        return statement;
    }
  }

  #from(atEnd: Locals | undefined, block: Block, replace: Replace | undefined): Block {
    this.live = new Locals(atEnd);
    return this.block(block, replace);
  }

  #aim(label: Label, arrivals: Partial<Record<Jump["kind"], Locals>>): void {
    (this.#targets ??= new Map()).set(label, arrivals);
  }

  #read(value: Value): void {
    if (value.kind !== "variable") for (const operand of operandsOf(value)) this.#read(operand);
    else if (!this.#globals.has(value.variable)) this.live.add(value.variable);
  }
}
