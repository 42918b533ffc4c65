import { constant, operation } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, type Primitive } from "../../core/primitive.ts";
import { CLOSURE } from "../../core/types.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Attribute } from "./syntax.ts";
import type { Translator } from "./translate.ts";

export const attributeOf = helper("attributeOf", { effect: Effect.fails });
export const methodOf = helper("methodOf", { effect: Effect.fails, result: CLOSURE });
export const storeAttribute = helper("storeAttribute");

export function lookUp(
  translator: Translator,
  primitive: Primitive,
  owner: Expression,
  { text, span }: Attribute,
): Expression {
  const { attributes } = translator.survey;
  const hint = attributes.has(text)
    ? undefined
    : (didYouMean(text, attributes) ??
      "Only instances and classes have attributes. Vectors and strings have functions, such as `len(v)` and `push(v, x)`.");
  return operation(primitive, [owner, constant(text, span), constant(hint, span)], span);
}
