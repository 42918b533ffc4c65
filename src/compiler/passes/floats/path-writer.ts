// Rewrites one procedure to work on pairs. Wherever a double is NaN, the code as it was written takes over. That is
// in a procedure of its own, so that this one stays small enough for V8 to inline.
import { temporary } from "../../core/build.ts";
import type { Variable } from "../../core/ir.ts";
import { withTraits } from "../../core/primitive.ts";
import {
  allOf,
  assign,
  branch,
  constant,
  evaluate,
  hiddenCall,
  operation,
  read,
  returning,
} from "../../flat/build.ts";
import type { Block, Operation, Procedure, Statement, Value } from "../../flat/ir.ts";
import { mapStatements, mapValue, someValue, variablesIn } from "../../flat/traverse.ts";
import type { Span } from "../../source/source.ts";
import { nounFor } from "../quick/steps.ts";
import { Doubles } from "./doubles.ts";
import { isBox, isComparison, isConversion, isFormula, type Formula } from "./formulas.ts";
import {
  asDouble,
  assignPair,
  fits,
  isANumber,
  isNotANumber,
  joined,
  notANumber,
  pairFor,
  readPair,
  split,
  type Pair,
  type Parts,
} from "./pairs.ts";
import type { Plan } from "./plan.ts";

const NO_OTHER = constant(undefined);

export class PathWriter {
  readonly #procedure: Procedure;
  readonly #plan: Plan;
  readonly #generals: Procedure[] = [];

  constructor(procedure: Procedure, plan: Plan) {
    this.#procedure = procedure;
    this.#plan = plan;
  }

