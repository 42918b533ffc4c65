import { parse as runParser } from "../../../../generated/parsers/sout.js";
import type { Source } from "../../source/source.ts";
import {
  runGrammar,
  type Parsed,
  type ParserOptions,
  type Reading,
  type StartRule,
} from "../../syntax/run-grammar.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import { sout } from "./language.ts";
import { explain } from "./mistakes.ts";
import { Recovery } from "./recovery.ts";
import type { Sequence } from "./syntax.ts";

const ONE_LINE_STRINGS = { ...sout.tokens, stringsSpanLines: false };

/**
 * A string may span lines, so a missing quote pairs up all the later ones wrongly. A text with errors and such a
 * string is read again with each string ending at its line, and the likelier reading is kept.
 */
export function parse(source: Source, rule: StartRule): Parsed<Sequence> {
  let recovery!: Recovery;
  function read(tokens: Tokens): Parsed<Sequence> {
    function parse(text: string, options: ParserOptions): Reading {
      recovery = new Recovery(options, tokens.stringsSpanLines!);
      return runParser(text, { ...options, recovery } as ParserOptions);
    }
    return runGrammar({ parse, tokens, explain }, source, rule);
  }

  const parsed = read(sout.tokens);
  const { spanning } = recovery;
  if (parsed.errors.length === 0 || spanning === undefined) return parsed;
  const again = read(ONE_LINE_STRINGS);
  const isLikelier = spanning.trimEnd().endsWith(")") || again.errors.length <= parsed.errors.length;
  return isLikelier ? { ...again, isUnfinished: parsed.isUnfinished } : parsed;
}
