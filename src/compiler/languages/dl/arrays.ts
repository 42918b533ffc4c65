// DL's arrays. The language has no other data, so a short literal is most likely a record, and is held as one.
import * as t from "@babel/types";
import { FIELDS } from "../../../../runtime/dl/arrays.ts";
import { element, length } from "../../core/arrays.ts";
import { operation } from "../../core/build.ts";
import { greaterOrEqual, less } from "../../core/comparisons.ts";
import type { Expression } from "../../core/ir.ts";
import { Effect, guard, helper, kindTest, native } from "../../core/primitive.ts";
import { array, asListType, item, property } from "../../core/primitives.ts";
import { withShortcut } from "../../core/shortcuts.ts";
import { checked, type Term } from "../../core/terms.ts";
import { isWithin, LIST, OTHER, union } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";

const isArray = kindTest(LIST, (value) =>
  t.callExpression(t.memberExpression(t.identifier("Array"), t.identifier("isArray")), value),
);

const asArray = guard("asArray", union(LIST, OTHER), isArray);

const arrayItem = withShortcut(
  helper("arrayItem", {
    effect: Effect.fails,
    gamble(_, [items, index], { apply, constant, require }) {
      require(isArray, items!);
      require(greaterOrEqual, index!, constant(0));
      require(less, index!, apply(length, items!));
      return apply(element, items!, index!);
    },
  }),
  { read: item, covers: asArray },
);

/** Unlike `asArray`, it has no loop bet against a record. */
const asRecord = guard("asArray", union(LIST, OTHER));

const RECORD_ITEMS = FIELDS.map((name) =>
  withShortcut(
    helper("arrayItem", {
      effect: Effect.fails,
      specialize: ([items]) => (isWithin(items!, LIST) ? arrayItem : undefined),
    }),
    { read: property(name), covers: asRecord },
  ),
);

/** Babel keeps it on one line, by which an error's chain tells a call from the operands that failed before it. */
const record = native(OTHER, (items) => {
  const fields = items.map((value, index) => t.objectProperty(t.identifier(FIELDS[index]!), value));
  return { ...t.objectExpression(fields), _compact: true };
});

/** A table of constants is more likely to be looked into by a computed index. */
export function arrayLiteral(items: readonly Expression[], span: Span): Expression {
  const isConstant = (item: Expression): boolean =>
    item.kind === "constant" || (item.kind === "operation" && item.primitive === asListType);
  const isTable = items.length !== 1 && items.every(isConstant);
  return isTable || items.length > FIELDS.length
    ? operation(asListType, [operation(array, items, span)], span)
    : operation(record, items, span);
}

/** `index` is known to be an integer. */
export function itemAt(items: Term, index: Term): Expression {
  const field = index.value.kind === "constant" ? RECORD_ITEMS[Number(index.value.value)] : undefined;
  const owner = checked(field ? asRecord : asArray, items, "at: the array, then the index");
  return operation(field ?? arrayItem, [owner, index.value], index.span);
}
