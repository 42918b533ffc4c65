// What is done with a call of `range` without making its vector.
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
import { checked } from "../../core/terms.ts";
import {
  BOOLEAN,
  excludesZero,
  INTEGER,
  isWithin,
  Kind,
  LIST,
  SMALL,
  typeOfKinds,
} from "../../core/types.ts";

// Each takes the three operands of `range`, with `undefined` for those that are left out.
export const range: Primitive = helper("range", { effect: Effect.fails, result: LIST });
export const reversedRange: Primitive = helper("reversedRange", { effect: Effect.fails, result: LIST });
export const rangeSize: Primitive = helper("rangeSize", { effect: Effect.fails, result: INTEGER });
const rangeEnd = helper("rangeEnd", { effect: Effect.fails, result: INTEGER });

/** Takes an item first. */
export const isInRange: Primitive = helper("isInRange", { effect: Effect.fails, result: BOOLEAN });

/** In either direction. */
export function isRange(value: Expression): value is Operation {
  return value.kind === "operation" && (value.primitive === range || value.primitive === reversedRange);
}

export function reversalOf(call: Operation): Operation {
  return { ...call, primitive: call.primitive === range ? reversedRange : range };
}

export function boundsOf({ operands, span }: Operation): Record<"start" | "stop" | "step", Expression> {
  const given = operands.filter((bound) => bound.kind !== "constant" || bound.value !== undefined);
  const [start, stop, step = constant(1, span)] = given.length === 1 ? [constant(0, span), given[0]] : given;
  return { start: start!, stop: stop!, step };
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

function isShort(bound: Expression): boolean {
  return (
    bound.kind === "constant" && typeof bound.value === "number" && Math.abs(bound.value) <= LARGEST_SHORT
  );
}

/** The items of a range, given its bounds as variables or constants. */
export function counting([first, last, stride]: Expression[], { primitive, span }: Operation): Items {
  const isReversed = primitive === reversedRange;
  const [start, exact] = [first!, last!].map((bound) => checked(asInteger, { value: bound, span }, "range"));
  const isUnit = stride!.kind === "constant" && stride!.value === 1;
  const stop =
    isReversed && !isUnit
      ? operation(rangeEnd, [first!, last!, stride!], span)
      : !isReversed && isShort(first!) && isShort(stride!)
        ? operation(withinReach, [exact!], span)
        : exact!;
  const counter = temporary("counter");
  const current = read(counter, span);

  return (turn) =>
    withValue("start", start!, (start) =>
      withValue("stop", stop, (stop) =>
        withValue("step", operation(asStep, [stride!], span), (step) => {
          const ahead = isReversed ? [start, current] : [current, stop];
          const isRising = operation(greater, [step, constant(0, span)], span);
          const goesOn = branch(
            isRising,
            operation(less, ahead, span),
            operation(greater, ahead, span),
            span,
          );
          const next = operation(isReversed ? integers.subtract : integers.add, [current, step], span);
          const steps = [turn(current), assign(counter, next, span)];
          const turns = loop(goesOn, sequence(isReversed ? steps.reverse() : steps, span), span);
          return scope([counter], sequence([assign(counter, isReversed ? stop : start, span), turns], span));
        }),
      ),
    );
}
