// A variable or a slot that mostly holds floats is kept as a pair: a plain double, and `other` for any other value.
//
//                  a float      a small integer                anything else
//   double         its value    NaN, or if mixed its value     NaN
//   other          undefined    itself                         itself
//
// So a formula computes with the doubles untested, and a NaN at its end says that something was amiss.
// After such a NaN, a float may also be its own `other`.
// runtime/impure/pairs.ts shows the slots to all other code as ordinary attributes.
import * as t from "@babel/types";
import { divide } from "../../core/doubles.ts";
import type { Boxing, Variable } from "../../core/ir.ts";
import { Effect, native, withTraits, type Guard, type Primitive, type Quick } from "../../core/primitive.ts";
import { isDefined, property, storeProperty } from "../../core/primitives.ts";
import { BOOLEAN, NUMBER, UNSET } from "../../core/types.ts";
import { assign, constant, operation, read } from "../../flat/build.ts";
import type { Block, Operation, Value } from "../../flat/ir.ts";
import type { Span } from "../../source/source.ts";
import type { Likeness } from "./likely-floats.ts";

export interface Parts<Part = Value> {
  readonly double: Part;
  readonly other: Part;
}

export interface Pair<Part = Value> extends Parts<Part> {
  readonly likeness: Likeness;
}

export function pairFor(variable: Variable, likeness: Likeness): Pair<Variable> {
  return { double: { ...variable }, other: { name: `${variable.name}$other`, temporary: true }, likeness };
}

export function readPair({ double, other, likeness }: Pair<Variable>): Pair {
  return { double: read(double), other: read(other), likeness };
}

export function assignPair(target: Pair<Variable>, { double, other }: Parts, span: Span): Block {
  return [assign(target.double, double, span), assign(target.other, other, span)];
}

/** The double of a mixed pair may be an integer's, which one of floats alone must not hold. */
export function fits(source: Pick<Pair, "likeness"> | undefined, target: Pick<Pair, "likeness">): boolean {
  return source?.likeness !== "mixed" || target.likeness === "mixed";
}

/** Takes any value of the language apart. */
export function split(target: Pair<Variable>, value: Value, boxing: Boxing, span: Span): Block {
  const whole = read(target.other);
  const isMixed = target.likeness === "mixed";
  const double = operation(isMixed ? boxing.numberPart : boxing.floatPart, [whole], span);
  return [
    assign(target.other, value, span),
    assign(target.double, operation(asDouble, [double], span), span),
    ...(isMixed ? [assign(target.other, operation(boxing.otherPart, [whole], span), span)] : []),
  ];
}

export function joined({ double, other }: Parts, { join }: Boxing, span: Span): Value {
  return operation(join, [double, other], span);
}

/** The primitives that reach the two parts of a slot. */
export class PairedSlot {
  readonly likeness: Likeness;
  readonly #reads: readonly [Primitive, Primitive];
  readonly #stores: readonly [Primitive, Primitive];

  constructor(name: string, likeness: Likeness) {
    const [double, other] = [`$${name}$double`, `$${name}$other`];
    this.likeness = likeness;
    this.#reads = [property(double), property(other)];
    this.#stores = [storing(double), storing(other)];
  }

  /** Its double is undefined if the slot is absent. One of floats alone need not look at `other` unless that is NaN. */
  read<Part>(owner: Part, { apply, constant }: Guard<Part>): Pair<Part> {
    const { likeness } = this;
    const other = likeness === "mixed" ? apply(this.#reads[1], owner) : constant(undefined);
    return { double: apply(this.#reads[0], owner), other, likeness };
  }

  /** The same read, for code that runs once floats have been ruled out: its quick path takes the `other` part. */
  favouringIntegers(access: Operation): Value {
    const { primitive, operands, span } = access;
    if (this.likeness !== "mixed" || primitive.effect === Effect.writes) return access;
    const quick: Quick = (owners, guard) => {
      const { other } = this.read(primitive.pairOwner!(owners, guard), guard);
      guard.require(isDefined, other);
      return other;
    };
    return operation(withTraits(primitive, { quick }), operands, span);
  }

  /** Unless it is mixed, the double must not be NaN. */
  stores(owner: Value, { double, other }: Parts, { apply }: Guard<Value>): Value[] {
    const parts = this.likeness === "mixed" ? [double, other] : [double];
    return parts.map((part, index) => apply(this.#stores[index]!, owner, part));
  }
}

const storing = (name: string): Primitive => storeProperty(name, { result: UNSET });

/** V8 would take the name `NaN`, in code that has never run, for any value at all. */
export function notANumber(span: Span): Value {
  return operation(divide, [constant(0), constant(0)], span);
}

/** Makes a NaN of undefined, and tells V8 that a call gives a number. */
export const asDouble: Primitive = native(NUMBER, ([value]) => t.unaryExpression("+", value!));

function selfComparison(operator: "===" | "!==", opposite: () => Primitive): Primitive {
  return native(BOOLEAN, ([value]) => t.binaryExpression(operator, value!, { ...value! }), { opposite });
}

/** These write their operand twice. */
export const isNotANumber: Primitive = selfComparison("!==", () => isANumber);
export const isANumber: Primitive = selfComparison("===", () => isNotANumber);
