// Sout's values: doubles, strings, booleans, lists and closures. `null` is "no value".
import { refuseValue } from "../boundary.ts";
import { functionFromJavaScript, functionToJavaScript } from "../callbacks.ts";
import { Closure } from "../closures.ts";
import { fail } from "../errors.ts";
import { wrongType } from "../guards.ts";
import {
  arraysToLists,
  describeList,
  isList,
  itemsOfList,
  List,
  listsToArrays,
  sameLists,
} from "../lists.ts";
import type { Site } from "../settings.ts";
import { abbreviate, showNested, type Layout } from "../text.ts";
import { admitText } from "./text.ts";

export function layOutSout(value: unknown): string | Layout {
  if (value === null) return "no value";
  if (value instanceof List) return { open: "[", items: itemsOfList(value), separators: [" "], close: "]" };
  if (value instanceof Closure) return `<function ${value.name}>`;
  if (typeof value !== "number") return typeof value === "string" ? `"${value}"` : String(value);
  // From 1e21, `toFixed` uses an exponent.
  return Number.isFinite(value) && Math.abs(value) >= 1e21 ? `${BigInt(value)}.000000` : value.toFixed(6);
}

export function showSout(root: unknown, site: Site): string {
  return showNested(root, layOutSout, site);
}

export function describeSout(value: unknown): string {
  if (value instanceof List) return describeList(value);
  if (value instanceof Closure) return `the function \`${value.name}\``;
  if (typeof value === "string") return `the string ${JSON.stringify(abbreviate(value))}`;
  return value === null || value === undefined
    ? "something that gives no value"
    : `the ${typeof value} ${value}`;
}

export function adviseSout(value: unknown, user: string): string | undefined {
  const asText = "A number cannot be made text: print each with a `sout` of its own.";
  if (user === "+" && typeof value === "string") return `Strings are joined with \`concat\`. ${asText}`;
  if (user === "+" && value instanceof List)
    return "Lists are joined with `concat`, and `(reduce + 0 l)` adds up one.";
  if (user === "concat" && typeof value === "number") return `${asText} Into a list it goes with \`cons\`.`;
  const isTest = /^(if|not|filter|[&|])$/.test(user);
  if (isTest && (value instanceof List || typeof value === "string"))
    return "To ask whether it has anything in it, test `(empty l)`.";
  return value instanceof Closure ? `To call it, write \`(${value.name} ...)\`.` : undefined;
}

export function asValue(value: unknown, site: Site): unknown {
  return value ?? noValue(site);
}

function noValue(site: Site): never {
  const hint =
    "`var`, `put`, `def`, `sout` and an `if` that takes no branch give none; nor does a function that ends with one.";
  return fail(site, "a value is needed here, but this gives no value", hint);
}

export function isTrue(value: unknown, user: string, site: Site): boolean {
  if (typeof value === "boolean") return value;
  return typeof value === "number" ? value !== 0 : wrongType(value, user, "a boolean or a number", site);
}

export function equals(left: unknown, right: unknown, site: Site): boolean {
  if (typeof left === "number" && typeof right === "number") return left === right;
  if (typeof left === "string" && typeof right === "string") return left === right;
  if (isList(left) && isList(right)) return sameLists(left, right);
  return equalsAny(left, right, site);
}

function equalsAny(left: unknown, right: unknown, site: Site): boolean {
  if (typeof left === "boolean" && typeof right === "boolean") return left === right;
  if (left instanceof Closure && right instanceof Closure) return left === right;
  return fail(
    site,
    `\`=\` needs two values of one type, but these are ${describeSout(left)} and ${describeSout(right)}`,
  );
}

export function soutToJavaScript(root: unknown, site: Site): unknown {
  const convert = (value: unknown): unknown =>
    value instanceof Closure ? functionToJavaScript(value, site) : (value ?? undefined);
  return listsToArrays(root, convert, site);
}

export function soutFromJavaScript(root: unknown, site: Site, role: string): unknown {
  // Only a callback may give no value.
  if ((root === undefined || root === null) && !role.startsWith("argument")) return null;
  function convert(value: unknown): unknown {
    if (typeof value === "function") return functionFromJavaScript(value);
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value === "string") return admitText(value);
    if (typeof value === "bigint") return Number(value);
    return refuseValue(value, site, role, "a number, a string, a boolean, an array or a function");
  }
  return arraysToLists(root, convert, site);
}
