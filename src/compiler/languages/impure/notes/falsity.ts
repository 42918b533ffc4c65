// Follows a value back to where it comes from, to tell whether it can be `False`.
import type { Attribute, Name, Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import { definitionOf, holderOf, isUpdate, type Usage, type Variable, type Write } from "../usage.ts";
import { COMPARISON, countOf, libraryCallee, LOGICAL, MOST_EXAMINED, words } from "./shapes.ts";

export const GIVES_NUMBER = words(
  "len int float abs sum floor ceil trunc round sqrt isqrt gcd mod floordiv ord find countOf randrange",
);
const GIVES_OTHER = words(
  "str type input readline read strip split list range map filter sorted dict_keys dict_values dict_items",
);

/** Whether a value is never `False`, and may be something other than `True`: so one that is tested in vain. */
export function isNeverFalse(root: Node, usage: Usage, survey: Survey): boolean {
  const followed = new Set<Variable>();
  let [patience, isOnlyTrue] = [MOST_EXAMINED, true];

  function isOther(): true {
    isOnlyTrue = false;
    return true;
  }

  function never(node: Node | undefined): boolean {
    if (--patience < 0) return false;
    switch (node?.kind) {
      case "constant":
        return typeof node.value === "boolean" ? node.value : isOther();
      case "name":
      case "attribute":
        return neverIn(node);
      case "operators":
        if (countOf(LOGICAL, node) + countOf(COMPARISON, node) > 0) return false;
        // Of booleans, `&`, `|` and `^` make a boolean.
        return node.operators.every((operator) => /^[&|^]$/.test(operator))
          ? node.parts.some((part) => part.kind === "integer") && isOther()
          : isOther();
      case "call":
        return neverFrom(node);
      case "assign":
        return node.operator === "=" ? never(node.parts[1]) : isOther();
      case "if":
        return never(node.parts[1]) && never(node.parts[2]);
      case "catch":
        return node.parts.every(never);
      case "block":
        return never(node.parts.at(-1));
      case "group":
      case "finally":
      case "timed":
        return never(node.parts[0]);
      case "raise":
        return true;
      case "not":
      case "index":
      case "spread":
      case "hole":
        return false;
      default:
        return isOther();
    }
  }

  function neverIn(name: Name | Attribute): boolean {
    const variable = usage.variableOf(name);
    if (variable.writes.length === 0 || !isClosed(name)) return false;
    return followed.size === followed.add(variable).size || variable.writes.every(neverBy);
  }

  function neverBy(write: Write): boolean {
    const { node } = write.form;
    if (isUpdate(write)) return --patience >= 0 && isOther();
    if (write.value) return never(write.value);
    if (node.kind === "forEach") return libraryCallee(node.parts[0], survey) === "range" && isOther();
    if (node.kind !== "lambda" || node.collects) return false;
    const holder = holderOf(write.form);
    if (holder?.kind !== "name" || holder.local?.role === "attribute" || !isClosed(holder)) return false;
    // A parameter holds what the calls give, if its function is only ever called by name.
    const position = node.names.indexOf(write.name as Name) + 1;
    const { reads } = usage.variableOf(holder);
    const neverGiven = ({ parent, index }: Variable["reads"][number]): boolean =>
      parent?.node.kind === "call" &&
      index === 0 &&
      position < parent.node.parts.length &&
      never(parent.node.parts[position]);
    return reads.length > 0 && reads.every(neverGiven);
  }

  function neverFrom(call: Node & { kind: "call" }): boolean {
    const [[callee], builtin] = [call.parts, libraryCallee(call, survey)];
    if (builtin) return (GIVES_NUMBER.has(builtin) || GIVES_OTHER.has(builtin)) && isOther();
    if ((callee.kind !== "name" && callee.kind !== "attribute") || !isClosed(callee)) return false;
    const variable = usage.variableOf(callee);
    if (variable.writes.length === 1 && variable.writes[0]!.value?.kind === "class") return isOther();
    const lambda = definitionOf(variable);
    return lambda !== undefined && (followed.size === followed.add(variable).size || never(lambda.parts[0]));
  }

  /** Whether this text holds all of its writes. */
  function isClosed(name: Name | Attribute): boolean {
    return !survey.isOpenEnded || (name.kind === "name" && name.local !== undefined);
  }

  return never(root) && !isOnlyTrue;
}
