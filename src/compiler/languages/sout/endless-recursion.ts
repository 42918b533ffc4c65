import type { Note } from "../../diagnostics/problem.ts";
import { callsItselfAlways, keepsTestedArguments } from "../../names/notes.ts";
import type { Resolution } from "./resolution.ts";
import { definitionOf } from "./scopes.ts";
import { formsWithin, isLogical, itemsWithin, type Call, type Def, type Item, type Name } from "./syntax.ts";

/** Looking no further keeps the analysis linear. */
const LONGEST_FUNCTION = 2000;

/** A call that passes on, as they are, all the parameters that its function tests. */
export function endlessRecursion(def: Def, resolution: Resolution): Note | undefined {
  if (def.span.end - def.span.start > LONGEST_FUNCTION) return undefined;
  const isSelf = (item: Item): item is Call => {
    const binding =
      item.kind === "call" && item.head.text === def.name.text && resolution.functionOf(item.head);
    return binding ? definitionOf(binding) === def : false;
  };
  const isPlain = (item: Item): boolean =>
    item.kind === "call"
      ? item.head.kind === "operator" ||
        /^(head|tail|cons|empty|length|concat)$/.test(resolution.builtinOf(item.head) ?? "") ||
        isSelf(item)
      : !("name" in item);
  const forms = formsWithin(def.items);
  const calls = forms.filter(isSelf);
  if (calls.length === 0 || !forms.every(isPlain)) return undefined;

  const tests: Item[] = [];
  for (const form of forms) {
    if (form.kind === "if") tests.push(form.test);
    if (form.kind === "call" && isLogical(form)) tests.push(...form.operands.slice(0, -1));
  }
  const tested = itemsWithin(tests)
    .filter((item): item is Name => item.kind === "name" && !resolution.builtinOf(item))
    .map(({ text }) => text);
  const isKept = ({ operands }: Call, name: string): boolean => {
    const operand = operands[def.parameters.findIndex(({ text }) => text === name)];
    return operand?.kind === "name" && operand.text === name;
  };
  const call = calls.find((call) => tested.every((name) => isKept(call, name)));
  if (!call) return undefined;
  if (tests.length === 0) return callsItselfAlways(call.span, def.name.text);
  return tested.length > 0 ? keepsTestedArguments(call.span, def.name.text, tested) : undefined;
}
