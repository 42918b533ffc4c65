// A comment such as `// dialect: course` on a file's first line, which wins over any option.
import type { Edit } from "../diagnostics/problem.ts";
import type { Source, Span } from "../source/source.ts";
import { startOfCode } from "../syntax/scanner.ts";
import { literally } from "../syntax/tokens.ts";
import type { Language } from "./language.ts";

/** The name that the line gives, which may be no dialect at all. */
export function statedDialect(
  source: Source,
  { tokens }: Language,
): { name: string; span: Span } | undefined {
  const line = new RegExp(String.raw`\s*${literally(tokens.lineComments[0]!)}\s*dialect\s*:\s*(\S+)`, "y");
  line.lastIndex = startOfCode(source);
  const name = line.exec(source.text)?.[1];
  return name === undefined
    ? undefined
    : { name, span: source.span(line.lastIndex - name.length, line.lastIndex) };
}

/** The edit that changes that line, or adds it. */
export function stateDialect(source: Source, language: Language, name: string): Edit {
  const stated = statedDialect(source, language);
  if (stated) return { span: stated.span, text: name };
  const [start, line] = [startOfCode(source), `${language.tokens.lineComments[0]} dialect: ${name}`];
  return { span: source.span(start), text: start === 0 ? `${line}\n` : `\n${line}` };
}
