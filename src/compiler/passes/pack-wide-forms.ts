// Moves long lists of variables and arguments into arrays, so that no native frame is large.
import { WIDEST_CALL } from "../../../runtime/closures.ts";
import { assign, constant, operation, read, scope, sequence } from "../core/build.ts";
import type { Expression, Program, Variable } from "../core/ir.ts";
import { array, flatten, isDefined, item, storeItem } from "../core/primitives.ts";
import { declaredBy, rewrite } from "../core/traverse.ts";
import type { Span } from "../source/source.ts";
import { requiredPass } from "./pass.ts";

/** A closure may capture every variable in sight, each as a parameter. */
const MOST_IN_SIGHT = 200;

interface Slot {
  readonly record: Variable;
  readonly index: number;
}

export const packWideForms = requiredPass(
  "pack-wide-forms",
  ["variables", "arguments"],
  (program: Program, { fired }) => {
    const slots = new Map<Variable, Slot>();
    let inSight = 0;

    function enter(node: Expression): void {
      const variables = declaredBy(node);
      inSight += variables.length;
      const isCrowded = node.kind === "scope" && variables.length > 1 && inSight > MOST_IN_SIGHT;
      if (variables.length <= WIDEST_CALL && !isCrowded) return;
      fired("variables");
      const record = { name: node.kind === "scope" ? "locals" : "parameters" };
      for (const [index, variable] of variables.entries()) slots.set(variable, { record, index });
    }

    function pack(node: Expression): Expression {
      const variables = declaredBy(node);
      inSight -= variables.length;
      if (node.kind === "operation")
        return node.primitive === array ? arrayOf(node.operands, node.span) : node;
      if (node.kind === "call" && node.operands.length > WIDEST_CALL) {
        fired("arguments");
        return { ...node, operands: [arrayOf(node.operands, node.span)], packed: node.operands.length };
      }
      const slot = slots.size > 0 && slots.get("variable" in node ? node.variable : variables[0]!);
      return slot ? inSlot(node, slot) : node;
    }

    return { ...program, body: rewrite(program.body, pack, enter) };
  },
);

/** What a node becomes when its variable, or the first that it declares, has been moved to a slot. */
function inSlot(node: Expression, { record, index }: Slot): Expression {
  const { span } = node;
  const place = [read(record, span), constant(index, span)];
  switch (node.kind) {
    case "read":
      return operation(item, place, span);
    case "isSet":
      return operation(isDefined, [operation(item, place, span)], span);
    case "assign":
      return operation(storeItem, [...place, node.value], span);
    case "scope":
      return scope([record], sequence([assign(record, arrayOf([], span), span), node.body], span));
    case "lambda":
      return { ...node, parameters: [record], packed: node.parameters.length };
    default:
      return node;
  }
}

/** Items that need computing are gathered a few at a time, since each waits in a variable until the last is ready. */
function arrayOf(items: readonly Expression[], span: Span): Expression {
  const isPlain = ({ kind }: Expression): boolean => kind === "constant" || kind === "read";
  if (items.length <= WIDEST_CALL || items.every(isPlain)) return operation(array, items, span);
  const parts = Array.from({ length: Math.ceil(items.length / WIDEST_CALL) }, (_, index) =>
    operation(array, items.slice(index * WIDEST_CALL, (index + 1) * WIDEST_CALL), span),
  );
  return operation(flatten, [arrayOf(parts, span)], span);
}
