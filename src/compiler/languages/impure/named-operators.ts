// The library's functions from Python's `operator`.
import { chain, constant, operation, sequence } from "../../core/build.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, helper } from "../../core/primitive.ts";
import { arrayItems } from "../../core/primitives.ts";
import { negated } from "../../core/truth.ts";
import { BOOLEAN, CLOSURE, NULL, SMALL } from "../../core/types.ts";
import { negative } from "./arithmetic.ts";
import { bitNot } from "./bits.ts";
import { builtin, type Builtin } from "./builtin.ts";
import { itemAt, storeAt } from "./indexing.ts";
import { applyOperator, isTruthy } from "./operators.ts";
import { applying, calling, pure, shortening, writing } from "./runtime-builtins.ts";

const add = builtin("0+", ([rest], span) => {
  const [first, ...others] = arrayItems(rest!.value) ?? [];
  if (!first) return operation(helper("addAll", { effect: Effect.fails }), [rest!.value], span);
  return chain(first, others, (left, right) =>
    applyOperator({ value: left, span }, "+", { value: right, span }),
  );
});

const operator = (symbol: string): Builtin =>
  builtin("2", ([left, right]) => applyOperator(left!, symbol, right!));

/** Does something more with the result of another. */
function followedBy(first: Builtin, then: (result: Expression) => Expression): Builtin {
  return { ...first, apply: (operands, span) => then(first.apply(operands, span)) };
}

const truth = builtin("1", ([operand]) => isTruthy(operand!.value));

export const NAMED_OPERATORS: Readonly<Record<string, Builtin>> = {
  add,
  sub: operator("-"),
  mul: operator("*"),
  truediv: operator("/"),
  floordiv: operator("//"),
  mod: operator("%"),
  pow: shortening(pure("modularPower", "2-3"), operator("**")),
  neg: applying("1", negative),
  lt: operator("<"),
  le: operator("<="),
  eq: operator("=="),
  ne: operator("!="),
  ge: operator(">="),
  gt: operator(">"),
  pos: pure("positive", "1"),
  and_: operator("&"),
  or_: operator("|"),
  xor: operator("^"),
  lshift: operator("<<"),
  rshift: operator(">>"),
  inv: applying("1", bitNot),
  invert: applying("1", bitNot),
  truth,
  not_: followedBy(truth, negated),
  is_: operator("is"),
  is_not: followedBy(operator("is"), negated),
  concat: pure("concatenation", "2"),
  contains: pure("holdsItem", "2", BOOLEAN),
  countOf: pure("countItem", "2", SMALL),
  indexOf: pure("indexOfItem", "2", SMALL),
  getitem: applying("2", itemAt),
  setitem: followedBy(applying("3", storeAt), (store) =>
    sequence([store, constant(null, store.span)], store.span),
  ),
  delitem: writing("deleteItem", "2", NULL),
  itemgetter: calling("itemGetter", "1+", CLOSURE, Effect.none),
  attrgetter: pure("attributeGetter", "1+", CLOSURE),
};
