// The quick path of `(a * b + c) % m`, the step of most hashes and random generators, whose product is often a bigint.
import { LARGEST_MODULUS } from "../../../../runtime/modular-products.ts";
import { greater, lessOrEqual } from "../../core/comparisons.ts";
import { add, multiply, remainder } from "../../core/integers.ts";
import { Effect, helper } from "../../core/primitive.ts";
import { isWithin, Kind, SMALL, typeOfKinds, type Type } from "../../core/types.ts";
import { isWord } from "../../core/words.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import { isRemovable } from "../../flat/traverse.ts";
import { isOnIntegers, type Group } from "./group.ts";

const productRemainder = helper("productRemainder", {
  effect: Effect.none,
  result: typeOfKinds(Kind.small, 0, LARGEST_MODULUS),
});

/** The product of two remainders by such a modulus is safe. */
const SHORT = typeOfKinds(Kind.small, 0, 2 ** 26);

export function modularProduct(whole: Operation, typeOf: (value: Value) => Type): Group | undefined {
  const [dividend, modulus] = whole.operands as [Value, Value];
  if (!isOnIntegers(whole, remainder) || isWithin(typeOf(modulus), SHORT)) return undefined;
  const terms = isOnIntegers(dividend, add) ? dividend.operands : [dividend];
  const place = terms.findIndex((term) => isOnIntegers(term, multiply));
  // What follows the product is now evaluated before it, so must not be able to fail.
  if (place < 0 || ![...terms.slice(place + 1), modulus].every(isRemovable)) return undefined;
  const product = terms[place] as Operation;

  return {
    operands: [...terms.toSpliced(place, 1, ...product.operands), modulus],
    quick(operands, { apply, constant, require }) {
      const others = [...operands];
      const [factors, divisor] = [others.splice(place, 2), others.pop()!];
      for (const operand of [...factors, ...others]) require(isWord, operand);
      if (!isWithin(typeOf(modulus), SMALL)) require(isWord, divisor);
      require(greater, divisor, constant(0));
      require(lessOrEqual, divisor, constant(LARGEST_MODULUS));
      return apply(productRemainder, ...factors, others[0] ?? constant(0), divisor);
    },
    general(operands) {
      const others = [...operands];
      const [factors, divisor] = [others.splice(place, 2), others.pop()!];
      const parts = others.toSpliced(place, 0, { ...product, operands: factors });
      const sum = parts.length === 1 ? parts[0]! : { ...(dividend as Operation), operands: parts };
      return { ...whole, operands: [sum, divisor] };
    },
  };
}
