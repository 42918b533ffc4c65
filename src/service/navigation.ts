// From a name to its declaration, and to its other mentions.
import type { Target } from "../compiler/names/symbols.ts";
import type { Span } from "../compiler/source/source.ts";
import type { Document, Mention } from "./document.ts";

/** Each program has its own Source for a file, so places are compared by this. */
export function placeOf({ source, start }: Span): string {
  return `${source.name}:${start}`;
}

/** A name in a macro's body has one for each thing that it comes to mean. */
export function definitionsAt(document: Document, offset: number): Span[] {
  const targets = new Set(document.mentionsAt(offset).map(({ target }) => target));
  return [...targets].flatMap((target) => (target.kind === "library" ? [] : target.span));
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
