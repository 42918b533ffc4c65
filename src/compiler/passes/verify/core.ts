// What must hold of the core IR between any two passes.
import type { Expression, Program, Variable } from "../../core/ir.ts";
import { declaredBy, walk } from "../../core/traverse.ts";

export function verifyCore({ globals, shared = [], body }: Program): void {
  const inSight = new Set<Variable>([...globals, ...shared]);
  const declared = new Set(inSight);
  const placed = new Set<Expression>();

  function enter(node: Expression): void {
    if (node.kind === "lambda" || node.kind === "scope") {
      if (placed.has(node)) throw new Error(`a ${node.kind} stands in two places`);
      placed.add(node);
    }
    for (const variable of declaredBy(node)) {
      if (declared.has(variable)) throw new Error(`\`${variable.name}\` is declared twice`);
      declared.add(variable);
      inSight.add(variable);
    }
    if ("variable" in node && !inSight.has(node.variable))
      throw new Error(`\`${node.variable.name}\` is used outside its scope`);
  }

  walk(body, enter, (node) => declaredBy(node).forEach((variable) => inSight.delete(variable)));
}
