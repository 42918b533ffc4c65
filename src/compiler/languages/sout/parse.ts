import { parse as runParser } from "../../../../generated/parsers/sout.js";
import type { Source } from "../../source/source.ts";
import {
  runGrammar,
  type Parsed,
  type ParserOptions,
  type Reading,
  type StartRule,
} from "../../syntax/run-grammar.ts";
import { scan } from "../../syntax/scanner.ts";
import { sout } from "./language.ts";
import { explain } from "./mistakes.ts";
import { Recovery } from "./recovery.ts";
import type { Sequence } from "./syntax.ts";

/**
 * A string may span lines, so a missing quote pairs up all the later ones wrongly. A text with errors and such a
 * string is read again with each string ending at its line, and the likelier reading is kept.
 */
export function parse(source: Source, rule: StartRule): Parsed<Sequence> {
  const parsed = read(source, rule, true);
  if (parsed.errors.length === 0) return parsed;
  const spanning = [...scan(source, sout.tokens)].find(
    ({ kind, text }) => kind === "string" && text.includes("\n"),
  );
  if (!spanning) return parsed;
  const again = read(source, rule, false);
  const isLikelier = /^.*\)\s*\n/.test(spanning.text) || again.errors.length <= parsed.errors.length;
  return isLikelier ? { ...again, isUnfinished: parsed.isUnfinished } : parsed;
}

function read(source: Source, rule: StartRule, stringsSpanLines: boolean): Parsed<Sequence> {
  const parse = (text: string, options: ParserOptions): Reading =>
    runParser(text, { ...options, recovery: new Recovery(options), stringsSpanLines } as ParserOptions);
  return runGrammar({ parse, tokens: { ...sout.tokens, stringsSpanLines }, explain }, source, rule);
}
