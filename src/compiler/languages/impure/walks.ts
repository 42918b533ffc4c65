// The collection that a loop goes through. One that is a call of `range` is counted, and never made.
import type { Items } from "../../core/arrays.ts";
import {
  assign,
  branch,
  constant,
  loop,
  operation,
  read,
  scope,
  sequence,
  temporary,
  withValue,
} from "../../core/build.ts";
import { greater, less } from "../../core/comparisons.ts";
import * as integers from "../../core/integers.ts";
import type { Expression, Operation } from "../../core/ir.ts";
import { Effect, helper, identity, type Primitive } from "../../core/primitive.ts";
import { checked, type Term } from "../../core/terms.ts";
import { excludesZero, INTEGER, isWithin, Kind, LIST, SMALL, typeOfKinds } from "../../core/types.ts";
import type { Span } from "../../source/source.ts";

export const itemsIn: Primitive = helper("itemsIn", {
  effect: Effect.fails,
  result: LIST,
  specialize: ([value]) => (value!.kinds === LIST.kinds ? identity : undefined),
});

/** Takes three operands, with `undefined` for those that are left out. */
export const range: Primitive = helper("range", { effect: Effect.fails, result: LIST });

export interface Walk<Kind extends Items = Items> {
  /** To be evaluated once, in order. */
  readonly operands: Record<string, Expression>;
  items(operands: readonly Expression[]): Kind;
}

export function isRange(value: Expression): value is Operation {
  return value.kind === "operation" && value.primitive === range;
}

/** For a loop that needs all of the items at once. */
export function vectorOf(collection: Term, user: string): Walk<Expression> {
  return { operands: { items: checked(itemsIn, collection, user) }, items: ([items]) => items! };
}

export function walkOf(collection: Term, user: string): Walk {
  const { value } = collection;
  if (!isRange(value)) return vectorOf(collection, user);
  const given = value.operands.filter((bound) => bound.kind !== "constant" || bound.value !== undefined);
  const [zero, one] = [constant(0, value.span), constant(1, value.span)];
  const [start, stop, step = one] = given.length === 1 ? [zero, given[0]] : given;
  const bounds = Object.entries({ start: start!, stop: stop!, step });
  const computed = bounds.filter(([, bound]) => bound.kind !== "constant");
  return {
    operands: Object.fromEntries(computed),
    items: (operands) =>
      counting(
        bounds.map((entry) => operands[computed.indexOf(entry)] ?? entry[1]),
        value.span,
      ),
  };
}

const asInteger = helper("integerOf", {
  effect: Effect.fails,
  result: ([value]) => (isWithin(value!, INTEGER) ? value! : INTEGER),
  specialize: ([value]) => (isWithin(value!, INTEGER) ? identity : undefined),
});

const asStep = helper("rangeStep", {
  effect: Effect.fails,
  result: ([value]) => (isWithin(value!, INTEGER) ? value! : INTEGER),
  specialize: ([value]) => (isWithin(value!, SMALL) && excludesZero(value!) ? identity : undefined),
});

/** No run lasts long enough to count this far from a short literal by another. */
const REACHABLE = typeOfKinds(Kind.small, -(2 ** 52), 2 ** 52);
const LARGEST_SHORT = 16;

/** The nearest integer that counting could reach, which spares the counter any test for overflow. */
const withinReach = helper("withinReach", {
  effect: Effect.none,
  result: REACHABLE,
  specialize: ([value]) => (isWithin(value!, REACHABLE) ? identity : undefined),
});

function counting([first, last, stride]: Expression[], span: Span): Items {
  const isShort = (bound: Expression): boolean =>
    bound.kind === "constant" && typeof bound.value === "number" && Math.abs(bound.value) <= LARGEST_SHORT;
  const [start, exact] = [first!, last!].map((bound) => checked(asInteger, { value: bound, span }, "range"));
  const stop = isShort(first!) && isShort(stride!) ? operation(withinReach, [exact!], span) : exact!;
  const counter = temporary("counter");
  const current = read(counter, span);

  return (turn) => {
    const turns = withValue("stop", stop, (stop) =>
      withValue("step", operation(asStep, [stride!], span), (step) => {
        const isRising = operation(greater, [step, constant(0, span)], span);
        const goesOn = branch(
          isRising,
          operation(less, [current, stop], span),
          operation(greater, [current, stop], span),
          span,
        );
        const advance = assign(counter, operation(integers.add, [current, step], span), span);
        return loop(goesOn, sequence([turn(current), advance], span), span);
      }),
    );
    return scope([counter], sequence([assign(counter, start!, span), turns], span));
  };
}
