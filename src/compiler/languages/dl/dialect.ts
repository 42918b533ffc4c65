// The two dialects read `if` in opposite ways, so the wrong one gives a wrong answer and no error.
import { rewrite } from "../../diagnostics/problem.ts";
import { nearest } from "../../diagnostics/suggest.ts";
import { lineOf, type Span } from "../../source/source.ts";
import { stateDialect, statedDialect } from "../dialect-line.ts";
import type { Context } from "../language.ts";
import { dl } from "./language.ts";

const NAMES = dl.dialects.map(({ name }) => name);

/** The one that the text states, if it does. */
export function dialectOf({ source, findings }: Context): string | undefined {
  const stated = statedDialect(source, dl);
  if (!stated || NAMES.includes(stated.name)) return stated?.name;
  const { name, span } = stated;
  const meant = nearest(name, NAMES);
  const hint = "Its dialects are `standard` and `course`.";
  findings.errors.add({
    span,
    message: `DL has no dialect \`${name}\``,
    hint,
    fix: meant ? rewrite(span, meant) : undefined,
  });
  return name;
}

export function noteUnstatedDialect(firstIf: Span, { source, findings }: Context): void {
  const misplaced = /(?:\/\/|;)[ \t;]*dialect\b/i.exec(source.text);
  const advice =
    "Programs for the course's interpreters expect a > b: start the file with `// dialect: course`. " +
    "To keep a <= b, start it with `// dialect: standard`.";
  const unread = misplaced && `The comment on line ${lineOf(source.span(misplaced.index))} does not count.`;
  findings.notes.add({
    span: firstIf,
    code: "unstated-dialect",
    message: "no dialect is stated, so `(if a b then t else e)` gives `t` when a <= b",
    hint: unread ? `${unread} ${advice}` : advice,
    fix: {
      title: "State the `course` dialect, in which `if` tests a > b",
      edits: [stateDialect(source, dl, "course")],
    },
  });
}
