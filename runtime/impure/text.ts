// The library's string functions, with the results of Python's methods.
import type { Site } from "../settings.ts";
import { checkLength, LONGEST_STRING } from "../text.ts";
import { sliceOf } from "./indexing.ts";
import { integerOf } from "./numbers.ts";
import { isString, itemCount, plainText, stringOf, textOf, type Text } from "./strings.ts";
import { describeImpure, throwError } from "./values.ts";
import { itemsIn } from "./vectors.ts";

/** Python's white space is Unicode's and four separators. */
const WORDS = /[^\p{White_Space}\x1c-\x1f]+/gu;
const SPACE = /[\p{White_Space}\x1c-\x1f]/u;

/** An optional argument that is left out, or given as None. */
export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** How often to split or replace. A negative count is no limit. */
function mostTimes(count: unknown, user: string, site: Site): number {
  const most = count === undefined ? -1 : Number(integerOf(count, user, site));
  return most < 0 ? Infinity : most;
}

/** What to search a string for. Only a Unicode pattern does not find half of an astral character in the whole. */
function needleFor(text: string): string | RegExp {
  if (!/\p{Surrogate}/u.test(text)) return text;
  return new RegExp(Array.from(text, (one) => `\\u{${one.codePointAt(0)!.toString(16)}}`).join(""), "u");
}

function splitAt(text: string, separator: string, most: number): string[] {
  const pieces = separator === "" ? ["", ...text, ""] : text.split(needleFor(separator));
  if (pieces.length > most + 1) pieces.push(pieces.splice(most).join(separator));
  return pieces;
}

function splitWords(text: string, most: number): string[] {
  if (most === Infinity) return text.match(WORDS) ?? [];
  const words: string[] = [];
  for (const { 0: word, index } of text.matchAll(WORDS)) {
    if (words.length === most) return [...words, text.slice(index)];
    words.push(word);
  }
  return words;
}

export function splitText(value: unknown, separator: unknown, count: unknown, site: Site): Text[] {
  const [text, most] = [textOf(value, "split", site), mostTimes(count, "split", site)];
  if (separator === "")
    throwError(
      "ValueError",
      site,
      "the separator of `split` is empty",
      "For the characters, write `list(text)`.",
    );
  const pieces = isAbsent(separator)
    ? splitWords(text, most)
    : splitAt(text, textOf(separator, "split", site), most);
  return text === value ? pieces : pieces.map(stringOf);
}

function joinPieces(pieces: readonly string[], separator: string, site: Site): string {
  let length = separator.length * (pieces.length - 1);
  for (let index = 0; index < pieces.length; index++) length += pieces[index]!.length;
  checkLength(length, site);
  return pieces.join(separator);
}

const isPlain = (value: unknown): value is string => typeof value === "string";

export function joinWith(separator: unknown, items: unknown, site: Site): Text {
  if (!isString(separator)) {
    const message = `\`join\` needs a string first, but is given ${describeImpure(separator)}`;
    throwError("TypeError", site, message, 'The separator comes first: `join(", ", v)`.');
  }
  const all = itemsIn(items, "join", site);
  if (isPlain(separator) && all.every(isPlain)) return joinPieces(all, separator, site);
  const pieces = all.map((item, index) => {
    if (isString(item)) return plainText(item);
    const message = `\`join\` needs strings, but item ${index} is ${describeImpure(item)}`;
    return throwError("TypeError", site, message, "Convert the items first: `map(str, v)`.");
  });
  return stringOf(joinPieces(pieces, plainText(separator), site));
}

export function replaceText(value: unknown, old: unknown, fresh: unknown, count: unknown, site: Site): Text {
  const text = textOf(value, "replace", site);
  const from = textOf(old, "replace", site);
  const to = textOf(fresh, "replace", site);
  // `replaceAll` gives a meaning to `$`, and has an error of its own for a result that is too long.
  if (text === value && to === fresh && count === undefined && !to.includes("$"))
    if ((text.length + 1) * (to.length + 1) <= LONGEST_STRING) return text.replaceAll(from, to);
  return stringOf(joinPieces(splitAt(text, from, mostTimes(count, "replace", site)), to, site));
}

function isSpace(character: string): boolean {
  const code = character.charCodeAt(0);
  return code === 32 || ((code < 32 || code > 127) && SPACE.test(character));
}

export function stripText(value: unknown, characters: unknown, site: Site): Text {
  const text = textOf(value, "strip", site);
  const unwanted = isAbsent(characters) ? undefined : [...textOf(characters, "strip", site)];
  const goes = unwanted ? (character: string) => unwanted.includes(character) : isSpace;
  const all = text === value ? text : [...text];
  let [start, stop] = [0, all.length];
  while (start < stop && goes(all[start]!)) start++;
  while (start < stop && goes(all[stop - 1]!)) stop--;
  return (value as Text).slice(start, stop);
}

export function findText(value: unknown, part: unknown, from: unknown, to: unknown, site: Site): number {
  const isWhole = isPlain(value) && isPlain(part) && from === undefined && to === undefined;
  return isWhole ? value.indexOf(part) : findBetween(value, part, from, to, site);
}

function findBetween(value: unknown, part: unknown, from: unknown, to: unknown, site: Site): number {
  textOf(value, "find", site);
  const [needle, length] = [needleFor(textOf(part, "find", site)), itemCount(value as Text)];
  function position(bound: unknown, otherwise: number): number {
    const index = isAbsent(bound) ? otherwise : Number(integerOf(bound, "find", site));
    return index < 0 ? Math.max(index + length, 0) : index;
  }
  const [start, stop] = [position(from, 0), Math.min(position(to, length), length)];
  if (start > stop) return -1;
  const searched = sliceOf(value, start, stop, null, site) as Text;
  const text = plainText(searched);
  const at = typeof needle === "string" ? text.indexOf(needle) : text.search(needle);
  return at < 0 ? -1 : start + (text === searched ? at : itemCount(stringOf(text.slice(0, at))));
}

export function changeCase(value: unknown, user: "upper" | "lower", site: Site): Text {
  const text = textOf(value, user, site);
  const changed = user === "upper" ? text.toUpperCase() : text.toLowerCase();
  return text === value ? changed : stringOf(changed);
}

export function codePointOf(value: unknown, site: Site): number {
  if (typeof value === "string" && value.length === 1) return value.charCodeAt(0);
  const [text, length] = [textOf(value, "ord", site), itemCount(value as Text)];
  if (length !== 1) throwError("TypeError", site, `\`ord\` needs one character, but is given ${length}`);
  return text.codePointAt(0)!;
}

export function characterOf(value: unknown, site: Site): Text {
  const code = Number(integerOf(value, "chr", site));
  if (code >= 0 && code <= 0xffff) return String.fromCharCode(code);
  if (code < 0 || code > 0x10ffff) throwError("ValueError", site, "a character's code is from 0 to 1114111");
  return stringOf(String.fromCodePoint(code));
}