  /** Gives the procedures that it adds. */
  write(): Procedure[] {
    const { parameters, body, span } = this.#procedure;
    const entrance = parameters.map(read).flatMap((given) => {
      const pair = this.#plan.pairOf(given);
      return pair ? split(pair, given, this.#plan.boxing, span) : [];
    });
    this.#procedure.body = [...entrance, ...mapStatements(body, (statement) => this.#statement(statement))];
    return this.#generals;
  }

  #statement(statement: Statement): Statement | Block {
    if (!("value" in statement)) return statement;
    const { value, span } = statement;
    const pair = statement.kind === "assign" && this.#plan.pairOf(read(statement.variable));
    if (pair) return this.#intoPair(pair, value, span);
    if (!this.#isIsolated(value)) return { ...statement, value: this.#whole(value, span) };
    const { likely, slotOf } = this.#plan;
    if (statement.kind === "assign" && isFormula(value, likely) && isConversion(value))
      return this.#intoDouble(statement.variable, value, span);
    if (statement.kind === "evaluate" && slotOf(value)) return this.#intoSlot(value, span);
    const general = { ...statement, value: this.#general(value) };
    if (statement.kind !== "evaluate")
      return this.#eitherWay(value, (result) => ({ ...statement, value: result }), general, span);
    const { operands } = this.#whole(value, span) as Operation;
    const store = (result: Value): Statement =>
      evaluate({ ...value, operands: operands.with(-1, result) }, span);
    return this.#eitherWay(value.operands.at(-1) as Operation, store, general, span);
  }

  #isIsolated(value: Value): value is Operation {
    return value.kind === "operation" && this.#plan.ready.has(value) && !isComparison(value);
  }

  /** A value of the language, with its pairs joined. */
  #whole(value: Value, span: Span): Value {
    const { pairOf, ready, boxing } = this.#plan;
    const pair = pairOf(value);
    if (pair) return joined(readPair(pair), boxing, span);
    if (!("operands" in value)) return value;
    const whole = { ...value, operands: value.operands.map((operand) => this.#whole(operand, span)) };
    const isQuick = value.kind === "operation" && ready.has(value) && isComparison(value);
    return isQuick ? this.#comparison(value as Formula, whole as Operation) : whole;
  }

  /** The pair that a formula gives or a slot holds, unless its double is NaN. */
  #attempt(value: Operation, span: Span): Parts {
    const doubles = new Doubles(this.#plan, value);
    if (isFormula(value, this.#plan.likely)) {
      this.#plan.fired("formula");
      return { double: doubles.guarded(doubles.ofFormula(value), notANumber(span)), other: NO_OTHER };
    }
    const { double, other, likeness } = doubles.ofSlot(value);
    return {
      double: doubles.guarded(operation(asDouble, [double], span), notANumber(span)),
      other: likeness === "mixed" ? doubles.guarded(other, NO_OTHER) : other,
    };
  }

  /** The parts of a paired variable, a number that is written out, or a float that is about to be boxed. */
  #partsAtHand(value: Value, target: Pick<Pair, "likeness">, span: Span): Parts | undefined {
    if (isBox(value, this.#plan.boxing))
      return { double: this.#whole(value.operands[0]!, span), other: NO_OTHER };
    if (value.kind === "constant" && typeof value.value === "number") {
      if (!Number.isInteger(value.value)) return { double: value, other: NO_OTHER };
      return target.likeness === "mixed" ? { double: value, other: value } : undefined;
    }
    const pair = this.#plan.pairOf(value);
    return pair && fits(pair, target) ? readPair(pair) : undefined;
  }

  #intoPair(target: Pair<Variable>, value: Value, span: Span): Block {
    const { boxing, pairOf, slotOf, fired } = this.#plan;
    fired("paired variable");
    if (value.kind === "choice") {
      const [test, ...sides] = value.operands;
      const [first, second] = sides.map((side) => this.#intoPair(target, side, span));
      return [branch(this.#whole(test!, span), first!, second!, span)];
    }
    const parts = this.#partsAtHand(value, target, span);
    if (parts) return assignPair(target, parts, span);
    if (!this.#isIsolated(value) || !fits(slotOf(value), target))
      return split(target, this.#whole(value, span), boxing, span);
    // The general code may need the old value.
    const isUsed = someValue(value, (one) => pairOf(one) === target);
    const next = isUsed ? pairFor(temporary("next"), target.likeness) : target;
    const failed = operation(isNotANumber, [read(next.double)], span);
    return [
      ...assignPair(next, this.#attempt(value, span), span),
      branch(failed, split(next, this.#general(value), boxing, span), [], span),
      ...(isUsed ? assignPair(target, readPair(next), span) : []),
    ];
  }

  /** Ends one way with the double and another way in general, since V8 would box a double where the two ways met. */
  #eitherWay(value: Operation, use: (result: Value) => Statement, general: Statement, span: Span): Block {
    const { boxing } = this.#plan;
    const { double: attempt, other } = this.#attempt(value, span);
    const variable = temporary(`${nounFor(value)}Double`);
    const double = read(variable);
    const boxed =
      other === NO_OTHER
        ? operation(boxing.boxModerate, [double], span)
        : joined({ double, other }, boxing, span);
    const test = operation(boxing.isModerate, [double], span);
    return [assign(variable, attempt, span), branch(test, [use(boxed)], [general], span)];
  }

  /** Of a formula that gives a plain double. */
  #intoDouble(target: Variable, value: Operation, span: Span): Block {
    const isUsed = someValue(value, (one) => one.kind === "variable" && one.variable === target);
    const next = isUsed ? temporary("next") : target;
    const general = [
      assign(next, this.#general(value), span),
      assign(next, operation(asDouble, [read(next)], span), span),
    ];
    return [
      assign(next, this.#attempt(value, span).double, span),
      branch(operation(isNotANumber, [read(next)], span), general, [], span),
      ...(isUsed ? [assign(target, read(next), span)] : []),
    ];
  }

  #intoSlot(write: Operation, span: Span): Block {
    const { likely, slotOf, guardsFor } = this.#plan;
    const [slot, given] = [slotOf(write)!, write.operands.at(-1)!];
    const own = pairFor(temporary(write.primitive.slot!), slot.likeness);
    const atHand = this.#partsAtHand(given, slot, span);
    // Where no integer is expected, one piece of general code serves the formula and the store.
    const isJoint = isFormula(given, likely) && likely.likenessOf(given) === "float";
    const parts = atHand ?? (isJoint ? { double: read(own.double), other: NO_OTHER } : readPair(own));
    const first = isJoint
      ? [assign(own.double, this.#attempt(given, span).double, span)]
      : atHand
        ? []
        : this.#intoPair(own, given, span);

    const guards = guardsFor(write);
    // A mixed slot keeps all of any pair.
    if (isJoint || slot.likeness === "float") guards.require(isANumber, parts.double);
    const owner = write.primitive.pairOwner!([this.#whole(write.operands[0]!, span)], guards);
    const stores = slot.stores(owner, parts, guards).map((store) => evaluate(store, span));
    if (guards.tests.length === 0) return [...first, ...stores];
    const stored = isJoint ? given : joined(parts, this.#plan.boxing, span);
    const general = this.#general({ ...write, operands: write.operands.with(-1, stored) });
    return [...first, branch(allOf(guards.tests), stores, [evaluate(general, span)], span)];
  }

  /** Numbers of any kind compare as their doubles do, so this is just another quick path. */
  #comparison(formula: Formula, whole: Operation): Value {
    const { primitive, operands, span } = formula;
    const { pairOf, slotOf, fired } = this.#plan;
    fired("comparison");
    const doubles = new Doubles(this.#plan, formula);
    const compared = operands.map((operand) => {
      const double = doubles.ofNumber(operand);
      if (pairOf(operand)) doubles.guards.require(isANumber, double);
      if (slotOf(operand)) doubles.guards.require(isANumber, operation(asDouble, [double], span));
      return double;
    });
    return doubles.guarded(operation(primitive.onDoubles, compared, span), withoutQuickPath(whole));
  }

  #general(value: Operation): Value {
    const { likely, slotOf } = this.#plan;
    const { span } = value;
    const whole = this.#whole(value, span) as Operation;
    // Where only floats are expected it is never likely to run, so it is kept short.
    const isMixed = someValue(value, (one) => likely.likenessOf(one) === "mixed");
    const written = mapValue(whole, (one) =>
      isMixed ? (slotOf(one)?.favouringIntegers(one as Operation) ?? one) : withoutQuickPath(one),
    );
    if (whole.operands.every((operand) => !("operands" in operand))) return written;
    const body = [returning(written, span)];
    const parameters = [...variablesIn(body)].filter((variable) => !this.#plan.globals.has(variable));
    const procedure: Procedure = { name: "general", span, parameters, body, origin: this.#procedure };
    this.#generals.push(procedure);
    return hiddenCall(procedure, parameters.map(read), span);
  }
}

function withoutQuickPath(value: Value): Value {
  return value.kind === "operation"
    ? operation(withTraits(value.primitive, { quick: undefined }), value.operands, value.span)
    : value;
}
