// Writes the doubles of quiet values, and collects the tests under which they are right.
import * as t from "@babel/types";
import { add, isNonZero, multiply, subtract } from "../../core/doubles.ts";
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
  /** As the language holds it, if that differs. It is zero only where the double is. */
  readonly number?: Value;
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
    if (!isConversion(formula)) return this.#arithmetic(formula, false);
    const [operand] = formula.operands as [Value];
    const double = this.ofNumber(operand);
    return this.#plan.slotOf(operand) ? this.guards.apply(asDouble, double) : double;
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

  /**
   * Integers have rules of their own, so one operand must prove to be a float. Not so for a sum or product that then
   * `meetsFloat`: that of two integers is rounded just as their doubles' is, though it is never -0.
   */
  #arithmetic({ primitive: { onDoubles }, operands: values }: Formula, meetsFloat: boolean): Value {
    const { likely } = this.#plan;
    const { apply, require } = this.guards;
    const floats = values.filter((value) => this.#isFloat(value));
    const prover =
      floats.find((value) => !isFormula(value, likely)) ??
      floats.at(-1) ??
      values.findLast((value) => likely.likenessOf(value) === "float");
    const operands = values.map((value): Operand =>
      isFormula(value, likely) && value !== prover
        ? { double: this.#arithmetic(value, true) }
        : this.#operand(value, value === prover && floats.length === 0),
    );
    if (!prover && !(meetsFloat && [add, subtract].includes(onDoubles))) {
      const held = operands.map(({ double, number = double }) => number);
      const isNonZeroProduct =
        meetsFloat && onDoubles === multiply ? [apply(isNonZero, apply(multiply, ...held))] : [];
      require(either, ...isNonZeroProduct, ...operands.flatMap(({ proof }) => proof ?? []));
    }
    return apply(onDoubles, ...operands.map(({ double }) => double));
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
    return {
      double: apply(boxing.ofNumber, number),
      number,
      proof: apply(not, apply(boxing.isInteger, number)),
    };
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
