// Computes a formula that is probably of floats in plain doubles, with one test at its end:
//   const double = typeof x === "number" && typeof y === "number" ? $unscaled(x) * $floatOrNaN(y) + 1 : 0 / 0;
//   result = Math.abs(double) < 1e150 ? $moderateFloat(double) : area$general(x, y);
// Anything unexpected gives NaN, and then the formula as it was written gives the result or the error. That is in a
// procedure of its own, so that this one stays small enough for V8 to inline.
import { temporary } from "../../core/build.ts";
import { divide } from "../../core/doubles.ts";
import type { Boxing, Variable } from "../../core/ir.ts";
import { Effect, resultOf, type Primitive } from "../../core/primitive.ts";
import { isNumber } from "../../core/primitives.ts";
import { ANY, BOOLEAN, isWithin, NUMBER, type Type } from "../../core/types.ts";
import {
  allOf,
  assign,
  branch,
  choice,
  constant,
  hiddenCall,
  operation,
  read,
  returning,
} from "../../flat/build.ts";
import type { Block, FlatProgram, Operation, Procedure, Value } from "../../flat/ir.ts";
import { forEachStatement, someValue, variablesIn } from "../../flat/traverse.ts";
import { optimisation, type Fired } from "../pass.ts";
import { guardsAt, type Guards } from "./guards.ts";
import { findLikelyFloats } from "./likely-floats.ts";
import { nounFor, rewriteRepeated, Steps, type Computing } from "./steps.ts";

const REWRITES = ["formula", "comparison", "kept double"] as const;

/** Operands are written out again in the tests of those around them, so only so many levels are taken at once. */
const DEEPEST_FORMULA = 8;

export const addFloatPaths = optimisation("float-paths", REWRITES, (program: FlatProgram, { fired }) => {
  if (!program.boxing) return program;
  const writer = new FloatPaths(program, program.boxing, fired);
  rewriteRepeated(program, (statement, within) => writer.rewrite(statement, within));
  return { ...program, procedures: [...program.procedures, ...writer.generals] };
});

type Formula = Operation & { readonly primitive: { readonly onDoubles: Primitive } };

class FloatPaths {
  readonly generals: Procedure[] = [];
  readonly #globals: ReadonlySet<Variable>;
  readonly #boxing: Boxing;
  readonly #fired: Fired<(typeof REWRITES)[number]>;
  readonly #isLikelyFloat: (value: Value) => boolean;
  readonly #assignments = new Map<Variable, number>();
  /** For a variable that only one formula assigns: that formula's double. */
  readonly #doubles = new Map<Variable, Variable>();
  /** The variables that this pass has made for probable floats. */
  readonly #parts = new Set<Variable>();

  constructor(program: FlatProgram, boxing: Boxing, fired: Fired<(typeof REWRITES)[number]>) {
    this.#globals = program.globals;
    this.#boxing = boxing;
    this.#fired = fired;
    const isLikelyFloat = findLikelyFloats(program, boxing.type);
    const isPart = (value: Value): boolean => value.kind === "variable" && this.#parts.has(value.variable);
    this.#isLikelyFloat = (value) => isPart(value) || isLikelyFloat(value);
    const count = (variable: Variable): unknown =>
      this.#assignments.set(variable, (this.#assignments.get(variable) ?? 0) + 1);
    for (const { parameters, body } of program.procedures) {
      parameters.forEach(count);
      forEachStatement(body, (statement) => statement.kind === "assign" && count(statement.variable));
    }
  }

