// The collections that a loop goes through. A call of `range` or of `zip` is walked, and never made.
import { element, forEachItem, indexesOf, type Items } from "../../core/arrays.ts";
import { constant, operation, withValue, withValues } from "../../core/build.ts";
import type { Expression, Operation } from "../../core/ir.ts";
import { Effect, helper, identity, type Primitive } from "../../core/primitive.ts";
import { array, arrayItems, asListType } from "../../core/primitives.ts";
import { checked, type Term } from "../../core/terms.ts";
import { isWithin, LIST, OTHER } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";
import { SEQUENCE } from "./indexing.ts";
import { boundsOf, counting, isRange } from "./ranges.ts";

export const itemsIn: Primitive = helper("itemsIn", {
  effect: Effect.fails,
  result: LIST,
  specialize: ([value]) => (value!.kinds === LIST.kinds ? identity : undefined),
});

const sequenceIn = helper("sequenceIn", {
  effect: Effect.fails,
  result: ([value]) => (isWithin(value!, SEQUENCE) ? value! : SEQUENCE),
  specialize: ([value]) => (value!.kinds !== 0 && isWithin(value!, SEQUENCE) ? identity : undefined),
});

// Both take an array of collections, and the name of what needs them.
export const zipItems: Primitive = helper("zipItems", { effect: Effect.fails, result: LIST });
const columnsOf = helper("columnsOf", { effect: Effect.fails, result: OTHER });

export interface Walk {
  /** To be evaluated once, in order. */
  readonly operands: Record<string, Expression>;
  items(operands: readonly Expression[]): Items;
}

export function walkOf(collection: Term, user: string): Walk {
  const { value } = collection;
  const zipped = value.kind === "operation" && value.primitive === zipItems && fewIn(value.operands[0]!);
  if (zipped) return walkOfZip(zipped, value.span);
  if (isRange(value)) return walkOfRange(value);
  return { operands: { items: checked(sequenceIn, collection, user) }, items: ([items]) => items! };
}

function walkOfRange(call: Operation): Walk {
  const bounds = Object.entries(boundsOf(call));
  const computed = bounds.filter(([, bound]) => bound.kind !== "constant");
  return {
    operands: Object.fromEntries(computed),
    items: (operands) =>
      counting(
        bounds.map((entry) => operands[computed.indexOf(entry)] ?? entry[1]),
        call,
      ),
  };
}

function walkOfZip(collections: readonly Expression[], span: Span): Walk {
  const vectorOf = (row: Expression[]): Expression =>
    operation(asListType, [operation(array, row, span)], span);
  return {
    operands: { columns: columns(collections, "zip", span) },
    items:
      ([all]) =>
      (turn) =>
        sideBySide(all!, collections.length, (first, rowAt) =>
          forEachItem(
            indexesOf(first, span),
            (index) => withValue("row", vectorOf(rowAt(index)), turn),
            span,
          ),
        ),
  };
}

const MOST_COLUMNS = 8;

/** The collections in an array, if they are written out and each can have a variable. */
export function fewIn(collections: Expression): readonly Expression[] | undefined {
  const items = arrayItems(collections);
  return items && items.length > 0 && items.length <= MOST_COLUMNS ? items : undefined;
}

export function columns(collections: readonly Expression[], user: string, span: Span): Expression {
  return operation(columnsOf, [operation(array, collections, span), constant(user, span)], span);
}

/** Gives `body` the first of the `columns`, and the means to read across them all. */
export function sideBySide(
  all: Expression,
  count: number,
  body: (first: Expression, rowAt: (index: Expression) => Expression[]) => Expression,
): Expression {
  const { span } = all;
  const parts = Array.from({ length: count }, (_, index) =>
    operation(element, [all, constant(index, span)], span),
  );
  return withValues("column", parts, (each) =>
    body(each[0]!, (index) => each.map((column) => operation(element, [column, index], span))),
  );
}
