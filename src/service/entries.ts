// Where one entry of a REPL ends and the next begins.
import { frontEndOf } from "../compiler/languages/front-ends.ts";
import type { Language } from "../compiler/languages/language.ts";
import { Source } from "../compiler/source/source.ts";

/** `ahead` is the line after these, if it has arrived. */
export function isWholeEntry(lines: readonly string[], ahead: string, language: Language): boolean {
  if (language.continuation?.test(ahead)) return false;
  const { isUnfinished, errors } = frontEndOf(language).parse(
    new Source("", `${lines.join("\n")}\n`),
    "Entry",
  );
  // After a mistake the grammar may not see that more is to come, but the indentation shows it.
  return !isUnfinished && !(errors.length > 0 && /^[ \t]+\S/.test(ahead));
}

/** The entries that a text would make if it were pasted. The last may be unfinished. */
export function splitEntries(text: string, language: Language): string[] {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const entries: string[][] = [[]];
  for (const [index, line] of lines.entries()) {
    const [entry, ahead] = [entries.at(-1)!, lines[index + 1]];
    entry.push(line);
    if (ahead !== undefined && isWholeEntry(entry, ahead, language)) entries.push([]);
  }
  return entries.map((entry) => `${entry.join("\n")}\n`);
}
