// A comment `allow: CODE` hides that kind of note on its own line and the next.
import type { Note } from "../diagnostics/problem.ts";
import { lineOf, type Source } from "../source/source.ts";
import { commentsIn } from "./scanner.ts";
import type { Tokens } from "./tokens.ts";

/** The codes that are allowed on each line that has any. */
export function allowancesIn(source: Source, tokens: Tokens): Map<number, Set<string>> {
  const allowed = new Map<number, Set<string>>();
  // Few files have one, and the rest need not be scanned for comments.
  for (const { text, start, end } of source.text.includes("allow:") ? commentsIn(source, tokens) : []) {
    for (const match of text.matchAll(/\ballow:([-a-z \t,]+)/g)) {
      const last = lineOf(source.span(end));
      for (const line of [lineOf(source.span(start + match.index)), last, last + 1]) {
        if (!allowed.has(line)) allowed.set(line, new Set());
        for (const code of match[1]!.split(/[ \t,]+/)) allowed.get(line)!.add(code);
      }
    }
  }
  return allowed;
}

export function withoutAllowed(notes: readonly Note[], tokens: Tokens): Note[] {
  const sources = new Set(notes.map(({ span }) => span.source));
  const allowed = new Map(Array.from(sources, (source) => [source, allowancesIn(source, tokens)]));
  return notes.filter(({ span, code }) => !allowed.get(span.source)!.get(lineOf(span))?.has(code));
}
