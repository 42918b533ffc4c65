// What to say of a name or keyword, for hover, completion and signature help.
import type { Language } from "../compiler/languages/language.ts";
import { candidatesOf, type Target, type UserSymbol } from "../compiler/names/symbols.ts";
import { lineOf, type Source, type Span } from "../compiler/source/source.ts";
import { commentsIn, scan, startOfCode, type Token } from "../compiler/syntax/scanner.ts";
import type { Tokens } from "../compiler/syntax/tokens.ts";
import type { Document } from "./document.ts";

export interface Description {
  /** Code: one line for each thing that the name may mean. */
  readonly signature: string;
  /** Markdown. */
  readonly help: string;
}

const MOST_DESCRIBED = 8;

export function hover(document: Document, offset: number): (Description & { span: Span }) | undefined {
  const { language, tokens } = document;
  const word = tokens.find(
    ({ kind, start, end }) => /keyword|constant/.test(kind) && start <= offset && offset < end,
  );
  const keyword = word && language.keywords.get(word.text);
  if (keyword) return { span: word, signature: keyword.form, help: keyword.help };
  const mentions = document.mentionsAt(offset);
  const [mention] = mentions;
  if (!mention) return undefined;
  const all = mentions
    .filter(({ span }) => span.start === mention.span.start)
    .flatMap(candidatesOf)
    .slice(0, MOST_DESCRIBED)
    .map((target) => describe(target, language));
  const gathered = (part: keyof Description): string[] =>
    [...new Set(all.map((one) => one[part]))].filter(Boolean);
  return {
    span: mention.span,
    signature: gathered("signature").join("\n"),
    help: gathered("help").join("\n\n"),
  };
}

export function describe(target: Target, language: Language): Description {
  const { kind, name, parameters } = target;
  const plain = kind === "library" ? name : `${kind} ${name}`;
  return {
    signature: parameters ? language.writeCall(name, parameters) : plain,
    help: kind === "library" ? target.help : commentAbove(target, language.tokens),
  };
}

/** Each file's comments that have their lines to themselves, by the line on which they end. */
const remarks = new WeakMap<Source, Map<number, Token>>();

function startsLine({ source, start }: Span): boolean {
  return source.text.slice(source.startOfLine(start), start).trim() === "";
}

function commentAbove({ kind, definition: { source, start } }: UserSymbol, tokens: Tokens): string {
  if (kind === "parameter") return "";
  // A comment is about the first thing that the next line names.
  for (const token of scan(source, tokens, source.startOfLine(start), start))
    if (token.kind === "name") return "";
  if (!remarks.has(source)) {
    const comments = commentsIn(source, tokens).filter(
      (one) => one.start >= startOfCode(source) && startsLine(one),
    );
    remarks.set(source, new Map(comments.map((comment) => [lineOf(source.span(comment.end)), comment])));
  }
  const lines: string[] = [];
  for (
    let comment;
    (comment = remarks.get(source)!.get(lineOf(source.span(start)) - 1));
    start = comment.start
  ) {
    lines.push(withoutMarks(comment.text, tokens));
  }
  // These speak to the compiler.
  return lines
    .reverse()
    .filter((line) => !/^(allow|dialect):/.test(line))
    .join("\n");
}

function withoutMarks(comment: string, { lineComments, blockComment }: Tokens): string {
  const mark = lineComments.find((one) => comment.startsWith(one));
  if (!mark)
    return comment
      .slice(blockComment![0].length, -blockComment![1].length)
      .replace(/^[ \t]*(\* )?/gm, "")
      .trim();
  let text = comment;
  while (text.startsWith(mark[0]!)) text = text.slice(1);
  return text.trim();
}
