import { fail } from "./errors.ts";
import type { Site } from "./settings.ts";

/** V8's limit, less room for a line end. */
export const LONGEST_STRING = 536_870_000;

export function checkLength(length: number, site: Site): void {
  if (length > LONGEST_STRING)
    fail(site, "this string is too long for the JavaScript engine", undefined, "OverflowError");
}

export function joinStrings(left: string, right: string, site: Site): string {
  checkLength(left.length + right.length, site);
  return left + right;
}

/** Shortens a value's text for a message. */
export function abbreviate(text: string): string {
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}

/** How a value that holds others is printed. Separators are used in turn. */
export interface Layout {
  open: string;
  items: readonly unknown[];
  separators: readonly string[];
  close: string;
  /** For a value that may hold itself: what to print where it does. */
  cycle?: string;
}

/** Prints nested data of any depth. `layOutOf` gives a Layout, or the text of a value that holds no others. */
export function showNested(root: unknown, layOutOf: (value: unknown) => string | Layout, site: Site): string {
  let layout = layOutOf(root);
  if (typeof layout === "string") return layout;
  const path: { value: unknown; layout: Layout; next: number }[] = [];
  const enclosing = new Set<unknown>();
  // Pieces are joined in batches: a string that grows piece by piece costs more memory than its text.
  let text = "";
  let batch: string[] = [];
  let length = 0;
  const put = (piece: string): void => {
    checkLength((length += piece.length), site);
    if (batch.push(piece) < 4096) return;
    text += batch.join("");
    batch = [];
  };
  for (let value = root; ; layout = layOutOf(value)) {
    if (typeof layout === "string") put(layout);
    else if (enclosing.has(value)) put(layout.cycle!);
    else {
      if (layout.cycle) enclosing.add(value);
      path.push({ value, layout, next: 0 });
      put(layout.open);
    }
    let top = path.at(-1);
    for (; top && top.next === top.layout.items.length; top = path.at(-1)) {
      put(top.layout.close);
      enclosing.delete(path.pop()!.value);
    }
    if (!top) return text + batch.join("");
    const { items, separators } = top.layout;
    if (top.next > 0) put(separators[(top.next - 1) % separators.length]!);
    value = items[top.next++];
  }
}
