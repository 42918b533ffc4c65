// JavaScript's own comparisons. They serve doubles, and exact integers in either form.
import { binary, verdict, type Primitive } from "./primitive.ts";
import { BOOLEAN, INTEGER, isWithin, SMALL, typeOfKinds, type Type } from "./types.ts";

/** The bounds of two operands, given that `lower + gap <= upper`. Only a small operand bounds the other. */
function ordered(lower: Type, upper: Type, gap: number): [Type, Type] {
  return [
    isWithin(upper, SMALL)
      ? typeOfKinds(lower.kinds, lower.low, Math.min(lower.high, upper.high - gap))
      : lower,
    isWithin(lower, SMALL)
      ? typeOfKinds(upper.kinds, Math.max(upper.low, lower.low + gap), upper.high)
      : upper,
  ];
}

const OPPOSITES = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

/** Only among integers, which have no NaN, is "not less" the same as "at least". */
function ordering(operator: keyof typeof OPPOSITES, isOfIntegers = false): Primitive {
  const gap = operator.length === 1 ? 1 : 0;
  const refine = ([left, right]: readonly Type[], outcome: boolean): Type[] => {
    const distance = outcome ? gap : 1 - gap;
    const isAscending = operator.startsWith("<") === outcome;
    return isAscending ? ordered(left!, right!, distance) : ordered(right!, left!, distance).reverse();
  };
  if (isOfIntegers)
    return binary(operator, decidedBy(refine), {
      refine,
      opposite: () => ordering(OPPOSITES[operator], true),
    });
  const ofIntegers = ordering(operator, true);
  const specialize: Primitive["specialize"] = (types) =>
    types.every((type) => isWithin(type, INTEGER)) ? ofIntegers : undefined;
  return binary(operator, decidedBy(refine), { refine, specialize });
}

function refineEqual([left, right]: readonly Type[], outcome: boolean): Type[] {
  const narrow = (type: Type, other: Type): Type => {
    if (!isWithin(other, SMALL)) return type;
    if (outcome)
      return typeOfKinds(
        type.kinds & other.kinds,
        Math.max(type.low, other.low),
        Math.min(type.high, other.high),
      );
    if (other.low !== other.high) return type;
    return typeOfKinds(
      type.kinds,
      type.low + Number(type.low === other.low),
      type.high - Number(type.high === other.low),
    );
  };
  return [narrow(left!, right!), narrow(right!, left!)];
}

/** An outcome is impossible when it leaves an operand with no value that it could have. */
function decidedBy(refine: (operands: readonly Type[], outcome: boolean) => Type[]): Primitive["result"] {
  return (operands) => {
    const isPossible = (outcome: boolean): boolean =>
      refine(operands, outcome).every((type) => type.kinds !== 0);
    return operands.every((type) => type.kinds !== 0)
      ? verdict(isPossible(true), isPossible(false))
      : BOOLEAN;
  };
}

export const less: Primitive = ordering("<");
export const lessOrEqual: Primitive = ordering("<=");
export const greater: Primitive = ordering(">");
export const greaterOrEqual: Primitive = ordering(">=");
export const same: Primitive = binary("===", decidedBy(refineEqual), { refine: refineEqual });
