// A string's length counts characters. That takes a look at all of it only once the program has met a surrogate.
import { readTextFile } from "../files.ts";
import type { Site } from "../settings.ts";

let hasMetSurrogate = false;

/** Every string that may hold a surrogate comes into the program through here. */
export function admitText(text: string): string {
  hasMetSurrogate ||= /[\ud800-\udfff]/.test(text);
  return text;
}

export function admitFile(path: string, site: Site): string {
  return admitText(readTextFile(path, site));
}

export function countCharacters(text: string): number {
  return hasMetSurrogate ? text.replace(/[\u{10000}-\u{10ffff}]/gu, " ").length : text.length;
}
