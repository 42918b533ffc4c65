// Folds `IsSet` where the order of a scope's items decides it. That is what makes a call to a function that
// is defined once a direct call, even in a language that looks names up late.
import { appended } from "../core/appended.ts";
import { constant } from "../core/build.ts";
import type { Assign, Expression, Lambda, Program, Variable } from "../core/ir.ts";
import { itemsOf, rewrite, walk } from "../core/traverse.ts";
import { optimisation } from "./pass.ts";

/** When the variables of one scope are set, and when its functions can run. Times are the indices of its items. */
interface Schedule {
  /** The first item that is an assignment to each. */
  readonly definedAt: ReadonlyMap<Variable, number>;
  /** For an item that only stores a function: the earliest item during which that function can run. */
  readonly runsAt: readonly (number | undefined)[];
}

const isDefinition = (node: Expression): node is Assign & { value: Lambda } =>
  node.kind === "assign" && node.value.kind === "lambda";

/** One scope's items, which run in order. */
class Timeline {
  /** The item that a traversal is in. */
  current = 0;
  readonly #items: readonly Expression[];
  readonly #owners: ReadonlyMap<Variable, Timeline>;
  /** The scope's own variables that each item reads. */
  readonly #reads: (readonly Variable[] | undefined)[] = [];
  /** Most scopes never need one. */
  #schedule: Schedule | undefined;

  constructor(body: Expression, owners: ReadonlyMap<Variable, Timeline>) {
    this.#items = itemsOf(body);
    this.#owners = owners;
  }

  noteRead(variable: Variable): void {
    this.#reads[this.current] = appended(this.#reads[this.current], variable);
  }

  isSetNow(variable: Variable): boolean {
    const { definedAt, runsAt } = (this.#schedule ??= this.#settle());
    return (definedAt.get(variable) ?? Infinity) < (runsAt[this.current] ?? this.current);
  }

  /** Constants that stand in for a function until it is defined, and that nothing can read before then. */
  placeholders(): Expression[] {
    const items = this.#items;
    const storesConstant = (item: Expression): boolean =>
      item.kind === "assign" && item.value.kind === "constant";
    if (!items.some(isDefinition) || !items.some(storesConstant)) return [];
    const { definedAt, runsAt } = (this.#schedule ??= this.#settle());
    const firstRead = new Map<Variable, number>();
    this.#reads.forEach((variables, item) => {
      for (const variable of variables!)
        firstRead.set(variable, Math.min(firstRead.get(variable) ?? Infinity, runsAt[item] ?? item));
    });
    return items.flatMap((item, index) => {
      if (!isDefinition(item) || !definedAt.has(item.variable)) return [];
      const first = items[definedAt.get(item.variable)!]!;
      return storesConstant(first) && (firstRead.get(item.variable) ?? Infinity) > index ? [first] : [];
    });
  }

  #settle(): Schedule {
    const definedAt = new Map<Variable, number>();
    const waiting = new Map<Variable, readonly number[]>();
    const runsAt = this.#items.map((item, index) => {
      if (item.kind !== "assign" || this.#owners.get(item.variable) !== this) return undefined;
      if (!definedAt.has(item.variable)) definedAt.set(item.variable, index);
      if (item.value.kind !== "lambda") return undefined;
      waiting.set(item.variable, appended(waiting.get(item.variable), index));
      return Infinity;
    });
    for (let time = 0; time < runsAt.length; time++) {
      const woken = runsAt[time] === undefined ? [time] : [];
      for (const item of woken) {
        for (const variable of this.#reads[item] ?? []) {
          for (const definition of waiting.get(variable) ?? []) {
            runsAt[definition] = Math.max(time, definition + 1);
            woken.push(definition);
          }
          waiting.delete(variable);
        }
      }
    }
    return { definedAt, runsAt };
  }
}

export const proveInitialized = optimisation(
  "prove-initialized",
  ["test", "placeholder"],
  (program: Program, { fired }) => {
    const timelines = new Map<Variable, Timeline>();
    const sequences = new Map<Expression, Timeline>();
    const assigned = new Set<Variable>();
    let hasTests = false;

    function open(variables: readonly Variable[], body: Expression): void {
      const timeline = new Timeline(body, timelines);
      for (const variable of variables) timelines.set(variable, timeline);
      if (body.kind === "sequence") sequences.set(body, timeline);
    }

    function track(node: Expression, parent: Expression | undefined): void {
      const advancing = parent?.kind === "sequence" && sequences.get(parent);
      if (advancing) advancing.current++;
      const starting = node.kind === "sequence" && sequences.get(node);
      if (starting) starting.current = -1;
    }

    open(program.globals, program.body);
    walk(program.body, (node, parent) => {
      const { kind } = node;
      track(node, parent);
      if (kind === "scope") open(node.variables, node.body);
      else if (kind === "assign") assigned.add(node.variable);
      else if (kind === "read") timelines.get(node.variable)?.noteRead(node.variable);
      else hasTests ||= kind === "isSet" || (kind === "if" && node.test.kind === "constant");
    });
    const placeholders = new Set<Expression>();
    for (const timeline of sequences.values())
      for (const one of timeline.placeholders()) placeholders.add(one);
    if (!hasTests && placeholders.size === 0) return program;

    // A function cannot run before it is stored, so inside it the variable that holds it is set.
    const beingDefined: Variable[] = [];
    const shared = new Set(program.shared);

    function isSetNow(variable: Variable): boolean | undefined {
      if (beingDefined.includes(variable)) return true;
      if (shared.has(variable)) return undefined;
      if (timelines.get(variable)?.isSetNow(variable) ?? true) return true;
      return assigned.has(variable) ? undefined : false;
    }

    function fold(node: Expression, original: Expression): Expression {
      if (isDefinition(original)) beingDefined.pop();
      if (original.kind === "assign" && placeholders.has(original)) {
        fired("placeholder");
        return constant(null, node.span);
      }
      if (node.kind === "if" && node.test.kind === "constant") {
        return node.test.value ? node.consequent : node.alternative;
      }
      const isSet = node.kind === "isSet" ? isSetNow(node.variable) : undefined;
      if (isSet === undefined) return node;
      fired("test");
      return constant(isSet, node.span);
    }

    const body = rewrite(program.body, fold, (node, parent) => {
      track(node, parent);
      if (isDefinition(node)) beingDefined.push(node.variable);
    });
    return { ...program, body };
  },
);
