// Damaged copies of the examples: the slips of typing, of editing and of pasting from a handout.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { LANGUAGES } from "../../src/compiler/languages/index.ts";
import { ROOT } from "../support/command.js";

const folder = join(ROOT, "examples");
const expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));

const CHARACTERS = [..."()[]{}\"'`\\/*#$;:,.=<>+-!&|%_ \t\n\r09aZ\0\u2028\ufeff\u200b\u0301\ud83dя漢😀"];

const LOOK_ALIKES = {
  '"': "“”«",
  "'": "‘’",
  "-": "–—−",
  " ": "\u00a0\u3000",
  "(": "（",
  ")": "）",
  ";": "；\u037e",
  ",": "，、",
  "*": "×",
  "=": "＝",
  1: "１",
  a: "а",
  c: "с",
  e: "е",
  o: "оο",
  p: "р",
};

/** Names that mean something to JavaScript or to emitted code, and text that could end a string or comment. */
const HOSTILE_TOKENS = [
  ..."__proto__ constructor toString Object debugger then default arguments eval await this new class".split(
    " ",
  ),
  ..."fuel result main module exports require globalThis Math NaN Infinity null let static yield".split(" "),
  ...[
    "*/",
    "</script>",
    "${x}",
    '""',
    "[]",
    "()",
    "{}",
    "-0",
    "1e999",
    "0.5",
    "-1",
    "#7",
    "9007199254740993",
  ],
  "9".repeat(400),
];

const tokensOf = (text) => text.match(/\s+|[\p{L}_][\p{L}\p{N}_]*|#?\d+(\.\d+)?|"[^"\n]*"|[^]/gu) ?? [];
const linesOf = (text) => text.split(/(?<=\n)/);
const at = (items, number) => items[number % items.length] ?? "";

/** Tokens of one sort can stand for each other, which gets a mutant past the parser. */
const sortOf = (token) => [/^[\p{L}_]/u, /^["#\d]/, /^[-+*/%<>=]/].findIndex((sort) => sort.test(token));

/** Changes one of the pieces that `accepts`. */
function change(pieces, place, replace, accepts = (piece) => piece.trim() !== "") {
  const index = at(
    [...pieces.keys()].filter((index) => accepts(pieces[index])),
    place,
  );
  return (index === "" ? pieces : pieces.with(index, replace(pieces[index]))).join("");
}

function edits(split) {
  return [
    (text, place) => change(split(text), place, () => ""),
    (text, place) => change(split(text), place, (piece) => piece + piece),
    (text, place, choice) => change(split(text), place, (piece) => at(split(text), choice) + piece),
    (text, place, choice, other) => change(split(text), place, () => at(split(other), choice)),
  ];
}

function substitute(text, place, choice, other) {
  const alike = (token) => tokensOf(choice % 3 ? text : other).filter((one) => sortOf(one) === sortOf(token));
  return change(
    tokensOf(text),
    place,
    (token) => at(alike(token), choice),
    (token) => sortOf(token) >= 0,
  );
}

function rename(text, place, choice) {
  const tokens = tokensOf(text);
  const name = at(
    tokens.filter((token) => sortOf(token) === 0),
    place,
  );
  return tokens.map((token) => (token === name ? at(HOSTILE_TOKENS, choice) : token)).join("");
}

/** Each takes the text, two numbers to choose by, and another example's text. */
const MUTATIONS = [
  ...edits((text) => [...text]),
  ...edits(tokensOf),
  ...edits(linesOf),
  ...Array(12).fill(substitute),
  ...Array(3).fill(rename),
  (text, place, choice) => change([...text], place, (old) => at(CHARACTERS, choice) + old, Boolean),
  (text, place, choice) => change([...text], place, () => at(CHARACTERS, choice)),
  (text, place, choice) =>
    change(
      [...text],
      place,
      (old) => at(LOOK_ALIKES[old], choice),
      (old) => old in LOOK_ALIKES,
    ),
  (text, place, choice) =>
    change(
      tokensOf(text),
      place,
      () => at(HOSTILE_TOKENS, choice),
      (old) => sortOf(old) >= 0,
    ),
  (text, place, choice) => change(tokensOf(text), place, (token) => token.repeat(choice % 3000)),
  (text, place) => text.slice(0, place % (text.length + 1)),
  (text, place, choice, other) =>
    text.slice(0, place % (text.length + 1)) + other.slice(choice % other.length),
];

function examplesOf({ name, extensions }) {
  const files = readdirSync(join(folder, name)).filter((file) => file.endsWith(extensions[0]));
  return files.sort().map((file) => ({
    filename: file,
    text: readFileSync(join(folder, name, file), "utf8"),
    // Small, so that a mutant which still works ends soon.
    args: (expected[`${name}/${file}`]?.args ?? []).map(() => "3"),
  }));
}

/** Gives `{ filename, source, args }`. */
export function mutantsOf(language) {
  const own = fc.constantFrom(...examplesOf(language));
  const other = fc.oneof(
    { arbitrary: own, weight: 4 },
    { arbitrary: fc.constantFrom(...LANGUAGES.flatMap(examplesOf)), weight: 1 },
  );
  const step = fc.tuple(fc.constantFrom(...MUTATIONS), fc.nat(99_999), fc.nat(99_999), other);
  const steps = fc.oneof(...[1, 2, 4].map((maxLength) => fc.array(step, { minLength: 1, maxLength })));
  return fc.noBias(fc.tuple(own, steps)).map(([{ filename, text, args }, chosen]) => ({
    filename,
    source: chosen.reduce(
      (source, [mutate, place, choice, donor]) => mutate(source, place, choice, donor.text),
      text,
    ),
    args,
  }));
}
