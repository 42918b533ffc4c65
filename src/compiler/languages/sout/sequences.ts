// A sequence ends at its first item that gives a value.
import { assign, branch, constant, operation, read, sequence } from "../../core/build.ts";
import type { Expression, Variable } from "../../core/ir.ts";
import { helper } from "../../core/primitive.ts";
import { isNull } from "../../core/primitives.ts";
import type { Span } from "../../source/source.ts";
import type { Item } from "./syntax.ts";

const warnOfSkipped = helper("warnOfSkipped");
const warnOfSkippedWith = helper("warnOfSkippedWith");

export interface Step {
  readonly item: Item;
  readonly code: Expression;
  /** A top-level definition runs even if the program has ended: it is exported, and calls to it stay direct. */
  readonly isUnconditional: boolean;
}

/** Whether an item's code is only an effect, whose JavaScript value means nothing. */
export function isStatement({ kind }: Item): boolean {
  return kind === "var" || kind === "put" || kind === "def" || kind === "sout";
}

/** What an item that ends its sequence early was likely meant to do. */
function adviceOn(item: Item, sequence: Span): string | undefined {
  if (item.kind === "if" && !item.alternative)
    return "If that is meant, put those items in the `if`'s other branch.";
  const isHead = /^\(\s*$/.test(
    sequence.source.text.slice(sequence.start, Math.min(item.span.start, sequence.start + 80)),
  );
  if (item.kind === "literal" && isHead)
    return "Round brackets make a sequence. A list is written in square ones: `[1 2 3]`.";
  if (item.kind !== "call") return undefined;
  const [first] = item.operands;
  if (item.head.text === "=" && first?.kind === "name")
    return `\`=\` compares. To store, write \`(put ${first.text} ...)\`.`;
  return isHead
    ? "Brackets that start with a bracket are a sequence, not a call. To call the result, name it first: `(var g (f 1)) (g 2)`."
    : undefined;
}

/** The code stays flat however many items may end it: each runs only while `outcome` is still no value. */
export function joinSteps(
  steps: readonly Step[],
  newVariable: (name: string) => Variable,
  span: Span,
): Expression {
  const nothing = constant(null, span);
  const joined: Expression[] = [];
  let group: Expression[] = [];
  let outcome: Variable | undefined;
  const isGoingOn = (variable: Variable, span: Span): Expression =>
    operation(isNull, [read(variable, span)], span);

  function endGroup(otherwise = nothing): void {
    const [body, bodySpan] = [sequence(group, span), group[0]?.span];
    if (bodySpan)
      joined.push(outcome ? branch(isGoingOn(outcome, bodySpan), body, otherwise, bodySpan) : body);
    group = [];
  }

  for (const step of steps) {
    const { item, code } = step;
    if (step.isUnconditional) {
      endGroup();
      joined.push(code);
    } else if (isStatement(item) || step === steps.at(-1)) group.push(code);
    else {
      const variable = outcome ?? newVariable("outcome");
      const hint = adviceOn(item, span);
      const warning = hint
        ? operation(warnOfSkippedWith, [constant(hint, item.span)], item.span)
        : operation(warnOfSkipped, [], item.span);
      group.push(
        assign(variable, code, item.span),
        branch(isGoingOn(variable, item.span), nothing, warning, item.span),
      );
      endGroup();
      outcome = variable;
    }
  }
  const last = steps.at(-1)?.item;
  if (!last || isStatement(last)) group.push(nothing);
  endGroup(outcome && read(outcome, span));
  return sequence(joined, span);
}
