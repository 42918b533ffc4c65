// One version of one file, analysed. The rest of the service answers questions about it, by offsets into its text.
import { analyse, type Analysis, type AnalysisOptions } from "../compiler/analyse.ts";
import type { Language } from "../compiler/languages/language.ts";
import type { Target } from "../compiler/names/symbols.ts";
import type { Source, Span } from "../compiler/source/source.ts";
import { scan, type Token } from "../compiler/syntax/scanner.ts";

/** A name in the text, and one thing that it means. */
export interface Mention {
  readonly span: Span;
  readonly target: Target;
  readonly access: "declare" | "read" | "write";
}

export class Document {
  readonly source: Source;
  readonly language: Language;
  readonly options: AnalysisOptions;
  readonly analysis: Analysis;
  #mentions: readonly Mention[] | undefined;
  #tokens: readonly Token[] | undefined;

  constructor(source: Source, language: Language, options: AnalysisOptions = {}) {
    this.source = source;
    this.language = language;
    this.options = options;
    this.analysis = analyse(source, language, options);
  }

  /** In this file and those that it imports. */
  get mentions(): readonly Mention[] {
    const { symbols, references } = this.analysis.names();
    return (this.#mentions ??= [
      ...symbols.map((target) => ({ span: target.span, target, access: "declare" }) as const),
      ...references,
    ]);
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= [...scan(this.source, this.language.tokens)]);
  }

  /** Whether a cursor is inside a span, or at either end of it. */
  touches({ source, start, end }: Span, offset: number): boolean {
    return source === this.source && start <= offset && offset <= end;
  }

  mentionsAt(offset: number): Mention[] {
    const touched = this.mentions.filter(({ span }) => this.touches(span, offset));
    const inside = touched.filter(({ span }) => offset < span.end);
    return inside.length > 0 ? inside : touched;
  }
}
