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

export const packWideForms = requiredPass(
  "pack-wide-forms",
  ["variables", "arguments"],
  (program: Program, { fired }) => {
    const slots = new Map<Variable, { record: Variable; index: number }>();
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
      const { span } = node;
      const variables = declaredBy(node);
      inSight -= variables.length;
      const slot = slots.get("variable" in node ? node.variable : variables[0]!);
      const place = slot ? [read(slot.record, span), constant(slot.index, span)] : [];
      switch (node.kind) {
        case "read":
          return slot ? operation(item, place, span) : node;
        case "isSet":
          return slot ? operation(isDefined, [operation(item, place, span)], span) : node;
        case "assign":
          return slot ? operation(storeItem, [...place, node.value], span) : node;
        case "scope":
          if (!slot) return node;
          return scope(
            [slot.record],
            sequence([assign(slot.record, arrayOf([], span), span), node.body], span),
          );
        case "lambda":
          return slot ? { ...node, parameters: [slot.record], packed: variables.length } : node;
        case "call":
          if (node.operands.length <= WIDEST_CALL) return node;
          fired("arguments");
          return { ...node, operands: [arrayOf(node.operands, span)], packed: node.operands.length };
        case "operation":
          return node.primitive === array ? arrayOf(node.operands, span) : node;
        default:
          return node;
      }
    }

    return { ...program, body: rewrite(program.body, pack, enter) };
  },
);

/** Items that need computing are gathered a few at a time, since each waits in a variable until the last is ready. */
function arrayOf(items: readonly Expression[], span: Span): Expression {
  const isPlain = ({ kind }: Expression): boolean => kind === "constant" || kind === "read";
  if (items.length <= WIDEST_CALL || items.every(isPlain)) return operation(array, items, span);
  const parts = Array.from({ length: Math.ceil(items.length / WIDEST_CALL) }, (_, index) =>
    operation(array, items.slice(index * WIDEST_CALL, (index + 1) * WIDEST_CALL), span),
  );
  return operation(flatten, [arrayOf(parts, span)], span);
}
