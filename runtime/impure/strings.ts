import type { Site } from "../settings.ts";
import { wrongArgument } from "./values.ts";

export type Text = string;

/** The program's value for some text. */
export function stringOf(text: string): Text {
  return text;
}

export function isString(value: unknown): value is Text {
  return typeof value === "string";
}

/** The text of an argument that must be a string. */
export function textOf(value: unknown, user: string, site: Site): string {
  return isString(value) ? value : wrongArgument(value, user, "a string", site);
}
