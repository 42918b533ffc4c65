// Folds `IsSet` where the order of a scope's items decides it. That is what makes a call to a function that
// is defined once a direct call, even in a language that looks names up late.
import { constant } from "../core/build.ts";
import type { Assign, Expression, Program, Variable } from "../core/ir.ts";
import { itemsOf, rewrite, walk } from "../core/traverse.ts";
import { optimisation } from "./pass.ts";

/** One scope's items, which run in order. */
class Timeline {
  readonly items: readonly Expression[];
  /** The item that a traversal is in. */
  current = 0;
  /** The scope's own variables that each item reads. */
  readonly reads = new Map<number, Set<Variable>>();
  /** The first item that is an assignment to each. */
  readonly definedAt = new Map<Variable, number>();
  /** For an item that only stores a function: the earliest item during which that function can run. */
  readonly #runsAt = new Map<number, number>();

  constructor(body: Expression) {
    this.items = itemsOf(body);
  }

  settle(owns: (variable: Variable) => boolean): void {
    const waiting = new Map<Variable, number[]>();
    for (const [index, item] of this.items.entries()) {
      if (item.kind !== "assign" || !owns(item.variable)) continue;
      if (!this.definedAt.has(item.variable)) this.definedAt.set(item.variable, index);
      if (item.value.kind !== "lambda") continue;
      this.#runsAt.set(index, Infinity);
      if (waiting.has(item.variable)) waiting.get(item.variable)!.push(index);
      else waiting.set(item.variable, [index]);
    }
    for (const time of this.items.keys()) {
      const woken = this.#runsAt.has(time) ? [] : [time];
      for (const item of woken) {
        for (const variable of this.reads.get(item) ?? []) {
          for (const definition of waiting.get(variable) ?? []) {
            this.#runsAt.set(definition, Math.max(time, definition + 1));
            woken.push(definition);
          }
          waiting.delete(variable);
        }
      }
    }
  }

  /** Constants that stand in for a function until it is defined, and that nothing can read before then. */
  placeholders(owns: (variable: Variable) => boolean): Expression[] {
    const firstRead = new Map<Variable, number>();
    for (const [item, variables] of this.reads) {
      const time = this.#runsAt.get(item) ?? item;
      for (const variable of variables)
        firstRead.set(variable, Math.min(firstRead.get(variable) ?? Infinity, time));
    }
    return this.items.flatMap((item, index) => {
      if (item.kind !== "assign" || item.value.kind !== "lambda" || !owns(item.variable)) return [];
      const first = this.items[this.definedAt.get(item.variable)!] as Assign;
      return first.value.kind === "constant" && (firstRead.get(item.variable) ?? Infinity) > index
        ? [first]
        : [];
    });
  }

  isSetNow(variable: Variable): boolean {
    return (this.definedAt.get(variable) ?? Infinity) < (this.#runsAt.get(this.current) ?? this.current);
  }
}

export const proveInitialized = optimisation(
  "prove-initialized",
  ["test", "placeholder"],
  (program: Program, { fired }) => {
    const timelines = new Map<Variable, Timeline>();
    const sequences = new Map<Expression, Timeline>();
    const assigned = new Set<Variable>();

    function open(variables: readonly Variable[], body: Expression): void {
      const timeline = new Timeline(body);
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
      track(node, parent);
      if (node.kind === "scope") open(node.variables, node.body);
      if (node.kind === "assign") assigned.add(node.variable);
      const timeline = node.kind === "read" && timelines.get(node.variable);
      if (!timeline) return;
      const { reads, current } = timeline;
      reads.set(current, (reads.get(current) ?? new Set<Variable>()).add(node.variable));
    });
    const placeholders = new Set<Expression>();
    for (const timeline of new Set(timelines.values())) {
      const owns = (variable: Variable): boolean => timelines.get(variable) === timeline;
      timeline.settle(owns);
      for (const placeholder of timeline.placeholders(owns)) placeholders.add(placeholder);
    }

    // A function cannot run before it is stored, so inside it the variable that holds it is set.
    const beingDefined: Variable[] = [];
    const isDefinition = (node: Expression): boolean =>
      node.kind === "assign" && node.value.kind === "lambda";
    const shared = new Set(program.shared);

    function isSetNow(variable: Variable): boolean | undefined {
      if (beingDefined.includes(variable)) return true;
      if (shared.has(variable)) return undefined;
      if (timelines.get(variable)?.isSetNow(variable) ?? true) return true;
      return assigned.has(variable) ? undefined : false;
    }

    function fold(node: Expression, original: Expression): Expression {
      if (isDefinition(original)) beingDefined.pop();
      if (placeholders.has(original)) {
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
      if (node.kind === "assign" && isDefinition(node)) beingDefined.push(node.variable);
    });
    return { ...program, body };
  },
);
