// What can be said of one value, and made of it, with no knowledge of the code around it.
import type { Literal, Variable } from "../../core/ir.ts";
import { resultOf, type Primitive } from "../../core/primitive.ts";
import { ANY, BOOLEAN, isWithin, Kind, NEVER, typeOfLiteral, without, type Type } from "../../core/types.ts";
import { choice, constant } from "../../flat/build.ts";
import type { Value } from "../../flat/ir.ts";
import { isRemovable } from "../../flat/traverse.ts";

export interface Typed {
  readonly value: Value;
  readonly type: Type;
}

export function typedConstant(value: Literal): Typed {
  return { value: constant(value), type: typeOfLiteral(value) };
}

export function cheapest(primitive: Primitive, types: readonly Type[]): Primitive {
  const cheaper = primitive.specialize?.(types);
  return cheaper ? cheapest(cheaper, types) : primitive;
}

/** A value that could be nearly anything is hoped to be like those that it meets, and so adds nothing. */
export function hopeFor(type: Type): Type {
  return type.kinds & Kind.small && type.kinds & Kind.string ? NEVER : without(type, Kind.big);
}

/** A constant in place of a value whose type leaves it only one thing to be. A zero might have either sign. */
export function settle(value: Value, type: Type): Typed {
  const { kinds, low, high } = type;
  const literal =
    kinds === Kind.small && low === high && low !== 0
      ? low
      : kinds === Kind.true || (kinds === Kind.false ? false : undefined);
  return { value: literal !== undefined && isRemovable(value) ? constant(literal) : value, type };
}

/** Whatever its operands are. */
export function isBoolean(value: Value): boolean {
  if (value.kind === "choice") return value.operands.slice(1).every(isBoolean);
  if (value.kind !== "operation") return value.kind === "constant" && typeof value.value === "boolean";
  return isWithin(
    resultOf(
      value.primitive,
      value.operands.map(() => ANY),
    ),
    BOOLEAN,
  );
}

/** The variable whose value this is. */
export function subjectOf(value: Value): Variable | undefined {
  if (value.kind === "operation" && value.primitive.isTransparent) return subjectOf(value.operands[0]!);
  return value.kind === "variable" ? value.variable : undefined;
}

export function choose(test: Value, consequent: Value, alternative: Value): Value {
  if (test.kind === "constant") return test.value ? consequent : alternative;
  const is = (side: Value, literal: boolean): boolean => side.kind === "constant" && side.value === literal;
  if (is(consequent, false) && is(alternative, false) && isRemovable(test)) return consequent;
  return is(consequent, true) && is(alternative, false) ? test : choice(test, consequent, alternative);
}
