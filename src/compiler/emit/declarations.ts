// Decides where each local is declared: in the innermost block that holds every mention of it.
import type { Variable } from "../core/ir.ts";
import type { Block, Statement } from "../flat/ir.ts";
import { blocksOf, reads, someValue } from "../flat/traverse.ts";

export interface Declarations {
  /** Assignments that also declare their variable. */
  readonly keywords: ReadonlyMap<Statement, "const" | "let">;
  /** Variables to declare before a statement. */
  readonly before: ReadonlyMap<Statement, readonly Variable[]>;
}

interface Step {
  readonly block: Block;
  readonly statement: Statement;
}

export function placeDeclarations(
  body: Block,
  needsDeclaring: (variable: Variable) => boolean,
): Declarations {
  /** The way down to each variable's first mention, cut back to the block that later ones share. */
  const homes = new Map<Variable, Step[]>();
  const assignments = new Map<Variable, number>();

  function mention(variable: Variable, path: Step[]): void {
    if (!needsDeclaring(variable)) return;
    const home = homes.get(variable) ?? path;
    const parting = home.findIndex(({ block }, depth) => block !== path[depth]?.block);
    homes.set(variable, parting < 0 ? home : home.slice(0, parting));
  }

  function visit(block: Block, above: Step[]): void {
    for (const statement of block) {
      const path = [...above, { block, statement }];
      if ("value" in statement) {
        someValue(
          statement.value,
          (value) => void (value.kind === "variable" && mention(value.variable, path)),
        );
      }
      if (statement.kind === "assign") {
        mention(statement.variable, path);
        assignments.set(statement.variable, (assignments.get(statement.variable) ?? 0) + 1);
      }
      for (const inner of blocksOf(statement)) visit(inner, path);
    }
  }

  visit(body, []);
  const keywords = new Map<Statement, "const" | "let">();
  const before = new Map<Statement, Variable[]>();
  for (const [variable, path] of homes) {
    const { statement } = path.at(-1)!;
    if (statement.kind === "assign" && statement.variable === variable && !reads(statement.value, variable)) {
      keywords.set(statement, assignments.get(variable) === 1 ? "const" : "let");
    } else before.set(statement, [...(before.get(statement) ?? []), variable]);
  }
  return { keywords, before };
}