  rewrite(statement: Computing, within: Procedure): Block | undefined {
    if (!someValue(statement.value, (value) => this.#isFormula(value))) return undefined;
    const isKept =
      statement.kind === "assign" &&
      this.#assignments.get(statement.variable) === 1 &&
      !this.#globals.has(statement.variable);
    const steps = new Steps((value, inner) => {
      if (!this.#isFormula(value)) return undefined;
      // A conversion gains only by taking a formula's double.
      if (isWithin(typeOf(value), NUMBER) && !this.#hasDouble(value.operands[0]!)) return undefined;
      const target = isKept && value === statement.value ? statement.variable : temporary(nounFor(value));
      return this.#replace(value, target, inner, within);
    }, statement.span);
    const value = steps.rewrite(statement.value);
    const isDone = isKept && value.kind === "variable" && value.variable === statement.variable;
    return isDone ? steps.block : [...steps.block, { ...statement, value }];
  }

  #isFormula(value: Value): value is Formula {
    return (
      value.kind === "operation" && !!value.primitive.onDoubles && value.operands.some(this.#isLikelyFloat)
    );
  }

  #hasDouble(value: Value): boolean {
    return value.kind === "variable" ? this.#doubles.has(value.variable) : this.#isFormula(value);
  }

  #isBox(value: Value): value is Operation & { readonly primitive: Boxing["box"] } {
    return value.kind === "operation" && value.primitive === this.#boxing.box;
  }

  /** Whether it can be computed with tests in place of errors, and so in any order and twice. */
  #isQuiet(value: Value, depth: number): boolean {
    if (value.kind !== "operation") return value.kind === "variable" || value.kind === "constant";
    const { effect, quick } = value.primitive;
    if (depth > DEEPEST_FORMULA || effect === Effect.writes) return false;
    const isFormula = this.#isFormula(value);
    if (isFormula ? !isWithin(this.#boxing.type, typeOf(value)) : effect === Effect.fails && !quick)
      return false;
    // Only a formula can take another's double.
    return value.operands.every(
      (one) => this.#isQuiet(one, depth + 1) && (isFormula || !this.#isFormula(one)),
    );
  }

  #replace(original: Formula, target: Variable, steps: Steps, within: Procedure): Value {
    const { span } = original;
    if (isWithin(typeOf(original), BOOLEAN)) return this.#comparison(original, steps);
    const lastLoud = original.operands.findLastIndex((operand) => !this.#isQuiet(operand, 1));
    const operands = original.operands.map((one, index) =>
      index <= lastLoud ? this.#evaluate(one, steps) : one,
    );
    const formula = { ...original, operands };

    this.#fired("formula");
    const guards = guardsAt(span);
    const quick = this.#formula(formula, guards);
    const double = temporary(`${target.name}Double`);
    // V8 would take the name `NaN`, in code that has never run, for any value at all.
    const notANumber = operation(divide, [constant(0), constant(0)], span);
    const { isModerate, boxModerate } = this.#boxing;
    const givesDouble = isWithin(typeOf(formula), NUMBER);
    steps.block.push(
      assign(
        double,
        guards.tests.length === 0 ? quick : choice(allOf(guards.tests), quick, notANumber),
        span,
      ),
      branch(
        operation(isModerate, [read(double)], span),
        [assign(target, givesDouble ? read(double) : operation(boxModerate, [read(double)], span), span)],
        [assign(target, this.#general(formula, within), span)],
        span,
      ),
    );
    if (!givesDouble) this.#doubles.set(target, double);
    return read(target);
  }

  #evaluate(value: Value, steps: Steps): Value {
    if (this.#isBox(value)) return { ...value, operands: [steps.evaluate(value.operands[0]!)] };
    const isLikelyFloat = this.#isLikelyFloat(value);
    const result = steps.evaluate(value);
    if (isLikelyFloat && result.kind === "variable") this.#parts.add(result.variable);
    return result;
  }

  /** Numbers of any kind compare as their doubles do, so this is just another quick path. */
  #comparison({ primitive, operands, span }: Formula, steps: Steps): Value {
    this.#fired("comparison");
    const named = operands.map((operand) => this.#evaluate(operand, steps));
    const guards = guardsAt(span);
    const doubles = named.map((operand) =>
      this.#isBox(operand) ? operand.operands[0]! : this.#number(operand, this.#boxing.ofNumber, guards),
    );
    const general = operation({ ...primitive, quick: undefined }, named, span);
    return choice(allOf(guards.tests), operation(primitive.onDoubles, doubles, span), general);
  }

  /** Integers have rules of their own, so one operand of each operation must prove to be a float. */
  #formula(formula: Formula, guards: Guards): Value {
    const isConversion = isWithin(typeOf(formula), NUMBER);
    const operands = formula.operands.slice(0, isConversion ? 1 : undefined);
    const floats = operands.map((operand) => this.#float(operand, guards));
    const needsProof = !isConversion && floats.every((float) => !float);
    const proof = needsProof ? operands.findLastIndex(this.#isLikelyFloat) : -1;
    const { ofFloat, ofNumber } = this.#boxing;
    const doubles = operands.map(
      (operand, index) =>
        floats[index] ?? this.#number(operand, index === proof ? ofFloat : ofNumber, guards),
    );
    return guards.apply(formula.primitive.onDoubles, ...doubles);
  }

  /** The double of a value that is a float wherever the tests hold and that double is not NaN. */
  #float(value: Value, guards: Guards): Value | undefined {
    if (this.#isFormula(value)) return this.#formula(value, guards);
    if (this.#isBox(value)) return quickly(value.operands[0]!, guards);
    if (value.kind === "constant")
      return typeof value.value === "number" && value.value % 1 ? value : undefined;
    const double = value.kind === "variable" && this.#doubles.get(value.variable);
    if (double) this.#fired("kept double");
    return double ? read(double) : undefined;
  }

  #number(value: Value, convert: Primitive, guards: Guards): Value {
    if (value.kind === "constant" && typeof value.value === "number") return value;
    const number = quickly(value, guards);
    guards.require(isNumber, number);
    return guards.apply(convert, number);
  }

  #general(formula: Formula, origin: Procedure): Value {
    const { span } = formula;
    if (formula.operands.every((operand) => !("operands" in operand))) return formula;
    const body = [returning(formula, span)];
    const parameters = [...variablesIn(body)].filter((variable) => !this.#globals.has(variable));
    const procedure: Procedure = { name: "general", span, parameters, body, origin };
    this.generals.push(procedure);
    return hiddenCall(procedure, parameters.map(read), span);
  }
}

function typeOf({ primitive, operands }: Operation): Type {
  return resultOf(
    primitive,
    operands.map(() => ANY),
  );
}

/** A quiet value by its quick paths alone. */
function quickly(value: Value, guards: Guards): Value {
  if (value.kind !== "operation") return value;
  const operands = value.operands.map((operand) => quickly(operand, guards));
  return value.primitive.quick?.(operands, guards) ?? { ...value, operands };
}
