// Compiles each entry of a session to a script, and runs them all in one realm, where they share their globals.
import { isatty } from "node:tty";
import { constants, createContext, runInContext } from "node:vm";
import { readInputLine } from "../../../runtime/input.ts";
import type { Listing } from "../../../runtime/settings.ts";
import { CompileError, type Diagnostic } from "../../compiler/diagnostics/diagnostic.ts";
import { diagnose } from "../../compiler/diagnostics/problem.ts";
import { writeCode } from "../../compiler/emit/code.ts";
import { Linker } from "../../compiler/emit/link.ts";
import { listFile } from "../../compiler/emit/listing.ts";
import { configure } from "../../compiler/emit/module.ts";
import { Names } from "../../compiler/emit/names.ts";
import { Writer } from "../../compiler/emit/writer.ts";
import type { FlatProgram } from "../../compiler/flat/ir.ts";
import type { Language } from "../../compiler/languages/language.ts";
import type { CompileOptions } from "../../compiler/options.ts";
import { runCorePasses, runFlatPasses } from "../../compiler/passes/pipeline.ts";
import { Session } from "../../compiler/session.ts";
import { Source } from "../../compiler/source/source.ts";
import { irregularWidths } from "../../compiler/source/widths.ts";
import { SyntaxMistake } from "../../compiler/syntax/parse.ts";

const FILE = "<repl>";

/** Every script has this name and its own range of lines, so a call chain reads them as one file. */
const SCRIPT = "session";
const RUNTIME_LINE = 2 ** 29;

export interface Outcome {
  /** An `unfinished` entry has not run, and may be given again with more lines. */
  readonly kind: "done" | "unfinished" | "interrupted";
  readonly diagnostics: readonly Diagnostic[];
}

export class Evaluator {
  readonly session: Session;
  readonly #options: CompileOptions;
  readonly #realm = createContext(constants.DONT_CONTEXTIFY);
  readonly #linker = new Linker();
  readonly #names = new Names();
  readonly #listing: Listing = {
    files: { [FILE]: { lines: [], functions: [] } },
    calls: {},
    bounds: [1, RUNTIME_LINE + 1],
  };
  readonly #widths: Record<string, number> = {};
  /** The run-time errors of the current entry. */
  #reports: string[] = [];
  #emittedLine = 2;

  constructor(language: Language, options: CompileOptions) {
    this.session = new Session(language, options);
    this.#options = options;
    const error = (report: string): void => {
      this.#reports.push(report);
      console.error(report);
    };
    const $session = { listing: this.#listing, characterWidths: this.#widths, readInputLine };
    Object.assign(this.#realm, {
      process,
      console: { error },
      performance,
      TextDecoder,
      TextEncoder,
      $session,
    });
    for (const name of ["listing", "characterWidths", "readInputLine"] as const) {
      this.#linker.setConstant(name, () => `$session.${name}`);
    }
    this.#linker.setConstant("isProgram", () => "true");
    this.#linker.replace({ blankOut: "blankOutWide" });
    this.#execute(this.#linker.take("codeStart"), 0);
    this.#execute(this.#linker.take("codeEnd"), RUNTIME_LINE);
  }

  /** `firstLine` is the entry's number in the session. */
  evaluate(text: string, firstLine: number): Outcome {
    const source = new Source(FILE, text, firstLine);
    const entry = this.session.analyse(source);
    if (entry.parsed.isUnfinished)
      return { kind: "unfinished", diagnostics: entry.errors.map((error) => diagnose(error, "error")) };
    let program: FlatProgram;
    try {
      const core = this.session.accept(entry);
      program = runFlatPasses(runCorePasses(core, entry.warn), this.#options);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const isUnfinished =
        error instanceof SyntaxMistake && error.stuck.found === "" && error.stuck.span.source === source;
      return { kind: isUnfinished ? "unfinished" : "done", diagnostics: error.diagnostics };
    }
    for (const file of entry.sources) this.#list(file, program);
    this.#reports = [];
    const kind = this.#run(program);
    // A warning that has just come true as an error need not be said twice.
    const isNews = ({ line, column, message }: Diagnostic): boolean =>
      !this.#reports.some((report) => report.includes(`:${line}:${column}:`) && report.includes(message));
    return {
      kind,
      diagnostics: entry.warnings.map((warning) => diagnose(warning, "warning")).filter(isNews),
    };
  }

  #list(source: Source, program: FlatProgram): void {
    const { files } = this.#listing;
    const { lines, functions } = listFile(source, program);
    if (source.name !== FILE) files[source.name] = { lines: [], functions: [] };
    const listed = files[source.name]!;
    for (const [index, line] of lines.entries()) listed.lines[source.firstLine - 1 + index] = line;
    for (const range of functions) listed.functions.push(range);
    Object.assign(this.#widths, irregularWidths(source.text));
  }

  #run(program: FlatProgram): Outcome["kind"] {
    const [linker, names] = [this.#linker, this.#names];
    const writer = new Writer(this.#emittedLine, undefined);
    const lineOffset = this.#emittedLine - 1;
    writeCode(program, { names, linker, writer, mainFile: FILE, fileName: ({ name }) => name });
    this.#emittedLine = writer.line;
    Object.assign(this.#listing.calls, writer.calls);
    configure(linker, program, FILE, {
      maxDepth: this.#options.maxDepth,
      fallbackEncoding: this.#options.encoding,
    });
    const launch = linker.need("launch");
    const abandon = `${linker.need("abandonRuns")}(); ${linker.need("switchLoop")}();`;

    this.#execute(linker.link(), RUNTIME_LINE);
    this.#execute(writer.finish().code, lineOffset);
    try {
      this.#execute(`${launch}(${names.of(program.main)});`, RUNTIME_LINE, true);
      return "done";
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      this.#execute(abandon, RUNTIME_LINE);
      return "interrupted";
    }
  }

  #execute(code: string, lineOffset: number, canInterrupt = false): void {
    const breakOnSigint = canInterrupt && isatty(0);
    runInContext(`"use strict";${code}`, this.#realm, { filename: SCRIPT, lineOffset, breakOnSigint });
  }
}
