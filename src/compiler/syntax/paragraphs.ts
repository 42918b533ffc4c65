// A lost opening bracket or quote ends a top-level form early, and spills the rest of it into the top level.
// Layout shows what was meant to be one form: a line, and the deeper lines after it.
import type { Span } from "../source/source.ts";
import { indentationAt } from "./surroundings.ts";

/** Whether no new top-level form seems to start between the two places. */
export function inOneParagraph(first: Span, second: Span): boolean {
  return !/\n[\p{ID_Start}_(]/u.test(first.source.text.slice(first.start, second.start + 1));
}

/** The top-level items that are in one paragraph with a broken one. */
export function spoiltItems<Item extends { readonly span: Span }>(
  items: readonly Item[],
  isBroken: (item: Item) => boolean,
): Set<Item> {
  if (!items.some(isBroken)) return new Set();
  const paragraphs: Item[][] = [];
  for (const item of items) {
    const last = paragraphs.at(-1);
    const { source, start } = item.span;
    const goesOn =
      last && (/[)\]}]/.test(source.text[start]!) || indentationAt(item.span) > indentationAt(last[0]!.span));
    if (goesOn) last.push(item);
    else paragraphs.push([item]);
  }
  return new Set(paragraphs.filter((paragraph) => paragraph.some(isBroken)).flat());
}
