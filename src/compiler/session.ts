// What a REPL remembers between entries, for any language.
import { analyse, type Analysis, type AnalysisOptions } from "./analyse.ts";
import type { Program } from "./core/ir.ts";
import type { Language } from "./languages/language.ts";
import type { UserSymbol } from "./names/symbols.ts";
import type { Source } from "./source/source.ts";

export class Session {
  readonly language: Language;
  /** The globals of the accepted entries: the latest of each name. */
  readonly symbols = new Map<string, UserSymbol>();
  readonly #options: AnalysisOptions;
  #bindings: unknown;

  constructor(language: Language, options: AnalysisOptions) {
    this.language = language;
    this.#options = options;
  }

  /** Changes nothing, so it may be asked of an entry that is half typed. */
  analyse(source: Source, role: "entry" | "loaded" = "entry"): Analysis {
    const options = { ...this.#options, purpose: "immediate", role, earlier: this.#bindings } as const;
    return analyse(source, this.language, options);
  }

  /** Translates an entry and remembers its definitions, or throws a CompileError and does neither. */
  accept(entry: Analysis): Program {
    const program = entry.translate();
    this.#bindings = entry.bindings;
    for (const symbol of entry.names().symbols) if (!symbol.scope) this.symbols.set(symbol.name, symbol);
    return program;
  }

  /** Keywords, library names and the names defined so far. */
  completions(): string[] {
    const { tokens, library } = this.language;
    return [...tokens.keywords, ...(tokens.constants ?? []), ...library.keys(), ...this.symbols.keys()];
  }
}
