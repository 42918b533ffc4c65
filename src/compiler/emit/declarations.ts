// Decides where each local is declared: in the innermost block that holds every mention of it.
import type { Variable } from "../core/ir.ts";
import type { Block, Procedure, Statement, Value } from "../flat/ir.ts";
import { blocksOf, hasValue, operandsOf, reads } from "../flat/traverse.ts";

/** A statement, and the way up from it. */
interface Step {
  readonly block: Block;
  readonly statement: Statement;
  readonly above: Step | undefined;
  readonly depth: number;
}

/** A variable, as one procedure uses it. */
export interface Use {
  readonly variable: Variable;
  readonly isParameter: boolean;
  /** The statement that holds the first mention, in the block that later ones share. */
  home: Step | undefined;
  assignments: number;
  /** In the emitted code, once that is chosen. */
  name: string;
}

export interface Mentions {
  /** The parameters come first. */
  readonly variables: ReadonlyMap<Variable, Use>;
  /** Those whose own names appear. A closure that captures something names only its procedure's entry. */
  readonly procedures: readonly Procedure[];
}

export function findMentions(parameters: readonly Variable[], body: Block): Mentions {
  const variables = new Map<Variable, Use>();
  const procedures: Procedure[] = [];

  function add(variable: Variable, isParameter: boolean): Use {
    const use = { variable, isParameter, home: undefined, assignments: 0, name: "" };
    variables.set(variable, use);
    return use;
  }

  function mention(variable: Variable, step: Step): Use {
    const use = variables.get(variable) ?? add(variable, false);
    if (!use.isParameter) use.home = use.home ? inSharedBlock(use.home, step) : step;
    return use;
  }

  function visitValue(value: Value, step: Step): void {
    const { kind } = value;
    if (kind === "constant") return;
    if (kind === "variable") return void mention(value.variable, step);
    if (kind !== "operation" && kind !== "choice" && !(kind === "closure" && value.operands.length > 0))
      procedures.push(value.procedure);
    for (const operand of operandsOf(value)) visitValue(operand, step);
  }

  function visit(block: Block, above: Step | undefined): void {
    for (const statement of block) {
      const step = { block, statement, above, depth: above ? above.depth + 1 : 0 };
      if (hasValue(statement)) visitValue(statement.value, step);
      if (statement.kind === "assign") mention(statement.variable, step).assignments++;
      else for (const inner of blocksOf(statement)) visit(inner, step);
    }
  }

  for (const parameter of parameters) add(parameter, true);
  visit(body, undefined);
  return { variables, procedures };
}

/** Goes up from `home` to the innermost block that also holds `other`. */
function inSharedBlock(home: Step, other: Step): Step {
  while (other.depth > home.depth) other = other.above!;
  while (home.depth > other.depth) home = home.above!;
  while (home.block !== other.block || home.above !== other.above) {
    home = home.above!;
    other = other.above!;
  }
  return home;
}

/** Whether a local's home is an assignment that can also declare it. Otherwise it is declared ahead of that. */
export function isDeclaredAt(statement: Statement, { variable, home }: Use): boolean {
  const isAssignment = statement.kind === "assign" && statement.variable === variable;
  return isAssignment && statement === home?.statement && !reads(statement.value, variable);
}
