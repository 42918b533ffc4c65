import { parse as runParser } from "../../../../generated/parsers/impure.js";
import type { Source } from "../../source/source.ts";
import {
  runGrammar,
  type Parsed,
  type ParserOptions,
  type Reading,
  type StartRule,
} from "../../syntax/run-grammar.ts";
import { impure } from "./language.ts";
import { explain } from "./mistakes.ts";
import { Recovery } from "./recovery.ts";
import type { Node } from "./syntax.ts";

const { tokens } = impure;
const reserved = new Set([...tokens.keywords, ...tokens.constants!]);

export function parse(source: Source, rule: StartRule): Parsed<readonly Node[]> {
  const parse = (text: string, options: ParserOptions): Reading =>
    runParser(text, { ...options, recovery: new Recovery(options), reserved } as ParserOptions);
  return runGrammar({ parse, tokens, explain }, source, rule);
}
