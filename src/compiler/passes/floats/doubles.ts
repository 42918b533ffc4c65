// Writes the doubles of quiet values, and collects the tests under which they are right.
import * as t from "@babel/types";
import { native } from "../../core/primitive.ts";
import { isDefined, isNumber, not } from "../../core/primitives.ts";
import { BOOLEAN } from "../../core/types.ts";
import { allOf, choice } from "../../flat/build.ts";
import type { Operation, Value } from "../../flat/ir.ts";
import type { Span } from "../../source/source.ts";
import type { Guards } from "../quick/guards.ts";
import { isBox, isConversion, isFormula, type Formula } from "./formulas.ts";
import { asDouble, joined, readPair, type Pair } from "./pairs.ts";
import type { Plan } from "./plan.ts";

interface Operand {
  readonly double: Value;
  /** A test that it is a float, where that is in doubt. */
  readonly proof?: Value;
}

const either = native(BOOLEAN, (tests) => tests.reduce((all, test) => t.logicalExpression("||", all, test)));

export class Doubles {
  readonly guards: Guards;
  readonly #plan: Plan;
  readonly #span: Span;

  constructor(plan: Plan, whole: Operation) {
    this.guards = plan.guardsFor(whole);
    this.#plan = plan;
    this.#span = whole.span;
  }

  guarded(value: Value, otherwise: Value): Value {
    const { tests } = this.guards;
    return tests.length === 0 ? value : choice(allOf(tests), value, otherwise);
  }

  ofFormula(formula: Formula): Value {
    const { apply } = this.guards;
    const { operands, primitive } = formula;
    if (!isConversion(formula)) return apply(primitive.onDoubles, ...this.#withAFloat(operands));
    const double = this.ofNumber(operands[0]!);
    return this.#plan.slotOf(operands[0]!) ? apply(asDouble, double) : double;
  }

  ofNumber(value: Value): Value {
    return this.#operand(value, false).double;
  }

  ofSlot(value: Value): Pair {
    const access = value as Operation;
    this.#plan.fired("paired slot");
    const owner = access.primitive.pairOwner!([this.#quickly(access.operands[0]!)], this.guards);
    return this.#plan.slotOf(access)!.read(owner, this.guards);
  }

  /** Integers have rules of their own, so one operand of each operation must prove to be a float. */
  #withAFloat(values: readonly Value[]): Value[] {
    const isProved = values.some((value) => this.#isFloat(value));
    const chosen = isProved
      ? -1
      : values.findLastIndex((one) => this.#plan.likely.likenessOf(one) === "float");
    const operands = values.map((value, index) => this.#operand(value, index === chosen));
    if (!isProved && chosen < 0) this.guards.require(either, ...operands.flatMap(({ proof }) => proof ?? []));
    return operands.map(({ double }) => double);
  }

  /** Whether it is one wherever its double is not NaN. */
  #isFloat(value: Value): boolean {
    const { likely, boxing, pairOf, slotOf } = this.#plan;
    if (value.kind === "constant") return typeof value.value === "number" && !Number.isInteger(value.value);
    const pair = pairOf(value) ?? slotOf(value);
    return pair ? pair.likeness === "float" : isFormula(value, likely) || isBox(value, boxing);
  }

  #operand(value: Value, mustBeFloat: boolean): Operand {
    const { likely, boxing, pairOf, slotOf } = this.#plan;
    const { apply, require } = this.guards;
    if (isFormula(value, likely)) return { double: this.ofFormula(value) };
    if (isBox(value, boxing)) return { double: this.#quickly(value.operands[0]!) };
    if (value.kind === "constant" && typeof value.value === "number") return { double: value };
    const held = pairOf(value);
    const pair = held ? readPair(held) : slotOf(value) && this.ofSlot(value);
    if (pair) {
      const proof = apply(not, apply(isDefined, pair.other));
      if (mustBeFloat) require(either, proof);
      return { double: pair.double, proof };
    }
    const number = this.#quickly(value);
    require(isNumber, number);
    if (mustBeFloat) return { double: apply(boxing.ofFloat, number) };
    return { double: apply(boxing.ofNumber, number), proof: apply(not, apply(boxing.isInteger, number)) };
  }

  /** A quiet value by its quick paths alone. */
  #quickly(value: Value): Value {
    const pair = this.#plan.pairOf(value);
    if (pair) return joined(readPair(pair), this.#plan.boxing, this.#span);
    if (value.kind !== "operation") return value;
    const operands = value.operands.map((operand) => this.#quickly(operand));
    return value.primitive.quick?.(operands, this.guards) ?? { ...value, operands };
  }
}
