import { wrongCount } from "../../../../runtime/closures.ts";
import { call, constant, operation, sequence, withValue } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { array } from "../../core/primitives.ts";
import { checked } from "../../core/terms.ts";
import type { Span } from "../../source/source.ts";
import { valuesOf, type Argument } from "../callees.ts";
import { doomed } from "../language.ts";
import { lookUp, methodOf } from "./attributes.ts";
import type { Builtin } from "./builtin.ts";
import { applyTo, itemsIn } from "./higher-order.ts";
import { joinVectors } from "./library.ts";
import type { Call, Node } from "./syntax.ts";
import type { Translator } from "./translate.ts";

export function translateCall(translator: Translator, { parts: [callee, ...nodes], span }: Call): Expression {
  const operands: Argument[] = [];
  for (const node of nodes) {
    const value = translator.translate(node.kind === "spread" ? node.parts[0] : node);
    operands.push({ value, span: node.span, caller: callerOf(translator, node) });
  }
  if (nodes.some(({ kind }) => kind === "spread")) {
    const parts = operands.map((operand, index) =>
      nodes[index]!.kind === "spread"
        ? checked(itemsIn, operand, "..")
        : operation(array, [operand.value], span),
    );
    return operation(
      applyTo,
      [translator.translate(callee), operation(joinVectors, [operation(array, parts, span)], span)],
      span,
    );
  }
  if (callee.kind === "attribute") {
    return withValue("self", translator.translate(callee.parts[0]), (self) =>
      call(lookUp(translator, methodOf, self, callee), [self, ...valuesOf(operands)], span),
    );
  }
  if (callee.kind !== "name") return call(translator.translate(callee), valuesOf(operands), span);
  const builtin = translator.names.builtin(callee);
  return builtin
    ? callBuiltin(translator, callee.text, builtin, operands, span)
    : call(translator.names.read(callee, span), valuesOf(operands), span);
}

/** A library function can be called with no closure. */
function callerOf(translator: Translator, node: Node): Argument["caller"] {
  const builtin = node.kind === "name" ? translator.names.builtin(node) : undefined;
  return (
    builtin &&
    ((operands) => callBuiltin(translator, (node as { text: string }).text, builtin, operands, node.span))
  );
}

function callBuiltin(
  translator: Translator,
  name: string,
  { required, optional, collects, apply }: Builtin,
  operands: readonly Argument[],
  span: Span,
): Expression {
  const [count, fixed] = [operands.length, required + optional];
  if (count < required || (count > fixed && !collects)) {
    const bound =
      optional === 0 && !collects ? "takes" : count < required ? "takes at least" : "takes at most";
    const message = wrongCount(name, count < required ? required : fixed, count).replace("takes", bound);
    return sequence(
      [...valuesOf(operands), doomed(translator.context, { span, message }, "TypeError")],
      span,
    );
  }
  const padded = Array.from(
    { length: fixed },
    (_, index) => operands[index] ?? { value: constant(undefined, span), span },
  );
  const rest = { value: operation(array, valuesOf(operands.slice(fixed)), span), span };
  return apply(collects ? [...padded, rest] : padded, span);
}
