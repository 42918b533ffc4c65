// impure's operators, and its two tests of truth.
import * as t from "@babel/types";
import { branch, constant, operation } from "../../core/build.ts";
import { isNonZero } from "../../core/doubles.ts";
import type { Expression } from "../../core/ir.ts";
import {
  Effect,
  helper,
  identity,
  kindTest,
  whenAll,
  withTraits,
  type Primitive,
} from "../../core/primitive.ts";
import { isBoolean } from "../../core/primitives.ts";
import type { Term } from "../../core/terms.ts";
import { negated } from "../../core/truth.ts";
import { allWithin, ANY, BOOLEAN, Kind, without } from "../../core/types.ts";
import { joinSpans } from "../../source/source.ts";
import { floorOver, minus, modulus, over, plus, power, times } from "./arithmetic.ts";
import { bitAnd, bitOr, bitXor, shiftLeft, shiftRight } from "./bits.ts";
import { isAtLeast, isAtMost, isEqual, isGreater, isIdentical, isLess } from "./comparisons.ts";
import { isIn } from "./indexing.ts";
import { isInRange, isRange } from "./ranges.ts";
import { PLAIN } from "./representation.ts";

/** From the loosest. `!` is the grammar's. */
const LEVELS: readonly Record<string, Primitive | undefined>[] = [
  { "||": undefined },
  { "&&": undefined },
  {
    "==": isEqual,
    "!=": isEqual,
    "<": isLess,
    "<=": isAtMost,
    ">": isGreater,
    ">=": isAtLeast,
    is: isIdentical,
    in: isIn,
  },
  { "|": bitOr },
  { "&": bitAnd, "^": bitXor },
  { "<<": shiftLeft, ">>": shiftRight },
  { "+": plus, "-": minus },
  { "*": times, "/": over, "//": floorOver, "%": modulus },
  { "**": power },
];

export function levelOf(operator: string): number {
  return LEVELS.findIndex((level) => operator in level);
}

export function applyOperator(left: Term, operator: string, right: Term): Expression {
  const span = joinSpans(left.span, right.span);
  if (operator === "&&") return branch(isNotFalse(left.value), right.value, constant(false, span), span);
  if (operator === "||") return branch(isNotFalse(left.value), constant(true, span), right.value, span);
  if (operator === "in" && isRange(right.value))
    return operation(isInRange, [left.value, ...right.value.operands], right.value.span);
  const isDivision = operator === "/" || operator === "//" || operator === "%";
  const result = operation(
    LEVELS[levelOf(operator)]![operator]!,
    [left.value, right.value],
    isDivision ? right.span : span,
  );
  return operator === "!=" ? negated(result) : result;
}

const notFalse: Primitive = withTraits(
  kindTest(without(ANY, Kind.false), ([value]) => t.binaryExpression("!==", value!, t.booleanLiteral(false))),
  { isTruth: true },
);

/** The test of `if`, `&&` and `||`. */
export function isNotFalse(value: Expression): Expression {
  return operation(notFalse, [value], value.span);
}

const truthy = helper("isTruthy", {
  effect: Effect.reads,
  result: BOOLEAN,
  isTruth: true,
  specialize: (types) => (allWithin(types, PLAIN) ? isNonZero : undefined),
  quick: whenAll(isBoolean, identity),
});

/** The test of `while` and `!`. */
export function isTruthy(value: Expression): Expression {
  return operation(truthy, [value], value.span);
}
