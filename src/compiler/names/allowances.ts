import type { Problem } from "../diagnostics/problem.ts";
import type { Source } from "../source/source.ts";
import type { Parsed } from "../syntax/run-grammar.ts";
import { lineOf } from "../syntax/stuck.ts";

/** A comment `allow: CODE` hides that kind of note for its own line and the next. */
export function isNotAllowedIn(files: readonly Parsed[]): (note: Problem) => boolean {
  const allowed = new Set<string>();
  const keyOf = ({ name }: Source, line: number, code?: string): string => `${name}:${line}:${code}`;
  // Few files have one, and the rest need not be scanned for comments.
  for (const { source, comments } of files.filter(({ source }) => source.text.includes("allow:"))) {
    for (const comment of comments) {
      for (const match of comment.text.matchAll(/\ballow:([-a-z \t,]+)/g)) {
        const [first, last] = [
          lineOf(source.span(comment.start + match.index)),
          lineOf(source.span(comment.end)),
        ];
        for (const code of match[1]!.split(/[ \t,]+/))
          for (const line of [first, last, last + 1]) allowed.add(keyOf(source, line, code));
      }
    }
  }
  return ({ span, code }) => !allowed.has(keyOf(span.source, lineOf(span), code));
}
