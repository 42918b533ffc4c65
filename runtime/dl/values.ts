// DL's values: integers, closures, and JavaScript arrays that never change.
import { convertNested, refuseValue, type Container } from "../boundary.ts";
import { counterpartOf, functionFromJavaScript } from "../callbacks.ts";
import { adaptVariadic, Closure, type Callable } from "../closures.ts";
import { fail } from "../errors.ts";
import { exposeClosure } from "../exports.ts";
import { wrongType } from "../guards.ts";
import { isProgram } from "../host.ts";
import { integerFromJavaScript, type Integer } from "../integers.ts";
import { writeLine } from "../output.ts";
import type { Site } from "../settings.ts";
import { abbreviate, showNested, type Layout } from "../text.ts";
import { drive, type Code } from "../trampoline.ts";

/** Source on one line, with single spaces and no comments. */
export function tidySource(text: string): string {
  const tokens = text.replace(/(\/\/|;).*/g, "").match(/[()=]|[^\s\u200b\u2060()=]+/g)!;
  return tokens.join(" ").replaceAll("( ", "(").replaceAll(" )", ")");
}

/** A trace has no room for a function's source. */
export function layOutDl(value: unknown): string | Layout {
  if (Array.isArray(value))
    return { open: value.length > 0 ? "(arr " : "(arr", items: value, separators: [" "], close: ")" };
  if (!(value instanceof Closure)) return `(val ${value})`;
  return `${/^\(function \S+/.exec(value.name)?.[0] ?? "(function"} ...)`;
}

/** A closure's name is its source, or for a long one its range in `program`, since nested ones would repeat. */
export function showDl(root: unknown, program: string, site: Site): string {
  const sourceOf = ({ name }: Closure): string =>
    name.startsWith("(") ? name : tidySource(program.slice(...name.split("-").map(Number)));
  return showNested(root, (value) => (value instanceof Closure ? sourceOf(value) : layOutDl(value)), site);
}

export function describeDl(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  return value instanceof Closure
    ? "a function, which still waits for a `call`"
    : `the integer ${abbreviate(String(value))}`;
}

export function adaptDlCall(callee: unknown, count: number, site: Site): Callable {
  return adaptVariadic(
    callee,
    count,
    site,
    "`call` takes the function, then its one argument. Are they swapped, or is there a `call` too many?",
  );
}

export function asArray(value: unknown, user: string, site: Site): unknown[] {
  if (Array.isArray(value)) return value;
  return notAnArray(value, user, site);
}

function notAnArray(value: unknown, user: string, site: Site): never {
  return wrongType(value, user, "an array", site);
}

export function arrayItem(items: readonly unknown[], index: Integer, site: Site): unknown {
  if (index >= 0 && index < items.length) return items[index as number];
  const range =
    items.length === 0 ? "The array is empty." : `This array's items are numbered 0 to ${items.length - 1}.`;
  return fail(site, `index ${abbreviate(String(index))} is out of range`, range);
}

export function arraySize(size: Integer, site: Site): number {
  if (size < 0) fail(site, `\`gen\` cannot make an array of negative length (${abbreviate(String(size))})`);
  if (size > 30_000_000) fail(site, "this array is too large: the limit is 30,000,000 items");
  return size as number;
}

/** As the course's interpreters do, says ERROR where the result would have been. */
export function runForCourse(code: Code): unknown {
  try {
    return drive(code);
  } catch (error) {
    if (isProgram) writeLine("ERROR");
    throw error;
  }
}

function openArray(value: unknown): Container | undefined {
  return Array.isArray(value) ? { items: value, finish: (items) => items } : undefined;
}

export function dlToJavaScript(root: unknown, site: Site): unknown {
  const convert = (value: unknown): unknown =>
    value instanceof Closure
      ? counterpartOf(value, () => exposeClosure({ ...value, name: "function" }, site))
      : value;
  return convertNested(root, openArray, convert, site);
}

export function dlFromJavaScript(root: unknown, site: Site, role: string): unknown {
  function convert(value: unknown): unknown {
    if (typeof value === "function") return functionFromJavaScript(value);
    if (typeof value === "number" || typeof value === "bigint")
      return integerFromJavaScript(value, site, role);
    return refuseValue(value, site, role, "an integer, an array or a function");
  }
  return convertNested(root, openArray, convert, site);
}
