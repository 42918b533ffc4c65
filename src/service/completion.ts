import type { Target } from "../compiler/names/symbols.ts";
import type { Span } from "../compiler/source/source.ts";
import { describe, type Description } from "./describe.ts";
import type { Document } from "./document.ts";

export interface Completion extends Description {
  readonly name: string;
  readonly kind: Exclude<Target["kind"], "library"> | "keyword";
}

export interface Completions {
  /** The part of a word that has been typed. */
  readonly span: Span;
  /** The nearest names first, then the library, then keywords. The editor filters them. */
  readonly items: readonly Completion[];
}

export function complete(document: Document, offset: number): Completions {
  const { source, language, tokens } = document;
  const before = tokens.filter(({ start }) => start < offset);
  const typed = before.at(-1) && offset <= before.at(-1)!.end ? before.at(-1) : undefined;
  const word = typed && /name|keyword|constant/.test(typed.kind) ? before.pop() : undefined;
  const span = source.span(word?.start ?? offset, offset);
  if (typed && /comment|string|number|parameter/.test(typed.kind)) return { span, items: [] };

  const previous = before.findLast(({ kind }) => kind !== "comment");
  const isAttribute = previous?.text === ".";
  // A word does not complete to what it declares by being typed.
  const symbols = document
    .visibleAt(offset, previous, document.analysis.names().symbols)
    .filter(({ span }) => span.source !== source || span.start !== word?.start);
  const names = [...symbols, ...((isAttribute ? language.attributes : language.library)?.values() ?? [])].map(
    (target) =>
      ({
        name: target.name,
        kind: target.kind !== "library" ? target.kind : target.parameters ? "function" : "constant",
        ...describe(target, language),
      }) satisfies Completion,
  );
  const wantsName =
    isAttribute || (previous?.kind === "keyword" && language.tokens.namesFollow?.includes(previous.text));
  const keywords = Array.from(wantsName ? [] : language.keywords, ([name, { form, help }]): Completion => ({
    name,
    kind: "keyword",
    signature: form,
    help,
  }));
  const seen = new Set<string>();
  return { span, items: [...names, ...keywords].filter(({ name }) => !seen.has(name) && seen.add(name)) };
}
