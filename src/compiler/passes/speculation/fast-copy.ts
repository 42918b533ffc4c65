// Drafts the fast side of a loop's speculation: a copy that tests what its variables are assumed to be.
import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { allOf, assign, branch, jump, negation, operation, read } from "../../flat/build.ts";
import type { Block, FlatProgram, Label, Loop, Speculation, Statement } from "../../flat/ir.ts";
import type { Live } from "../../flat/liveness.ts";
import { peek } from "../../flat/primitives.ts";
import { copyBlock, copying } from "../../flat/copy.ts";
import { assignedIn, fallsThrough, isJumpTo, mapValue } from "../../flat/traverse.ts";
import type { Assumption } from "./assumptions.ts";
import { spellOut } from "./spell-out.ts";
import { mapTurn, turnOf } from "./turns.ts";

/**
 * Where the general loop takes over. To `restart` from the first turn, the fast loop works on copies of the
 * variables, and commits only on its way out. To `resume` at the turn that bailed, it commits in every turn.
 */
export type Recovery = "restart" | "resume";

export interface Plan {
  readonly loop: Loop;
  /** The locals that may be read before they are assigned, from the start of a turn. */
  readonly atHead: Live;
  /** Those, and any that a turn sets for the code after the loop. */
  readonly lasting: Live;
  /** For the variables that a turn reads before assigning them. */
  readonly assumptions: ReadonlyMap<Variable, Assumption>;
}

export function fastCopy(plan: Plan, recovery: Recovery, program: FlatProgram): Speculation {
  return new FastCopy(plan, recovery, program).speculation();
}

class FastCopy {
  readonly #plan: Plan;
  readonly #recovery: Recovery;
  readonly #globals: ReadonlySet<Variable>;
  readonly #label: Label = { name: "fast" };
  /** The variables that a turn assigns, and whose values reach the next. */
  readonly #changed: readonly Variable[];
  /** Those that the fast loop holds in locals of its own, with those locals. */
  readonly #copies: ReadonlyMap<Variable, Variable>;

  constructor(plan: Plan, recovery: Recovery, { globals, boxing }: FlatProgram) {
    const { loop, atHead, assumptions } = plan;
    this.#plan = plan;
    this.#recovery = recovery;
    this.#globals = globals;
    this.#changed = [...assignedIn(turnOf(loop))].filter((one) => atHead.has(one) || globals.has(one));
    // A local is quicker to reach than a global, and a copy of a boxed number can be unboxed.
    const isCopied = (variable: Variable): boolean =>
      globals.has(variable) ||
      (this.#changed.includes(variable)
        ? recovery === "restart"
        : assumptions.get(variable)!.type === boxing?.type);
    const copied = [...new Set([...this.#changed, ...assumptions.keys()])].filter(isCopied);
    this.#copies = new Map(copied.map((variable) => [variable, { ...variable }]));
  }

  speculation(): Speculation {
    const { loop } = this.#plan;
    const standIns = new Set(
      [...this.#copies].flatMap(([one, copy]) => (this.#globals.has(one) ? [copy] : [])),
    );
    const fast = [...this.#entrance(), this.#loop()];
    return { kind: "speculate", label: this.#label, fast, general: [loop], standIns, span: loop.span };
  }

  readonly #copyOf = (variable: Variable): Variable => this.#copies.get(variable) ?? variable;

  /** Tests the assumptions, and makes the copies. */
  #entrance(): Block {
    const {
      loop: { span },
      assumptions,
    } = this.#plan;
    // A global may not be set yet, so what is tested and copied is a first look at it.
    const globals = [...this.#copies.keys()].filter((variable) => this.#globals.has(variable));
    const looks = new Map(globals.map((global) => [global, temporary(global.name)]));
    const lookAt = (variable: Variable): Variable => looks.get(variable) ?? variable;
    return [
      ...Array.from(looks, ([global, look]) => assign(look, operation(peek, [read(global)], span), span)),
      this.#require([...assumptions.keys()], lookAt),
      ...Array.from(this.#copies, ([variable, copy]) => assign(copy, read(lookAt(variable)), span)),
    ];
  }

  #require(variables: readonly Variable[], rename: (variable: Variable) => Variable): Statement {
    const {
      loop: { span },
      assumptions,
    } = this.#plan;
    const tests = variables.flatMap(
      (variable) => assumptions.get(variable)?.tests(read(rename(variable))) ?? [],
    );
    return branch(negation(allOf(tests), span), [jump("bail", this.#label, span)], [], span);
  }

  #loop(): Loop {
    const { loop: general, lasting } = this.#plan;
    const scratch = [...assignedIn(general.body)].filter(
      (one) => !lasting.has(one) && !this.#globals.has(one),
    );
    const [loop] = copyBlock([general], copying(scratch)) as [Loop];
    const again = fallsThrough(loop.body) ? [jump("continue", loop.label, loop.span)] : [];
    const body = mapTurn(
      { ...loop, body: [...loop.body, ...again] },
      (statement) => (isJumpTo(loop.label, statement) ? this.#nextTurn(statement) : this.#step(statement)),
      (wayOut) => [...this.#commit(), ...wayOut],
    );
    return { ...loop, body };
  }

  /** One statement of the turn, on the copies. */
  #step(original: Statement): Block {
    if (!("value" in original)) return [original];
    const value = mapValue(original.value, (one) =>
      one.kind === "variable" ? read(this.#copyOf(one.variable)) : one,
    );
    if (original.kind !== "assign" || !this.#changed.includes(original.variable))
      return spellOut({ ...original, value });
    const { variable, span } = original;
    if (this.#recovery === "restart") return spellOut(assign(this.#copyOf(variable), value, span));
    // The value comes first, so that it can be a gamble before the store commits.
    const next = temporary("next");
    const stores = [...new Set([variable, this.#copyOf(variable)])].map((one) =>
      assign(one, read(next), span),
    );
    return [...spellOut(assign(next, value, span)), ...stores];
  }

  #nextTurn(jump: Statement): Block {
    const checkpoint: Block = this.#recovery === "resume" ? [{ kind: "checkpoint", span: jump.span }] : [];
    return [...checkpoint, ...this.#changed.map((variable) => this.#require([variable], this.#copyOf)), jump];
  }

  /** Every way out is the general loop's own code, so it first brings the variables up to date. */
  #commit(): Block {
    const { span } = this.#plan.loop;
    const stale = this.#recovery === "restart" ? this.#changed : [];
    return [
      { kind: "commit", span },
      ...stale.map((variable) => assign(variable, read(this.#copyOf(variable)), span)),
    ];
  }
}
