// ThisFunc's values: doubles, lists and closures.
import { refuseValue } from "../boundary.ts";
import { functionFromJavaScript, functionToJavaScript } from "../callbacks.ts";
import { adaptVariadic, callWith, Closure, Gathering, variadic, type Callable } from "../closures.ts";
import { wrongType } from "../guards.ts";
import { arraysToLists, describeList, itemsOfList, List, listsToArrays } from "../lists.ts";
import type { Site } from "../settings.ts";
import { showNested, type Layout } from "../text.ts";

function showReal(value: number): string {
  return String(value).replace("Infinity", "inf").replace("NaN", "nan");
}

export function layOutThisFunc(value: unknown): string | Layout {
  if (value instanceof List) return { open: "[", items: itemsOfList(value), separators: [", "], close: "]" };
  return value instanceof Closure ? `<function ${value.name}>` : showReal(value as number);
}

export function showThisFunc(root: unknown, site: Site): string {
  return showNested(root, layOutThisFunc, site);
}

export function describeThisFunc(value: unknown): string {
  if (value instanceof List) return describeList(value);
  return value instanceof Closure
    ? `the function \`${value.name}\``
    : `the number ${showReal(value as number)}`;
}

/** What a test compares with 0: a number itself, or a list's length. */
export function magnitudeOf(value: unknown, user: string, site: Site): number {
  if (typeof value === "number") return value;
  return value instanceof List ? value.length : wrongType(value, user, "a number or a list to test", site);
}

/** Extra arguments are ignored. */
export function adaptThisFuncCall(callee: unknown, count: number, site: Site): Callable {
  if (!(callee instanceof Closure) || callee.arity < 0 || callee.arity > count)
    return adaptVariadic(callee, count, site);
  const lenient = variadic(callee.name, (values, _, fuel) =>
    callWith(callee, values.slice(0, callee.arity), fuel),
  );
  return new Gathering(lenient, count, site);
}

export function thisFuncToJavaScript(root: unknown, site: Site): unknown {
  return listsToArrays(
    root,
    (value) => (value instanceof Closure ? functionToJavaScript(value, site) : value),
    site,
  );
}

export function thisFuncFromJavaScript(root: unknown, site: Site, role: string): unknown {
  function convert(value: unknown): unknown {
    if (typeof value === "function") return functionFromJavaScript(value);
    // A JavaScript predicate gives a boolean, where the language has 1 and 0.
    if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint")
      return Number(value);
    return refuseValue(value, site, role, "a number, an array or a function");
  }
  return arraysToLists(root, convert, site);
}
