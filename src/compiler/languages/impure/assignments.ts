import { assign, constant, operation, withValues } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import type { Term } from "../../core/terms.ts";
import type { Span } from "../../source/source.ts";
import { readAttribute, storeAttribute } from "./attributes.ts";
import { readerFor, writerFor } from "./records.ts";
import { applyOperator } from "./operators.ts";
import { withoutBrackets, type Assign, type Node, type Place, type Step } from "./resolved.ts";
import type { Translator } from "./translate.ts";

export function translateStep(
  translator: Translator,
  { parts: [operand], operator, stores, span }: Step,
): Expression {
  const step = (old: Term): Expression =>
    applyOperator(old, operator[0]!, { value: constant(1, span), span });
  return stores ? store(translator, operand, span, step, true) : step(translator.term(operand));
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
    () => translator.translate(value, "text" in target ? target.text : undefined),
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
  const target = withoutBrackets(written) as Place;
  const place = target.span;
  const newValue = (old: () => Expression): Expression =>
    compute({ value: readsOld ? old() : constant(null, place), span: place });
  if (target.kind === "name")
    return assign(
      translator.names.target(target),
      newValue(() => translator.names.read(target)),
      span,
    );
  const { survey } = translator;
  function write(parts: Expression[]): Expression {
    if (target.kind === "attribute") {
      const value = newValue(() => readAttribute(survey, parts[0]!, target));
      return storeAttribute(parts[0]!, target.text, value, place);
    }
    const key = target.parts[1]!;
    const value = newValue(() => operation(readerFor(key, survey.fields), parts, place));
    return operation(writerFor(key, survey.fields), [...parts, value], place);
  }
  const parts = target.parts.map((part) => translator.translate(part));
  return readsOld ? withValues("target", parts, write) : write(parts);
}
