// Gives each formula, and each access to a paired slot, a statement of its own. Only a comparison stays in its place.
import { temporary } from "../../core/build.ts";
import { Effect } from "../../core/primitive.ts";
import { assign, evaluate, read } from "../../flat/build.ts";
import type { Block, Operation, Value } from "../../flat/ir.ts";
import { forEachStatement, someValue } from "../../flat/traverse.ts";
import { nounFor, Steps, type Computing } from "../quick/steps.ts";
import { isBox, isComparison, isFormula, isQuiet } from "./formulas.ts";
import type { Setting } from "./plan.ts";

export function isolate(statement: Computing, setting: Setting): Block | undefined {
  const { likely, globals, ready, slotOf } = setting;
  const { kind, span } = statement;
  const store = kind === "evaluate" && storesFormula(statement.value, setting) && statement.value;
  const isWanted = (value: Value): boolean => value === store || !!slotOf(value) || isFormula(value, likely);
  if (!someValue(statement.value, isWanted)) return undefined;

  function replace(value: Value, steps: Steps): Value | undefined {
    if (value.kind !== "operation" || !isWanted(value)) return undefined;
    const isWhole = value === statement.value;
    const isDiscarded = isWhole && kind === "evaluate";
    const prepared = withNamedOperands(value, isDiscarded, steps, setting);
    // What made it look like a float may have been a store, which has now given way to its operand.
    if (value !== store && !isWanted(prepared)) return prepared;
    ready.add(prepared);
    if (storesFormula(prepared, setting)) ready.add(prepared.operands.at(-1)!);
    if (prepared.primitive.effect === Effect.writes) {
      if (isDiscarded) return prepared;
      steps.block.push(evaluate(prepared, span));
      return prepared.operands.at(-1);
    }
    const hasHome = isWhole && (kind === "assign" ? !globals.has(statement.variable) : kind === "return");
    if (hasHome || isComparison(prepared)) return prepared;
    const variable = temporary(nounFor(value));
    steps.block.push(assign(variable, prepared, span));
    return read(variable);
  }

  const steps = new Steps(replace, span);
  const value = steps.rewrite(statement.value);
  const isSpent = kind === "evaluate" && value.kind === "variable";
  const block = isSpent ? steps.block : [...steps.block, { ...statement, value }];
  forEachStatement(block, likely.follow);
  return block;
}

function storesFormula(value: Value, { likely, boxing }: Setting): boolean {
  if (value.kind !== "operation" || value.primitive.effect !== Effect.writes || value.primitive.control)
    return false;
  const given = value.operands.at(-1);
  return !!given && isFormula(given, likely) && isQuiet(given, likely, boxing);
}

/** What cannot be computed twice goes first, in a variable. */
function withNamedOperands(
  value: Operation,
  isDiscarded: boolean,
  steps: Steps,
  setting: Setting,
): Operation {
  const { likely, boxing, slotOf } = setting;
  const { operands, primitive } = value;
  function mayStay(operand: Value, index: number): boolean {
    if (isComparison(value))
      return !!slotOf(operand) && (operand as Operation).operands[0]!.kind === "variable";
    if (primitive.effect !== Effect.writes) return isQuiet(operand, likely, boxing);
    return isDiscarded && index === operands.length - 1 && storesFormula(value, setting);
  }
  function name(operand: Value): Value {
    const start = steps.block.length;
    const named = isBox(operand, boxing)
      ? { ...operand, operands: [steps.evaluate(operand.operands[0]!)] }
      : steps.evaluate(operand);
    forEachStatement(steps.block.slice(start), likely.follow);
    return named;
  }
  const last = operands.findLastIndex((operand, index) => !mayStay(operand, index));
  return { ...value, operands: operands.map((operand, index) => (index <= last ? name(operand) : operand)) };
}
