// `transpile repl`: gathers lines into entries, from a terminal or a pipe.
import { createInterface } from "node:readline";
import { isatty } from "node:tty";
import { peekInput, readInputLine } from "../../../runtime/input.ts";
import { printDiagnostics, raiseStatus, Status } from "../system/report.ts";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.ts";
import type { Language } from "../../compiler/languages/language.ts";
import { checkOptions, type CompileOptions } from "../../compiler/options.ts";
import { Evaluator } from "./evaluator.ts";

class Entries {
  readonly evaluator: Evaluator;
  readonly #language: Language;
  #lines: string[] = [];
  #linesRead = 0;
  /** What is wrong with the unfinished entry, should nothing more come. */
  #complaint: readonly Diagnostic[] = [];

  constructor(language: Language, options: CompileOptions) {
    this.evaluator = new Evaluator(language, options);
    this.#language = language;
  }

  get isUnfinished(): boolean {
    return this.#lines.length > 0;
  }

  /** `ahead` is any input that has already arrived after this line. */
  add(line: string, ahead: string): void {
    this.#lines.push(line);
    this.#linesRead++;
    if (this.#language.continuation?.test(ahead)) return;
    const text = `${this.#lines.join("\n")}\n`;
    const { kind, diagnostics } = this.evaluator.evaluate(text, this.#linesRead - this.#lines.length + 1);
    this.#complaint = diagnostics;
    if (kind === "interrupted") console.error("\ninterrupted");
    if (kind !== "unfinished") this.end();
  }

  end(): void {
    printDiagnostics(this.#complaint);
    if (this.#complaint.some(({ severity }) => severity === "error")) raiseStatus(Status.wrongProgram);
    this.discard();
  }

  discard(): void {
    this.#lines = [];
    this.#complaint = [];
  }
}

export function startRepl(language: Language, options: CompileOptions): void {
  checkOptions(options);
  const entries = new Entries(language, options);
  if (isatty(0)) return converse(language, entries);
  // Entries and the program's own `input` take their lines from one reader.
  for (let line; (line = readInputLine()) !== "";) entries.add(line.replace(/\n$/, ""), peekInput());
  entries.end();
}

function converse({ name, title }: Language, entries: Entries): void {
  function completer(line: string): [string[], string] {
    const word = /\p{ID_Continue}*$/u.exec(line)![0];
    const names = new Set(entries.evaluator.session.completions());
    return [[...names].filter((name) => name.startsWith(word)).sort(), word];
  }
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    completer,
    historySize: 1000,
  });
  const typed: string[] = [];
  let isOpen = true;

  function prompt(): void {
    terminal.setPrompt(entries.isUnfinished ? `${".".repeat(name.length + 1)} ` : `${name}> `);
    if (isOpen) terminal.prompt(true);
  }

  function runTyped(): void {
    // Out of raw mode, Ctrl-C is a signal, which reaches code that never yields.
    if (isOpen) process.stdin.setRawMode(false);
    for (let line; (line = typed.shift()) !== undefined;) entries.add(line, typed[0] ?? "");
    if (isOpen) process.stdin.setRawMode(true);
    process.exitCode = 0;
    // The prompt erases its line. A line's worth of spaces moves past output that did not end one, and only then.
    if (process.stdout.isTTY) process.stdout.write(`${" ".repeat(process.stdout.columns)}\r`);
    prompt();
  }

  // The lines of a paste arrive together, and are run together.
  terminal.on("line", (line) => typed.push(line) === 1 && setImmediate(runTyped));
  terminal.on("SIGINT", () => {
    const isIdle = terminal.line === "" && !entries.isUnfinished;
    terminal.write(null, { ctrl: true, name: "e" });
    terminal.write(null, { ctrl: true, name: "u" });
    console.log(isIdle ? "(Ctrl-D leaves)" : "");
    entries.discard();
    prompt();
  });
  terminal.on("close", () => {
    isOpen = false;
    console.log();
  });
  console.log(`${title}. Tab completes a name, Ctrl-C stops an entry, Ctrl-D leaves.`);
  prompt();
}
