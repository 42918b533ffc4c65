import { assign, constant, operation, withValues } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import type { Term } from "../../core/terms.ts";
import { reject } from "../../diagnostics/problem.ts";
import type { Span } from "../../source/source.ts";
import { readAttribute, storeAttribute } from "./attributes.ts";
import { itemAt, storeAt } from "./indexing.ts";
import { applyOperator } from "./operators.ts";
import { withoutBrackets, type Assign, type Node } from "./syntax.ts";
import type { Translator } from "./translate.ts";

export function translateStep(
  translator: Translator,
  operand: Node,
  operator: string,
  isDiscarded: boolean,
  span: Span,
): Expression {
  const step = (old: Term): Expression => applyOperator(old, operator, { value: constant(1, span), span });
  const isPlace = /^(name|index|attribute)$/.test(withoutBrackets(operand).kind);
  return isDiscarded && isPlace
    ? store(translator, operand, span, step, true)
    : step(translator.term(operand));
}

export function translateAssign(
  translator: Translator,
  { parts: [target, value], operator, span }: Assign,
): Expression {
  if (operator !== "=")
    return store(
      translator,
      target,
      span,
      (old) => applyOperator(old, operator.slice(0, -1), translator.term(value)),
      true,
    );
  return store(
    translator,
    target,
    span,
    () => translator.translate(value, false, "text" in target ? target.text : undefined),
    false,
  );
}

/** The parts of the target are evaluated once, even where `compute` reads its old value. */
function store(
  translator: Translator,
  written: Node,
  span: Span,
  compute: (old: Term) => Expression,
  readsOld: boolean,
): Expression {
  const target = withoutBrackets(written);
  const place = target.span;
  const newValue = (old: () => Expression): Expression =>
    compute({ value: readsOld ? old() : constant(null, place), span: place });
  if (target.kind === "name")
    return assign(
      translator.names.target(target),
      newValue(() => translator.names.read(target)),
      span,
    );
  if (target.kind !== "index" && target.kind !== "attribute") {
    return reject({
      span: place,
      message: "only a variable, an item or an attribute can be assigned",
      hint:
        target.kind === "slice"
          ? "A slice is a copy. Build a new vector: `v = v[:1] + [9] + v[3:]`."
          : "To compare, write `==`.",
    });
  }
  const write = (parts: Expression[]): Expression =>
    target.kind === "attribute"
      ? storeAttribute(
          parts[0]!,
          target.text,
          newValue(() => readAttribute(translator, parts[0]!, target)),
          place,
        )
      : operation(storeAt, [...parts, newValue(() => operation(itemAt, parts, place))], place);
  const parts = target.parts.map((part) => translator.translate(part));
  return readsOld ? withValues("target", parts, write) : write(parts);
}
