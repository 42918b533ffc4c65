// Reading and storing attributes, as runtime/impure/classes.ts lays them out.
import * as t from "@babel/types";
import { constant, operation } from "../../core/build.ts";
import type { HelperName } from "../../core/helper-name.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper, withTraits, type Primitive, type Quick, type Traits } from "../../core/primitive.ts";
import { isDefined, isNotNull, property, storeProperty } from "../../core/primitives.ts";
import { ANY, isWithin, Kind, typeOfKinds } from "../../core/types.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/source.ts";
import { INSTANCE } from "./representation.ts";
import type { Attribute } from "./resolved.ts";
import type { Survey } from "./survey.ts";

/** An instance or a class. */
const OWNER = typeOfKinds(Kind.record | Kind.closure | Kind.other);

/**
 * Calls a helper with the owner, the attribute's name, the site, and a hint if nothing assigns that name.
 * The quick ways in `traits` are for an owner that is not null.
 */
export function lookUp(name: HelperName, survey: Survey, text: string, traits: Partial<Traits>): Primitive {
  const hint = survey.attributes.has(text)
    ? undefined
    : (didYouMean(text, survey.attributes) ??
      "Only instances and classes have attributes. Vectors and strings have functions, such as `len(v)` and `push(v, x)`.");
  const emit: Primitive["emit"] = ([owner], emitter) =>
    t.callExpression(emitter.helper(name), [
      owner!,
      t.stringLiteral(`$${text}`),
      emitter.site(),
      ...(hint ? [t.stringLiteral(hint)] : []),
    ]);
  const ofObject = withTraits(
    { effect: Effect.fails, result: ANY, slot: text, noun: text, isHelper: true, emit },
    traits,
  );
  return withTraits(ofObject, {
    refine: () => [OWNER],
    specialize: ([owner]) => (owner!.kinds & Kind.null ? undefined : ofObject),
    quick: traits.quick && unlessNull(traits.quick),
    pairOwner: traits.pairOwner && unlessNull(traits.pairOwner),
  } satisfies Partial<Traits>);
}

export function unlessNull(quick: Quick): Quick {
  return (operands, guard) => {
    guard.require(isNotNull, operands[0]!);
    return quick(operands, guard);
  };
}

/** Follows properties from the first operand, which is not null. Each must be there. */
export function following(...path: string[]): Quick {
  return ([owner], { apply, require }) => {
    let value = owner!;
    for (const name of path) require(isDefined, (value = apply(property(name), value)!));
    return value;
  };
}

const itself: Quick = ([owner]) => owner!;

const asInstance: Quick = ([owner], guard) => {
  unlessNull(following("isInstance"))([owner!], guard);
  return owner!;
};

/** Whether the owner is named as a class is. That only chooses the quick path. */
export function isOfClass(survey: Survey, { parts: [owner] }: Attribute): boolean {
  return owner.kind === "name" && survey.classes.has(owner.text);
}

export function readAttribute(survey: Survey, owner: Expression, node: Attribute): Expression {
  const key = `$${node.text}`;
  const traits = isOfClass(survey, node)
    ? { quick: following("attributes", key) }
    : { quick: following(key), pairOwner: itself };
  const primitive = lookUp("attributeOf", survey, node.text, traits);
  return operation(primitive, [owner], node.span);
}

export function storeAttribute(owner: Expression, name: string, value: Expression, span: Span): Expression {
  const direct = storeProperty(`$${name}`, { slot: name, pairOwner: itself });
  const primitive = helper("storeAttribute", {
    result: ([, , type]) => type!,
    slot: name,
    refine: () => [OWNER],
    expand: ([type], [self, , given], { apply }) =>
      isWithin(type!, INSTANCE) ? apply(direct, self!, given!) : undefined,
    quick: (operands, guard) => guard.apply(direct, asInstance(operands, guard), operands[2]!),
    pairOwner: asInstance,
  });
  return operation(primitive, [owner, constant(`$${name}`, span), value], span);
}
