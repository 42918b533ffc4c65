// Printing, as Python's `str` and `repr` do it.
import { Closure } from "../closures.ts";
import { writeOutput } from "../output.ts";
import type { Site } from "../settings.ts";
import { joinStrings, showNested, type Layout } from "../text.ts";
import type { Instance } from "./classes.ts";
import { isFloat, unboxed } from "./scaled-floats.ts";
import { isString, plainText, stringOf, type Text } from "./strings.ts";
import { typeNameOf, type Compound } from "./values.ts";

export function showFloat(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  const size = Math.abs(value);
  if (size >= 1e16 || (size < 1e-4 && size > 0)) return value.toExponential().replace(/([-+])(\d)$/, "$10$2");
  return Number.isInteger(value) ? `${Object.is(value, -0) ? "-" : ""}${value}.0` : String(value);
}

export function escapeCharacter(character: string): string {
  const digits = character.codePointAt(0)!.toString(16);
  if (digits.length <= 2) return `\\x${digits.padStart(2, "0")}`;
  return digits.length <= 4 ? `\\u${digits.padStart(4, "0")}` : `\\U${digits.padStart(8, "0")}`;
}

function quoteString(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  function escape(character: string): string {
    if (character === " " || (character !== quote && /['"]/.test(character))) return character;
    const named = "\\'\"\n\r\t".indexOf(character);
    if (named >= 0) return `\\${"\\'\"nrt"[named]}`;
    return escapeCharacter(character);
  }
  return quote + text.replace(/[\\'"\p{C}\p{Z}]/gu, escape) + quote;
}

export function layOutImpure(value: unknown): string | Layout {
  if (isFloat(value)) return showFloat(unboxed(value));
  if (isString(value)) return quoteString(plainText(value));
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return String(value);
  if (value === null) return "None";
  if (Array.isArray(value))
    return { open: "[", items: value, separators: [", "], close: "]", cycle: "[...]" };
  return value instanceof Closure
    ? `<function ${value.name.replace("built-in ", "")}>`
    : (value as Compound).show();
}

export function repr(value: unknown, site: Site): string {
  return showNested(value, layOutImpure, site);
}

export function str(value: unknown, site: Site): string {
  return isString(value) ? plainText(value) : Number.isSafeInteger(value) ? `${value}` : repr(value, site);
}

/** `str`, as a value of the program's. */
export function toStr(value: unknown = "", site: Site): Text {
  return isString(value) ? value : typeof value === "number" ? str(value, site) : stringOf(repr(value, site));
}

export function typeOf(value: unknown): Text {
  const name = typeNameOf(value);
  return (value as Partial<Instance> | null)?.isInstance ? stringOf(name) : name;
}

export function printValues(values: readonly unknown[], ending: string, site: Site): null {
  let line = "";
  for (let index = 0; index < values.length; index++)
    line = joinStrings(index > 0 ? `${line} ` : line, str(values[index], site), site);
  writeOutput(line + ending);
  return null;
}

/** The value of a top-level expression. */
export function printResult(value: unknown, site: Site): void {
  if (value !== null) writeOutput(`${str(value, site)}\n`);
}
