// One quick path for nested arithmetic on integers. Once the variables are known to fit in 32 bits, the bounds of the
// partial results mostly show that those need no tests:
//   typeof n === "number" && (n | 0) === n ? 3 * n + 1 : $add($multiply(3, n, site), 1, site)
import { add, divide, multiply, remainder, subtract } from "../../core/integers.ts";
import { Kind, type Type } from "../../core/types.ts";
import { isInt32 } from "../../core/words.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import { isRemovable } from "../../flat/traverse.ts";
import { isOnIntegers, type Group } from "./group.ts";
import type { Guards } from "./guards.ts";
import { modularProduct } from "./modular-products.ts";

/** A partial result is written out again in each test that it does need. */
const MOST_OPERATIONS = 8;

export function integerFormula(whole: Operation, typeOf: (value: Value) => Type): Group | undefined {
  const isInner = (value: Value): value is Operation =>
    isOnIntegers(value, add, subtract, multiply, divide, remainder) &&
    value.operands.every((operand) => typeOf(operand).kinds & Kind.small) &&
    !modularProduct(value, typeOf);

  function fold(leaf: (value: Value) => Value, join: (inner: Operation, operands: Value[]) => Value): Value {
    const visit = (value: Value): Value =>
      isInner(value) ? join(value, value.operands.map(visit)) : leaf(value);
    return visit(whole);
  }

  const leaves: Value[] = [];
  let [operations, keepsOrder] = [0, true];
  fold(
    (leaf) => {
      // It is now evaluated ahead of every operation.
      keepsOrder &&= operations === 0 || isRemovable(leaf);
      leaves.push(leaf);
      return leaf;
    },
    (inner) => (operations++, inner),
  );
  if (operations < 2 || operations > MOST_OPERATIONS || !keepsOrder) return undefined;

  const inTurn =
    ([...operands]: readonly Value[]) =>
    (): Value =>
      operands.shift()!;
  return {
    operands: leaves,
    quick: (operands, guards) =>
      fold(inTurn(operands), (inner, values) => guards.bounded(quickly(inner, values, guards))),
    general: (operands) => fold(inTurn(operands), (inner, values) => ({ ...inner, operands: values })),
  };
}

/** The plain operator, with no more tests than it takes for the bounds to allow that. */
function quickly(inner: Operation, operands: readonly Value[], guards: Guards): Operation {
  const cheapest = (): Operation => guards.apply(inner.primitive, ...operands) as Operation;
  const needsHelper = (): boolean => !!cheapest().primitive.isHelper;
  // A remainder's own quick path takes wider integers.
  if (needsHelper() && !isOnIntegers(inner, remainder)) {
    for (const operand of operands) if (operand.kind === "variable") guards.require(isInt32, operand);
  }
  const tested = needsHelper() && (cheapest().primitive.quick!(operands, guards) as Operation);
  return tested && needsHelper() ? tested : cheapest();
}
