// Lays out a program in its language's one style.
import { printer } from "prettier/doc";
import { CompileError } from "../compiler/diagnostics/diagnostic.ts";
import { diagnose } from "../compiler/diagnostics/problem.ts";
import { frontEndOf } from "../compiler/languages/front-ends.ts";
import type { Language } from "../compiler/languages/language.ts";
import { layoutOf } from "../compiler/languages/layouts.ts";
import { Pen } from "../compiler/layout/pen.ts";
import { refuseFile } from "../compiler/source/read.ts";
import { Source } from "../compiler/source/source.ts";
import { nestedTooDeeply } from "../compiler/syntax/nesting.ts";
import type { Parsed } from "../compiler/syntax/run-grammar.ts";
import { commentsIn } from "../compiler/syntax/scanner.ts";

/** Prettier's default, so that the command and the plugin agree. */
const WIDTH = 80;

/** It throws a CompileError for a program with a syntax error. */
export function format(source: Source, language: Language, printWidth = WIDTH): string {
  if (source.text.trim() === "") return "";
  const parse = (text: Source): Parsed => frontEndOf(language).parse(text, "Program");
  const before = parse(source);
  if (before.errors.length > 0)
    throw new CompileError(before.errors.map((error) => diagnose(error, "error")));
  const formatted = print(before, language, printWidth);
  // This rewrites people's files, so it is not taken on trust.
  if (
    formatted !== source.text &&
    !isSameProgram(before, parse(new Source(source.name, formatted)), language)
  ) {
    refuseFile(source.name, "this file cannot be formatted without changing what it means");
  }
  return formatted;
}

function print(parsed: Parsed, language: Language, printWidth: number): string {
  try {
    const document = layoutOf(language)(parsed.tree, new Pen(parsed.source, language.tokens));
    return printer.printDocToString(document, { printWidth, tabWidth: language.tokens.indentation })
      .formatted;
  } catch (error) {
    throw new CompileError([diagnose(nestedTooDeeply(error, parsed.source.span(0)), "error")]);
  }
}

function isSameProgram(before: Parsed, after: Parsed, { tokens }: Language): boolean {
  const remarks = ({ source }: Parsed): string[] =>
    commentsIn(source, tokens).map(({ text }) => text.trimEnd());
  return after.errors.length === 0 && isAlike([before.tree, remarks(before)], [after.tree, remarks(after)]);
}

/** Whether two trees differ only in their places. */
function isAlike(first: unknown, second: unknown): boolean {
  const waiting = [[first, second]];
  for (let pair; (pair = waiting.pop());) {
    const [one, other] = pair;
    if (Object.is(one, other)) continue;
    if (!(one instanceof Object && other instanceof Object)) return false;
    if ("source" in one && one.source instanceof Source) continue;
    if (Object.keys(one).length !== Object.keys(other).length) return false;
    for (const [key, value] of Object.entries(one)) waiting.push([value, Reflect.get(other, key)]);
  }
  return true;
}
