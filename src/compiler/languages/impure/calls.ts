import { branch, call, constant, failure, operation, sequence, withValues } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { array, isDefined } from "../../core/primitives.ts";
import { checked } from "../../core/terms.ts";
import type { Span } from "../../source/source.ts";
import { valuesOf, type Argument } from "../callees.ts";
import { miscount, type Builtin } from "./builtin.ts";
import { applyTo, method } from "./higher-order.ts";
import { joinVectors } from "./library.ts";
import { callAttribute } from "./methods.ts";
import { isRange } from "./ranges.ts";
import type { Call, Name, Node } from "./resolved.ts";
import type { Translator } from "./translate.ts";
import { itemsIn } from "./walks.ts";

/** `label` is the name that the result is given. */
export function translateCall(
  translator: Translator,
  { parts: [callee, ...nodes], span }: Call,
  label?: string,
): Expression {
  const isMemoising = callee.kind === "name" && callee.text === "memois";
  const operands: Argument[] = [];
  for (const node of nodes) {
    let value = translator.translate(node.kind === "spread" ? node.parts[0] : node);
    // In `fib = memois(lambda ...)`, traces and chains call the function `fib`. It still prints as it did.
    if (isMemoising && label && value.kind === "lambda")
      value = { ...value, name: label, label: value.label ?? value.name };
    operands.push({ value, span: node.span, caller: callerOf(translator, node) });
  }
  if (nodes.some(({ kind }) => kind === "spread")) {
    const parts = operands.map((operand, index) => {
      if (nodes[index]!.kind !== "spread") return operation(array, [operand.value], span);
      const items = checked(itemsIn, operand, "..");
      // A later argument may change the vector.
      return operands.slice(index + 1).every(isInert) ? items : operation(method("slice"), [items], span);
    });
    return operation(
      applyTo,
      [translator.translate(callee), operation(joinVectors, [operation(array, parts, span)], span)],
      span,
    );
  }
  if (callee.kind === "attribute") return callAttribute(translator, callee, valuesOf(operands), span);
  return callee.kind === "name"
    ? callNamed(translator, callee, operands, span)
    : call(translator.translate(callee), valuesOf(operands), span);
}

/** A library function is written out in place even where it may have been replaced, so it adds no line to a chain. */
function callNamed({ names }: Translator, name: Name, operands: readonly Argument[], span: Span): Expression {
  const builtin = names.fallback(name);
  if (!builtin) return call(names.read(name), valuesOf(operands), span);
  if (names.builtin(name)) return callBuiltin(name.text, builtin, operands, span);
  const replacement = names.read(name, constant(undefined, span));
  return withValues("operand", [replacement, ...valuesOf(operands)], ([callee, ...values]) => {
    const evaluated = values.map((value, index) => ({ value, span: operands[index]!.span }));
    return branch(
      operation(isDefined, [callee!], span),
      call(callee!, values, span),
      callBuiltin(name.text, builtin, evaluated, span),
      span,
    );
  });
}

/** A library function can be called with no closure. */
function callerOf(translator: Translator, node: Node): Argument["caller"] {
  const builtin = node.kind === "name" ? translator.names.builtin(node) : undefined;
  return (
    builtin && ((operands) => callBuiltin((node as { text: string }).text, builtin, operands, node.span))
  );
}

function callBuiltin(name: string, builtin: Builtin, operands: readonly Argument[], span: Span): Expression {
  const message = miscount(name, builtin, operands.length);
  if (message) return sequence([...valuesOf(operands), failure({ span, message }, "TypeError")], span);
  const { required, optional, collects, apply } = builtin;
  const fixed = required + optional;
  const applyToAll = (evaluated: readonly Argument[]): Expression => {
    const padded = Array.from(
      { length: fixed },
      (_, index) => evaluated[index] ?? { value: constant(undefined, span), span },
    );
    const rest = { value: operation(array, valuesOf(evaluated.slice(fixed)), span), span };
    return apply(collects ? [...padded, rest] : padded, span);
  };
  const isInOrder = builtin.isOneOperation || operands.slice(1).every(isInert);
  return isInOrder ? applyToAll(operands) : withArguments(operands, applyToAll);
}

/** Evaluating it neither fails nor changes anything. */
function isInert({ value, caller }: Argument): boolean {
  return (
    caller !== undefined || value.kind === "constant" || value.kind === "lambda" || value.kind === "read"
  );
}

/** Evaluates all the arguments first, since a library function that is written out in place checks each as it comes. */
function withArguments(
  operands: readonly Argument[],
  body: (operands: readonly Argument[]) => Expression,
): Expression {
  // A function stays in place, to be called directly, and a `range` at the end, to be counted.
  const partsOf = ({ value, caller }: Argument, index: number): readonly Expression[] =>
    caller || value.kind === "lambda"
      ? []
      : isRange(value) && index === operands.length - 1
        ? value.operands
        : [value];
  const parts = operands.map(partsOf);
  return withValues("argument", parts.flat(), (values) => {
    const evaluated = operands.map((operand, index) => {
      const own = values.splice(0, parts[index]!.length);
      if (own.length === 0) return operand;
      return { ...operand, value: own.length === 1 ? own[0]! : { ...operand.value, operands: own } };
    });
    return body(evaluated);
  });
}
