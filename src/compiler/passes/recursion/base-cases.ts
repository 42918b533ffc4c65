// Most calls of a branching recursion return at once, so the caller tests for those cases itself and skips the call.
// Only what cannot fail is copied. Anything else still makes the call, so errors keep their chains.
import { INT32_SHAPE } from "../../core/integers.ts";
import type { Shape, Variable } from "../../core/ir.ts";
import { isWithin, NEVER, SMALL, union } from "../../core/types.ts";
import { allOf, choice, operation } from "../../flat/build.ts";
import type { Call, FlatProgram, Procedure, Value } from "../../flat/ir.ts";
import {
  forEachStatement,
  isRemovable,
  mapValue,
  mapValues,
  reads,
  sizeOf,
  someValue,
} from "../../flat/traverse.ts";
import { Facts } from "../types/facts.ts";
import { settledWorld } from "../types/settled.ts";
import { ValueTyper } from "../types/values.ts";
import { openingOf } from "./calls.ts";
import { optimisation } from "../pass.ts";

interface BaseCase {
  readonly test: Value;
  readonly result: Value;
}

/** The most statements and values to copy to each call. */
const LARGEST_COPIED = 60;

export const inlineBaseCases = optimisation("base-cases", ["call"], (program: FlatProgram, { fired }) => {
  const { globals } = program;
  const typer = new ValueTyper(settledWorld(program));
  // Arithmetic on 32-bit integers cannot overflow, and so cannot fail.
  const shapes = program.shapes.map((shape) => (isWithin(shape.type, SMALL) ? INT32_SHAPE : shape));

  for (const procedure of program.procedures.filter(({ recursesWith }) => recursesWith)) {
    const facts = typesOfTemporaries(procedure, globals, typer);
    procedure.body = mapValues(procedure.body, (value) => {
      if (value.kind !== "call" || !procedure.recursesWith!.has(value.procedure)) return value;
      const wanted = forOperands(baseCasesOf(value.procedure, globals), value);
      const cases = shapes
        .map((shape) => safeCases(wanted, shape, value, typer, facts))
        .reduce((best, safe) => (safe.length > best.length ? safe : best), []);
      if (cases.length > 0) fired("call");
      return cases.reduceRight(
        (otherwise: Value, { test, result }) => choice(test, result, otherwise),
        value,
      );
    });
  }
  return program;
});

/** The tests that a procedure opens with, for as long as each just returns. */
function baseCasesOf(procedure: Procedure, globals: ReadonlySet<Variable>): BaseCase[] {
  const opening = openingOf(procedure);
  const constants = new Map<Variable, Value>();
  const cases: BaseCase[] = [];
  for (const [index, statement] of opening.entries()) {
    if (
      statement.kind === "assign" &&
      statement.value.kind === "constant" &&
      !globals.has(statement.variable)
    ) {
      constants.set(statement.variable, statement.value);
      continue;
    }
    if (statement.kind !== "if" || statement.alternative.length > 0) break;
    const [exit] = statement.consequent;
    if (exit?.kind !== "return" || sizeOf(opening.slice(0, index + 1)) > LARGEST_COPIED) break;
    cases.push(substitute({ test: statement.value, result: exit.value }, constants));
  }
  return cases;
}

function substitute({ test, result }: BaseCase, values: ReadonlyMap<Variable, Value>): BaseCase {
  const replace = (value: Value): Value => (value.kind === "variable" && values.get(value.variable)) || value;
  return { test: mapValue(test, replace), result: mapValue(result, replace) };
}

/** Leaves off the last cases if they test only what the call passes on unchanged, which the caller got past. */
function forOperands(cases: readonly BaseCase[], { procedure: { parameters }, operands }: Call): BaseCase[] {
  const changed = parameters.filter((parameter, index) => {
    const operand = operands[index]!;
    return operand.kind !== "variable" || operand.variable !== parameter;
  });
  const count = cases.findLastIndex(({ test }) => changed.some((parameter) => reads(test, parameter))) + 1;
  const values = new Map(parameters.map((parameter, index) => [parameter, operands[index]!]));
  return cases.slice(0, count).map((one) => substitute(one, values));
}

/** The first cases that cannot fail once the variables that could make them are tested to have `shape`. */
function safeCases(
  cases: readonly BaseCase[],
  shape: Shape,
  { span }: Call,
  typer: ValueTyper,
  facts: Facts,
): BaseCase[] {
  const safe: BaseCase[] = [];
  // A case is right only if the tests before it are false, so it needs their guards too.
  const guards = new Map<Variable, Value>();
  const guard = (value: Value): void =>
    void (value.kind === "variable" && guards.set(value.variable, operation(shape.test, [value], span)));
  for (const { test, result } of cases) {
    for (const part of [test, result])
      if (!isRemovable(typer.value(part, facts.copy()).value)) someValue(part, guard);
    const { value: guarded, whenTrue } = typer.test(allOf([...guards.values(), test]), facts.copy());
    const answer = whenTrue && typer.value(result, whenTrue).value;
    if (!isRemovable(guarded) || (answer && !isRemovable(answer))) break;
    if (answer) safe.push({ test: guarded, result: answer });
  }
  return safe;
}

/** What their own values tell of the temporaries, which spares the operands among them some guards. */
function typesOfTemporaries(
  { body, parameters }: Procedure,
  globals: ReadonlySet<Variable>,
  typer: ValueTyper,
): Facts {
  const facts = new Facts();
  forEachStatement(body, (statement) => {
    if (statement.kind !== "assign") return;
    const { variable, value } = statement;
    if (variable.temporary && !parameters.includes(variable) && !globals.has(variable))
      facts.set(variable, union(facts.get(variable) ?? NEVER, typer.value(value, new Facts()).type));
  });
  return facts;
}
