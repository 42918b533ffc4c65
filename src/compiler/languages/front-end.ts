// One translation's context: the files that it reads and the warnings that it gathers.
import { dirname, isAbsolute, join, normalize } from "pathe";
import { failureReason } from "../../../runtime/files.ts";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { diagnose, reject, type Problem } from "../diagnostics/problem.ts";
import type { Context } from "./language.ts";
import { readSource } from "../source/read.ts";
import type { Source, Span } from "../source/source.ts";

const MOST_WARNINGS = 100;

export interface FrontEndOptions {
  readonly dialect?: string | undefined;
  readonly encoding?: string | undefined;
  readonly readFile?: ((path: string) => string | Uint8Array) | undefined;
}

export class FrontEnd implements Context {
  readonly purpose: Context["purpose"];
  readonly dialect: string | undefined;
  readonly #options: FrontEndOptions;
  readonly #sources = new Map<string, Source>();
  readonly #warnings = new Map<string, Diagnostic>();

  constructor(main: Source, purpose: Context["purpose"], options: FrontEndOptions) {
    this.purpose = purpose;
    this.dialect = options.dialect;
    this.#options = options;
    this.#sources.set(normalize(main.name), main);
  }

  /** The main file first. */
  get sources(): Source[] {
    return [...this.#sources.values()];
  }

  get warnings(): Diagnostic[] {
    const inOrder = (a: Diagnostic, b: Diagnostic): number =>
      Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;
    return [...this.#warnings.values()].sort(inOrder);
  }

  readonly warn = (problem: Problem): void => {
    // A macro's body is translated at each use, but is worth one warning.
    const key = `${problem.span.source.name}:${problem.span.start}:${problem.message}`;
    if (this.#warnings.size < MOST_WARNINGS) this.#warnings.set(key, diagnose(problem, "warning"));
  };

  include(path: string, span: Span): Source {
    const name = isAbsolute(path) ? normalize(path) : join(dirname(span.source.name), path);
    const { readFile, encoding } = this.#options;
    if (!readFile) reject({ span, message: `cannot import "${path}": there are no files to read here` });
    try {
      if (!this.#sources.has(name)) this.#sources.set(name, readSource(name, readFile(name), encoding));
      return this.#sources.get(name)!;
    } catch (error) {
      if (error instanceof CompileError) throw error;
      return reject({ span, message: `cannot import "${path}": ${failureReason(error)}` });
    }
  }
}
