// Warns of what is certain to go wrong if it runs.
import type { Problem } from "../../diagnostics/problem.ts";
import { wrongArgumentCount } from "../../names/findings.ts";
import { lineOf, type Span } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { CALLS_BACK, takes, wrongOperandCount } from "./library.ts";
import type { Resolution } from "./resolution.ts";
import { definitionOf, type Binding } from "./scopes.ts";
import { isStatement } from "./sequences.ts";
import { symbolOf } from "./symbols.ts";
import { itemsWithin, partsOf, unwrap, type Call, type Def, type Item } from "./syntax.ts";

/** Adds to `problems` the calls that can only fail. */
export function checkCalls(
  resolution: Resolution,
  items: readonly Item[],
  forms: readonly Item[],
  problems: Map<Item, Problem>,
  { findings, role }: Context,
): void {
  const { warnings } = findings;

  /** For each sound function, why it can give no value, if so. */
  const definitions = new Map<Def | undefined, string | undefined>();
  for (const item of forms) if (item.kind === "def") definitions.set(item, whyNoValue(item));
  const hasIdle = [...definitions.values()].some(Boolean);

  function soundFunctionOf(item: Item): Binding | undefined {
    const binding = resolution.functionOf(item);
    return binding && definitions.has(definitionOf(binding)) ? binding : undefined;
  }

  function checkCount(callee: Item, count: number, span: Span): boolean {
    const builtin = resolution.builtinOf(callee);
    const binding = builtin ? undefined : soundFunctionOf(callee);
    const problem = builtin
      ? !takes(builtin, count) && wrongOperandCount(builtin, count, span)
      : binding &&
        definitionOf(binding)!.parameters.length !== count &&
        wrongArgumentCount(span, symbolOf(binding), count);
    if (problem) warnings.add(problem);
    return !problem;
  }

  function checkCall({ head, operands, span }: Call): void {
    const given = CALLS_BACK.get(head.text);
    if (!checkCount(head, operands.length, span) || !given || !resolution.builtinOf(head)) return;
    const callback = operands[0]!;
    checkCount(callback, given, span);
    if (callback.kind !== "call" || callback.head.kind !== "operator") return;
    const message = `\`${head.text}\` needs a function, but this is a calculation`;
    const hint = `Define one and pass its name: \`(def f {x} (* 2 x))\`, then \`(${head.text} f ...)\`.`;
    problems.set(callback, warnings.add({ span: callback.span, message, hint }));
  }

  function checkValue(operand: Item): void {
    const binding = operand.kind === "call" && resolution.functionOf(operand.head);
    const hint = binding && definitions.get(definitionOf(binding));
    const message = "a value is needed here, but this gives no value";
    if (hint) problems.set(operand, warnings.add({ span: operand.span, message, hint }));
  }

  function checkInfix([first, second, third]: readonly Item[]): void {
    if (second?.kind !== "operator" || !third || isStatement(first!)) return;
    const hint = `Write \`(${second.text} a b)\`. As it stands this is a sequence, which ends at its first value.`;
    warnings.add({
      span: second.span,
      message: `the operator \`${second.text}\` must come first in its brackets`,
      hint,
    });
  }

  if (role !== "entry") checkInfix(items);
  for (const item of forms) {
    if (item.kind === "call") checkCall(item);
    if (item.kind === "sequence" || item.kind === "def") checkInfix(item.items);
    if (hasIdle) for (const operand of operandsOf(item)) checkValue(operand);
  }
}

/** The parts that must give a value. */
function operandsOf(item: Item): readonly Item[] {
  if (item.kind === "list") return item.items;
  if (item.kind === "if") return [item.test];
  return "items" in item ? [] : partsOf(item);
}

function whyNoValue({ name, items }: Def): string | undefined {
  const body = unwrap(items);
  const last = body.at(-1);
  if (!last || !body.every(givesNoValue)) return undefined;
  const line = lineOf(last.span);
  if ("name" in last)
    return `\`${name.text}\` ends in \`${last.kind}\` on line ${line}, which gives no value. To give \`${last.name.text}\`, write it as the last item.`;
  const prints = itemsWithin([last]).some(({ kind }) => kind === "sout");
  return prints
    ? `\`${name.text}\` ends in \`sout\` on line ${line}, which prints and gives no value. To give the value, leave \`sout\` out.`
    : `No item of \`${name.text}\` gives a value.`;
}

function givesNoValue(item: Item): boolean {
  if (item.kind === "if")
    return givesNoValue(item.consequent) && (!item.alternative || givesNoValue(item.alternative));
  return item.kind === "sequence" ? item.items.every(givesNoValue) : isStatement(item);
}
