// One version of one file, analysed. The rest of the service answers questions about it, by offsets into its text.
import { analyse, type Analysis, type AnalysisOptions } from "../compiler/analyse.ts";
import type { Language } from "../compiler/languages/language.ts";
import type { Use, UserSymbol } from "../compiler/names/symbols.ts";
import { countBelow, lineOf, type Source, type Span } from "../compiler/source/source.ts";
import { scan, type Token } from "../compiler/syntax/scanner.ts";

/** A name in the text, and one thing that it means. */
export interface Mention extends Use {
  readonly span: Span;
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
    if (this.#mentions) return this.#mentions;
    const { symbols, references } = this.analysis.names();
    const declarations = symbols.map(
      (target) => ({ span: target.span, target, meant: target, access: "declare" }) as const,
    );
    const resolved = [...declarations, ...references];
    return (this.#mentions = [...resolved, ...this.#guesses(resolved)]);
  }

  /** The names that the parser passed over around a mistake. A rename must not leave them behind. */
  #guesses(resolved: readonly Mention[]): Mention[] {
    const { source, analysis } = this;
    const mistakes = analysis.parsed.errors.map(({ span }) => span);
    if (mistakes.length === 0) return [];
    const starts = new Set(
      resolved.filter(({ span }) => span.source === source).map(({ span }) => span.start),
    );
    const inOrder = [...starts].sort((first, second) => first - second);
    const gapOf = ({ start }: Span): number => countBelow(inOrder, start);
    const [lines, gaps] = [new Set(mistakes.map(lineOf)), new Set(mistakes.map(gapOf))];
    /** On its line, or with no name between the two that the parser has read. */
    const isNearMistake = (span: Span): boolean => lines.has(lineOf(span)) || gaps.has(gapOf(span));
    const namesakes = new Map<string, UserSymbol[]>();
    for (const symbol of analysis.names().symbols)
      if (!namesakes.get(symbol.name)?.push(symbol)) namesakes.set(symbol.name, [symbol]);
    return this.tokens.flatMap((span, index) => {
      if (span.kind !== "name" || starts.has(span.start) || !isNearMistake(span)) return [];
      const [target] = this.visibleAt(span.start, this.tokens[index - 1], namesakes.get(span.text) ?? []);
      return target ? { span, target, access: "read" } : [];
    });
  }

  /** Those of the `symbols` that a name at `offset` could mean, after the token `previous`. The innermost come first. */
  visibleAt(offset: number, previous: Token | undefined, symbols: readonly UserSymbol[]): UserSymbol[] {
    // A scope that is left open ends at its last token, and the cursor may be further on.
    const last = this.analysis.parsed.isUnfinished
      ? Math.min(offset, this.source.text.trimEnd().length)
      : offset;
    const size = ({ scope }: UserSymbol): number =>
      scope ? scope.end - scope.start : Number.MAX_SAFE_INTEGER;
    return symbols
      .filter(({ kind }) => (kind === "attribute") === (previous?.text === "."))
      .filter(({ scope }) => !scope || this.touches(scope, offset) || this.touches(scope, last))
      .sort((first, second) => size(first) - size(second));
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
