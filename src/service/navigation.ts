// From a name to its declaration, and to its other mentions.
import { basename } from "pathe";
import { candidatesOf, type Target } from "../compiler/names/symbols.ts";
import type { Source, Span } from "../compiler/source/source.ts";
import type { Token } from "../compiler/syntax/scanner.ts";
import type { Document, Mention } from "./document.ts";

/** Each program has its own Source for a file, so places are compared by this. */
export function placeOf({ source, start }: Span): string {
  return `${source.name}:${start}`;
}

/** Whether a token is a string that holds the path of that file. */
export function namesFile({ kind, text }: Token, { name }: Source): boolean {
  return kind === "string" && basename(text.slice(1, -1)) === basename(name);
}

/** A name in a macro's body has one for each thing that it comes to mean, and an import's path has its file. */
export function definitionsAt(document: Document, offset: number): Span[] {
  const path = document.tokens.find((token) => document.touches(token, offset) && offset < token.end);
  const file = document.analysis.sources.slice(1).find((source) => path && namesFile(path, source));
  if (file) return [file.span(0)];
  const targets = document.mentionsAt(offset).flatMap(candidatesOf);
  const spans = targets.flatMap((target) => (target.kind === "library" ? [] : target.span));
  return [...new Map(spans.map((span) => [placeOf(span), span])).values()];
}

/**
 * Every mention that must be spelt as the one at `offset` is. Two things are tied if one mention can mean both:
 * in a macro, or in a file that is also part of one of the `others`.
 */
export function mentionsTiedTo(
  document: Document,
  offset: number,
  others: readonly Document[] = [],
): Mention[] {
  const ties = new Map<string | Target, Mention[]>();
  for (const mention of [document, ...others].flatMap(({ mentions }) => mentions)) {
    for (const key of [placeOf(mention.span), mention.target]) {
      if (!ties.get(key)?.push(mention)) ties.set(key, [mention]);
    }
  }
  const tied = new Set(document.mentionsAt(offset));
  for (const { span, target } of tied) {
    for (const key of [placeOf(span), target]) {
      for (const mention of ties.get(key) ?? []) tied.add(mention);
      ties.delete(key);
    }
  }
  return [...tied];
}

/** One for each place, in the order of the text. */
export function distinct(mentions: readonly Mention[]): Mention[] {
  const byPlace = new Map<string, Mention>();
  for (const mention of mentions) {
    if (mention.access === "declare" || !byPlace.has(placeOf(mention.span)))
      byPlace.set(placeOf(mention.span), mention);
  }
  return [...byPlace.values()].sort(
    ({ span: a }, { span: b }) => a.source.name.localeCompare(b.source.name) || a.start - b.start,
  );
}
