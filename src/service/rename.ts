// Renames a symbol. Whether that is safe is found by trying it: every name must mean afterwards what it did before.
import type { Edit } from "../compiler/diagnostics/problem.ts";
import { Source, textOf, type Span } from "../compiler/source/source.ts";
import { scan } from "../compiler/syntax/scanner.ts";
import { Document, type Mention } from "./document.ts";
import { distinct, mentionsTiedTo } from "./navigation.ts";

/** Its message is for the user. */
export class RenameRefused extends Error {}

/** The name at `offset`, if it can be renamed. */
export function nameToRename(document: Document, offset: number): Span {
  return checked(document, document.mentionsAt(offset))[0]!.span;
}

/** `others` are programs that may share files with this one. */
export function rename(
  document: Document,
  offset: number,
  name: string,
  others: readonly Document[] = [],
): Edit[] {
  const tied = checked(document, mentionsTiedTo(document, offset, others));
  if (!isName(name, document))
    throw new RenameRefused(`\`${name}\` cannot be a name in ${document.language.title}.`);
  const edits = distinct(tied).map(({ span }) => ({ span, text: name }));
  const draft = new Draft(edits);
  for (const program of [document, ...others]) {
    const clash = findClash(program, draft);
    if (!clash) continue;
    const file = clash.source.name === document.source.name ? "" : ` of ${clash.source.name}`;
    const { line } = clash.source.position(clash.start);
    throw new RenameRefused(
      `\`${name}\` is taken: the name on line ${line}${file} would come to mean something else.`,
    );
  }
  return edits;
}

function checked(document: Document, mentions: readonly Mention[]): readonly Mention[] {
  if (mentions.length === 0 || !mentions.every(({ span }) => isName(textOf(span), document, true))) {
    throw new RenameRefused("There is no name here to rename.");
  }
  const fixed = mentions.find(({ target }) => target.kind === "library");
  if (fixed) throw new RenameRefused(`\`${fixed.target.name}\` belongs to the language's library.`);
  return mentions;
}

function isName(text: string, { language }: Document, mayBeKeyword = false): boolean {
  const [token] = scan(new Source("", text), language.tokens);
  return token?.text === text && (token.kind === "name" || (mayBeKeyword && token.kind === "keyword"));
}

/** Files as they would be after some edits, which are in order. */
class Draft {
  readonly #edits = new Map<string, Edit[]>();

  constructor(edits: readonly Edit[]) {
    for (const edit of edits) {
      if (!this.#edits.get(edit.span.source.name)?.push(edit)) this.#edits.set(edit.span.source.name, [edit]);
    }
  }

  textOf({ name, text }: Source): string {
    let [result, copied] = ["", 0];
    for (const edit of this.#edits.get(name) ?? []) {
      result += text.slice(copied, edit.span.start) + edit.text;
      copied = edit.span.end;
    }
    return result + text.slice(copied);
  }
}

/** The first name whose meaning the draft changes. */
function findClash(before: Document, draft: Draft): Span | undefined {
  const { source, language, options, analysis } = before;
  const texts = new Map(analysis.sources.map((one) => [one.name, draft.textOf(one)]));
  const readFile = (path: string): string | Uint8Array => texts.get(path) ?? options.readFile!(path);
  const after = new Document(new Source(source.name, texts.get(source.name)!), language, {
    ...options,
    readFile: options.readFile && readFile,
  });
  const [old, current] = [meanings(before), meanings(after)];
  const changed = (first: typeof old, second: typeof old): Span | undefined =>
    [...first].find(([meaning]) => !second.has(meaning))?.[1];
  return (
    changed(current, old) ?? changed(old, current) ?? after.analysis.errors[analysis.errors.length]?.span
  );
}

/** What each name means. Names are told by their rank among a file's tokens, which a rename does not move. */
function meanings({ mentions, analysis, language }: Document): Map<string, Span> {
  const ranks = new Map(
    analysis.sources.map((source) => [
      source,
      new Map(Array.from(scan(source, language.tokens), ({ start }, rank) => [start, rank])),
    ]),
  );
  const rankOf = ({ source, start }: Span): string => `${source.name}:${ranks.get(source)?.get(start)}`;
  return new Map(
    mentions.map(({ span, target }) => [
      `${rankOf(span)} ${target.kind === "library" ? target.name : rankOf(target.span)}`,
      span,
    ]),
  );
}
