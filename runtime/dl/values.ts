// DL's values: integers, closures, and the arrays of arrays.ts.
import { convertNested, refuseValue, type Container } from "../boundary.ts";
import { counterpartOf, functionFromJavaScript } from "../callbacks.ts";
import { adaptVariadic, Closure, type Callable } from "../closures.ts";
import { exposeClosure } from "../exports.ts";
import { isProgram } from "../host.ts";
import { integerFromJavaScript } from "../integers.ts";
import { writeLine } from "../output.ts";
import type { Site } from "../settings.ts";
import { abbreviate, showNested, type Layout } from "../text.ts";
import { drive, type Code } from "../trampoline.ts";
import { isDlArray, itemsOfArray } from "./arrays.ts";

/** Source on one line, with single spaces and no comments. */
export function tidySource(text: string): string {
  const tokens = text.replace(/(\/\/|;).*/g, "").match(/[()=]|[^\s\u200b\u2060()=]+/g)!;
  return tokens.join(" ").replaceAll("( ", "(").replaceAll(" )", ")");
}

/** A trace has no room for a function's source. */
export function layOutDl(value: unknown): string | Layout {
  if (isDlArray(value)) {
    const items = itemsOfArray(value);
    return { open: items.length > 0 ? "(arr " : "(arr", items, separators: [" "], close: ")" };
  }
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
  if (isDlArray(value)) return "an array";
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
  const open = (value: unknown): Container | undefined =>
    isDlArray(value) ? openArray(itemsOfArray(value)) : undefined;
  return convertNested(root, open, convert, site);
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
