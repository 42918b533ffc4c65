// Where a parse stopped, and the parts of a message that every language needs.
import { codePointOf, impostor, toLatin } from "../diagnostics/look-alikes.ts";
import { rewrite, type Fix, type Problem } from "../diagnostics/problem.ts";
import type { Source, Span } from "../source/source.ts";

export interface Stuck<Expected extends string = string> {
  /** The grammar's name for what had to come next. */
  readonly expected: Expected;
  /** The token that came instead; empty at the end of the text. */
  readonly found: string;
  /** That token, or the place just past the last one at the end of the text. */
  readonly span: Span;
  /** The first token of the form that is left unfinished. */
  readonly opened: Span | undefined;
}

const TOKEN = /\p{ID_Continue}+|[<>=!:+\-*/%&|^]=|<>|<-|->|=>|&&|\|\||\*\*|\+\+|--|[^]/uy;

export function tokenAt(source: Source, offset: number): Span {
  TOKEN.lastIndex = offset;
  return source.span(offset, offset + (TOKEN.exec(source.text)?.[0].length ?? 0));
}

export function stuckAt<Expected extends string>(
  source: Source,
  expected: Expected,
  offset: number,
  opened?: number,
): Stuck<Expected> {
  const token = tokenAt(source, offset);
  const found = source.text.slice(token.start, token.end);
  return {
    expected,
    found,
    span: found === "" ? source.span(source.text.trimEnd().length) : token,
    opened: opened === undefined ? undefined : tokenAt(source, opened),
  };
}

/** The found token as a message names it. */
export function quoteFound({ found }: Stuck): string {
  if (found === "") return "the end of the file";
  if (found === "\n") return "the end of the line";
  if (/^\p{C}$/u.test(found)) return `the invisible character ${codePointOf(found)}`;
  return `\`${found.length > 40 ? `${found.slice(0, 40)}...` : found}\``;
}

/** A character that only looks like the one that was meant, which no reading of the line would reveal. */
export function strayCharacter({ found, span }: Stuck, keywords: readonly string[]): Problem | undefined {
  const isWord = /^\p{ID_Start}/u.test(found);
  return isWord ? spoiltKeyword(found, span, keywords) : misprint([...found][0] ?? "", span, "this");
}

/** A word that would be a keyword, were one of its letters not from another alphabet. */
export function spoiltKeyword(word: string, span: Span, keywords: readonly string[]): Problem | undefined {
  const letter = [...word].find(impostor);
  if (letter === undefined || !keywords.includes(toLatin(word))) return undefined;
  const start = span.start + word.indexOf(letter);
  return misprint(letter, span.source.span(start, start + 1), `in \`${word}\`, this`);
}

function misprint(character: string, span: Span, subject: string): Problem | undefined {
  const meant = impostor(character);
  return (
    meant && {
      span,
      message: `${subject} \`${character}\` is ${meant.name} (${codePointOf(character)}), not \`${meant.ascii}\``,
      hint: `Delete it and type \`${meant.ascii}\` on a Latin keyboard layout.`,
      fix: retyped(span.source.span(span.start, span.start + character.length), meant.ascii),
    }
  );
}

/** A quote is mended together with the one that closes it. */
function retyped(span: Span, ascii: string): Fix {
  const { source, end } = span;
  const fix = rewrite(span, ascii);
  const rest = /["']/.test(ascii) ? source.text.slice(end, source.lineAround(end)[1]).split("") : [];
  const index = rest.findIndex((character) => character === ascii || impostor(character)?.ascii === ascii);
  if (index < 0) return fix;
  return { ...fix, edits: [...fix.edits, { span: source.span(end + index, end + index + 1), text: ascii }] };
}
