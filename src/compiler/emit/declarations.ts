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

interface Use {
  /** The statement that holds the first mention, in the block that later ones share. */
  home: Step;
  assignments: number;
}

export interface Mentions {
  readonly variables: ReadonlyMap<Variable, Use>;
  /** Those whose own names appear. A closure that captures something names only its procedure's entry. */
  readonly procedures: readonly Procedure[];
}

export function findMentions(body: Block): Mentions {
  const variables = new Map<Variable, Use>();
  const procedures: Procedure[] = [];

  function mention(variable: Variable, step: Step): Use {
    let use = variables.get(variable);
    if (use) use.home = inSharedBlock(use.home, step);
    else variables.set(variable, (use = { home: step, assignments: 0 }));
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

export interface Declarations {
  /** Assignments that also declare their variable. */
  readonly keywords: ReadonlyMap<Statement, "const" | "let">;
  /** Variables to declare before a statement. */
  readonly before: ReadonlyMap<Statement, readonly Variable[]>;
}

export function placeDeclarations(locals: readonly Variable[], { variables }: Mentions): Declarations {
  const keywords = new Map<Statement, "const" | "let">();
  const before = new Map<Statement, Variable[]>();
  for (const variable of locals) {
    const { home, assignments } = variables.get(variable)!;
    const { statement } = home;
    if (statement.kind === "assign" && statement.variable === variable && !reads(statement.value, variable)) {
      keywords.set(statement, assignments === 1 ? "const" : "let");
    } else before.set(statement, [...(before.get(statement) ?? []), variable]);
  }
  return { keywords, before };
}
