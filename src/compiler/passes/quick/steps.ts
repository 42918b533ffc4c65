// Rewrites a value into one that needs statements to run first, keeping the order of evaluation.
import { temporary } from "../../core/build.ts";
import { assign, branch, choice, read } from "../../flat/build.ts";
import type { Block, FlatProgram, Procedure, Statement, Value } from "../../flat/ir.ts";
import { hasValue, mapBlock, withBlocks, withOperands } from "../../flat/traverse.ts";
import { tunedIn } from "../../flat/tuned.ts";
import type { Span } from "../../source/source.ts";
import { CallGraph } from "../analyses/call-graph.ts";
import { summaryOf } from "../analyses/summary.ts";

/** Gives nothing for a value of which only the operands may change. */
export type Replace = (value: Value, steps: Steps) => Value | undefined;

export class Steps {
  readonly block: Statement[] = [];
  readonly #replace: Replace;
  readonly #span: Span;

  constructor(replace: Replace, span: Span) {
    this.#replace = replace;
    this.#span = span;
  }

  rewrite(value: Value): Value {
    if (!("operands" in value)) return value;
    if (value.kind === "choice") return this.#choose(value.operands);
    return this.#replace(value, this) ?? withOperands(value, this.#operands(value.operands));
  }

  /** Evaluates it now, and gives a variable or a constant. */
  evaluate(value: Value): Value {
    return this.#named(this.rewrite(value), nounFor(value));
  }

  /** An operand waits in a variable if a later one needs statements. */
  #operands(operands: readonly Value[]): Value[] {
    const parts = operands.map((operand) => this.#apart(operand));
    const last = parts.findLastIndex(({ block }) => block.length > 0);
    return parts.map(({ value, block }, index) => {
      this.block.push(...block);
      return index < last ? this.#named(value, nounFor(operands[index]!)) : value;
    });
  }

  #choose([condition, ...sides]: readonly Value[]): Value {
    const test = this.rewrite(condition!);
    const [first, second] = sides.map((side) => this.#apart(side)) as [Part, Part];
    if (first.block.length + second.block.length === 0) return choice(test, first.value, second.value);
    const chosen = temporary("chosen");
    const choosing = ({ value, block }: Part): Block => [...block, assign(chosen, value, this.#span)];
    this.block.push(branch(test, choosing(first), choosing(second), this.#span));
    return read(chosen);
  }

  #apart(value: Value): Part {
    const steps = new Steps(this.#replace, this.#span);
    return { value: steps.rewrite(value), block: steps.block };
  }

  #named(value: Value, noun: string): Value {
    if (value.kind === "variable" || value.kind === "constant") return value;
    const variable = temporary(noun);
    this.block.push(assign(variable, value, this.#span));
    return read(variable);
  }
}

interface Part {
  readonly value: Value;
  readonly block: Block;
}

export function nounFor(value: Value): string {
  return (value.kind === "operation" && value.primitive.noun) || "part";
}

export type Computing = Extract<Statement, { readonly value: Value }>;

/** Replaces the statements that may run many times. */
export function rewriteRepeated(
  program: FlatProgram,
  replace: (statement: Computing, within: Procedure) => Block | undefined,
): void {
  const graph = new CallGraph(program);
  for (const procedure of tunedIn(program)) {
    if (!graph.isHot(procedure) && !summaryOf(procedure).hasLoop) continue;
    const rewrite = (block: Block, isRepeated: boolean): Block =>
      mapBlock(block, (original) => {
        const statement = withBlocks(original, (inner) =>
          rewrite(inner, isRepeated || original.kind === "loop"),
        );
        return (isRepeated && hasValue(statement) && replace(statement, procedure)) || statement;
      });
    procedure.body = rewrite(procedure.body, graph.isHot(procedure));
  }
}
