// Compiles each entry of a session to a script, and runs them all in one realm, where they share their globals.
import { isatty } from "node:tty";
import { constants, createContext, runInContext } from "node:vm";
import { readInputLine } from "../../../runtime/input.ts";
import { watching as UNWATCHED, type Listing, type Watching } from "../../../runtime/settings.ts";
import { cameTrue } from "../../compiler/diagnostics/diagnostic.ts";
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
import type { Source } from "../../compiler/source/source.ts";
import { irregularWidths } from "../../compiler/source/widths.ts";
import { watchingOf } from "../../compiler/watching.ts";
import { printDiagnostics, reportFailure } from "../system/report.ts";

export const ENTRIES_FILE = "<repl>";

/** Every script has this name and its own range of lines, so a call chain reads them as one file. */
const SCRIPT = "session";
const RUNTIME_LINE = 2 ** 29;

/** Stopping an entry from outside skips every `finally`, whose work these do. */
const TIDYING = ["abandonRuns", "switchLoop", "abandonWatching"] as const;

export interface ReplOptions extends CompileOptions {
  readonly notes?: boolean | undefined;
}

export class Evaluator {
  readonly session: Session;
  /** Every entry is instrumented, so this may change at any time. */
  readonly watching: Watching;
  readonly #options: ReplOptions;
  readonly #realm = createContext(constants.DONT_CONTEXTIFY);
  readonly #linker = new Linker();
  readonly #names = new Names();
  readonly #listing: Listing = {
    files: { [ENTRIES_FILE]: { lines: [], functions: [] } },
    calls: {},
    bounds: [1, RUNTIME_LINE + 1],
  };
  readonly #widths: Record<string, number> = {};
  /** The run-time errors of the current entry. */
  #reports: string[] = [];
  #emittedLine = 2;

  constructor(language: Language, options: ReplOptions) {
    this.session = new Session(language, options);
    this.watching = watchingOf(options) ?? { ...UNWATCHED };
    this.#options = { ...options, trace: true };
    const error = (report: string): void => {
      if (report.includes("error:")) this.#reports.push(report);
      console.error(report);
    };
    const $session = {
      listing: this.#listing,
      characterWidths: this.#widths,
      watching: this.watching,
      readInputLine,
    };
    Object.assign(this.#realm, {
      process,
      console: { error },
      performance,
      TextDecoder,
      TextEncoder,
      $session,
    });
    for (const name of Object.keys($session) as (keyof typeof $session)[]) {
      this.#linker.setConstant(name, () => `$session.${name}`);
    }
    this.#linker.setConstant("isProgram", () => "true");
    this.#linker.replace({ blankOut: "blankOutWide" });
    this.#execute(this.#linker.take("codeStart"), 0);
    this.#execute(this.#linker.take("codeEnd"), RUNTIME_LINE);
  }

  /** Runs an entry or a file, and reports whatever is wrong with it. */
  evaluate(source: Source, role: "entry" | "loaded"): void {
    const entry = this.session.analyse(source, role);
    let program: FlatProgram;
    try {
      program = runFlatPasses(runCorePasses(this.session.accept(entry), this.#options), this.#options);
    } catch (error) {
      return reportFailure(error);
    }
    for (const file of entry.sources) this.#list(file, program);
    this.#reports = [];
    this.#run(program);
    const warnings = entry.warnings.map((warning) => diagnose(warning, "warning"));
    printDiagnostics(
      warnings.filter((warning) => !this.#reports.some((report) => cameTrue(warning, report))),
    );
    if (this.#options.notes !== false) printDiagnostics(entry.notes.map((note) => diagnose(note, "note")));
  }

  #list(source: Source, program: FlatProgram): void {
    const { files } = this.#listing;
    const { lines, functions } = listFile(source, program);
    if (source.name !== ENTRIES_FILE) files[source.name] = { lines: [], functions: [] };
    const listed = files[source.name]!;
    for (const [index, line] of lines.entries()) listed.lines[source.firstLine - 1 + index] = line;
    for (const range of functions) listed.functions.push(range);
    Object.assign(this.#widths, irregularWidths(source.text));
  }

  #run(program: FlatProgram): void {
    const [linker, names] = [this.#linker, this.#names];
    const writer = new Writer(this.#emittedLine, undefined);
    const lineOffset = this.#emittedLine - 1;
    writeCode(program, { names, linker, writer, mainFile: ENTRIES_FILE, fileName: ({ name }) => name });
    this.#emittedLine = writer.line;
    Object.assign(this.#listing.calls, writer.calls);
    configure(linker, program, ENTRIES_FILE, {
      maxDepth: this.#options.maxDepth,
      fallbackEncoding: this.#options.encoding,
    });
    const launch = linker.need("launch");
    const abandon = TIDYING.map((name) => `${linker.need(name)}();`).join("");

    this.#execute(linker.link(), RUNTIME_LINE);
    this.#execute(writer.finish().pieces.join(""), lineOffset);
    try {
      this.#execute(`${launch}(${names.of(program.main)});`, RUNTIME_LINE, true);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      this.#execute(abandon, RUNTIME_LINE);
      console.error("\ninterrupted");
    }
  }

  #execute(code: string, lineOffset: number, canInterrupt = false): void {
    const breakOnSigint = canInterrupt && isatty(0);
    runInContext(`"use strict";${code}`, this.#realm, { filename: SCRIPT, lineOffset, breakOnSigint });
  }
}
