import { dirname, isAbsolute, join, normalize } from "pathe";
import { failureReason } from "../../../runtime/files.ts";
import { CompileError } from "../diagnostics/diagnostic.ts";
import type { Findings } from "../names/findings.ts";
import type { CompileOptions } from "../options.ts";
import { readSource } from "../source/read.ts";
import { countBelow, type Source, type Span } from "../source/source.ts";
import type { Parsed } from "../syntax/run-grammar.ts";
import type { FrontEnd } from "./language.ts";

/** The files of one program, each read and parsed once. */
export class Files {
  readonly #byName = new Map<string, Parsed>();
  readonly #breaks = new Map<Source, readonly number[]>();
  readonly #frontEnd: FrontEnd;
  readonly #findings: Findings;
  readonly #options: CompileOptions;

  constructor(frontEnd: FrontEnd, findings: Findings, options: CompileOptions) {
    this.#frontEnd = frontEnd;
    this.#findings = findings;
    this.#options = options;
  }

  get all(): Parsed[] {
    return [...this.#byName.values()];
  }

  add(parsed: Parsed): Parsed {
    this.#byName.set(normalize(parsed.source.name), parsed);
    this.#breaks.set(parsed.source, parsed.breaks);
    for (const error of parsed.errors) this.#findings.errors.add(error);
    return parsed;
  }

  isBroken({ source, start, end }: Span): boolean {
    const breaks = this.#breaks.get(source) ?? [];
    return countBelow(breaks, end + 1) > countBelow(breaks, start);
  }

  import(path: string, span: Span): Parsed | undefined {
    const name = isAbsolute(path) ? normalize(path) : join(dirname(span.source.name), path);
    const source = this.#byName.has(name) ? undefined : this.#read(name);
    if (typeof source !== "string")
      return source ? this.add(this.#frontEnd.parse(source, "Program")) : this.#byName.get(name);
    this.#findings.errors.add({ span, message: `cannot import "${path}": ${source}` });
    return undefined;
  }

  /** Gives the text, or the reason why there is none. */
  #read(name: string): Source | string {
    const { readFile, encoding } = this.#options;
    if (!readFile) return "there are no files to read here";
    try {
      return readSource(name, readFile(name), encoding);
    } catch (error) {
      return error instanceof CompileError ? error.diagnostics[0]!.message : failureReason(error);
    }
  }
}
