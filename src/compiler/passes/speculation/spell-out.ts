// Gives each operation an assignment of its own, which may then become a gamble.
import { temporary } from "../../core/build.ts";
import { isDefined, not } from "../../core/primitives.ts";
import { assign, branch, jump, labelled, negation, read } from "../../flat/build.ts";
import type { Block, If, Statement, Value } from "../../flat/ir.ts";
import { hasValue, operandsOf, someValue, withOperands, withValue } from "../../flat/traverse.ts";

export function spellOut(statement: Statement): Block {
  if (!hasValue(statement)) return [statement];
  const { span } = statement;
  const split = statement.kind === "if" && splitTest(statement);
  if (split) return split;
  const steps: Statement[] = [];

  function withPlainOperands(value: Value): Value {
    if (value.kind !== "choice")
      return "operands" in value
        ? withOperands(
            value,
            value.operands.map((one) =>
              isWrapper(value) && !isGamble(one) ? withPlainOperands(one) : plain(one),
            ),
          )
        : value;
    const [test, ...sides] = value.operands as [Value, Value, Value];
    if (!sides.some(mayGamble)) return withOperands(value, [withPlainOperands(test), ...sides]);
    const chosen = temporary("chosen");
    const [first, second] = sides.map((side) => spellOut(assign(chosen, side, span)));
    steps.push(...spellOut(branch(test, first!, second!, span)));
    return read(chosen);
  }

  function plain(value: Value): Value {
    const simpler = withPlainOperands(value);
    if (!("operands" in simpler)) return simpler;
    const variable = temporary("part");
    steps.push(assign(variable, simpler, span));
    return read(variable);
  }

  if (statement.kind === "evaluate") {
    plain(statement.value);
    return steps;
  }
  const value = withPlainOperands(statement.value);
  return [...steps, withValue(statement, value)];
}

/** What a test tells of its operand is lost if the two are parted. */
function isWrapper(value: Value): boolean {
  return (
    value.kind === "operation" &&
    (value.primitive === not || value.primitive === isDefined || !!value.primitive.isTruth)
  );
}

const isGamble = (value: Value): boolean => value.kind === "operation" && !!value.primitive.gamble;
const mayGamble = (value: Value): boolean => someValue(value, isGamble);

/** Turns `a && b` or `a || b` into two branches, so that the steps of `b` can stand between them. */
function splitTest({ value, consequent, alternative, span }: If): Block | undefined {
  if (value.kind === "operation" && value.primitive === not)
    return splitTest({
      kind: "if",
      value: value.operands[0]!,
      consequent: alternative,
      alternative: consequent,
      span,
    });
  const isTruth = value.kind === "operation" && value.primitive.isTruth;
  const compound = isTruth ? value.operands[0]! : value;
  const [test, ifTrue, ifFalse] = operandsOf(compound) as [Value, Value, Value];
  if (compound.kind !== "choice" || ![ifTrue, ifFalse].some(mayGamble)) return undefined;
  const asTest = (side: Value): Value => (isTruth ? withOperands(value, [side]) : side);

  function both(first: Value, second: Value, taken: Block, otherwise: Block): Block {
    const label = { name: "either" };
    const inner = spellOut(
      branch(second, otherwise.length > 0 ? [...taken, jump("break", label, span)] : taken, [], span),
    );
    const outer = spellOut(branch(first, inner, [], span));
    return otherwise.length > 0 ? [labelled(label, [...outer, ...otherwise], span)] : outer;
  }

  if (ifFalse.kind === "constant" && ifFalse.value === false)
    return both(test, asTest(ifTrue), consequent, alternative);
  if (ifTrue.kind === "constant" && ifTrue.value === true)
    return both(negation(test, span), negation(asTest(ifFalse), span), alternative, consequent);
  return undefined;
}
