// Gathers lines into entries and commands, and has each carried out.
import { languageOfFile } from "../../compiler/languages/choose.ts";
import type { Language } from "../../compiler/languages/language.ts";
import type { CompileOptions } from "../../compiler/options.ts";
import { readSource } from "../../compiler/source/read.ts";
import { Source } from "../../compiler/source/source.ts";
import { isWholeEntry } from "../../service/entries.ts";
import { readInput } from "../system/files.ts";
import { raiseStatus, reportFailure, Status } from "../system/report.ts";
import { commandIn, runCommand } from "./commands.ts";
import { ENTRIES_FILE, Evaluator } from "./evaluator.ts";

/** What a newcomer tries, who does not know of the commands. */
const PLEA = /^\s*(help|exit|quit)\s*(\(\s*\))?\s*;?\s*$/;

export class Dialogue {
  readonly language: Language;
  readonly evaluator: Evaluator;
  isOver = false;
  lastLoaded: string | undefined;
  /** Hears of each whole entry or command, before it runs. */
  onEntry: (text: string) => void = () => {};
  readonly #encoding: string | undefined;
  #lines: string[] = [];
  #linesRead = 0;

  constructor(language: Language, options: CompileOptions) {
    this.language = language;
    this.evaluator = new Evaluator(language, options);
    this.#encoding = options.encoding;
  }

  /** The lines of an entry that is not yet whole. */
  get unfinished(): readonly string[] {
    return this.#lines;
  }

  /** `ahead` is any input that has already arrived after this line. */
  add(line: string, ahead: string): void {
    // A command is also a way out of an entry that will not end.
    if (commandIn(line)) this.finishEntry();
    this.#lines.push(line);
    this.#linesRead++;
    if (
      /^\s*:/.test(this.#lines[0]!) ||
      isWholeEntry(this.#lines, commandIn(ahead) ? "" : ahead, this.language)
    )
      this.finishEntry();
  }

  finishEntry(): void {
    const text = this.#lines.join("\n");
    const firstLine = this.#linesRead - this.#lines.length + 1;
    this.discardEntry();
    if (text.trim() === "") return;
    this.onEntry(text);
    const plea = PLEA.exec(text)?.[1];
    if (/^\s*:/.test(text)) runCommand(text, this);
    else if (plea && !this.evaluator.session.completions().includes(plea))
      this.complain(`\`${plea}\` is not defined; type :help for help, or :quit to leave`);
    else this.evaluate(text, firstLine);
  }

  discardEntry(): void {
    this.#lines = [];
  }

  evaluate(text: string, firstLine = this.#linesRead): void {
    this.evaluator.evaluate(new Source(ENTRIES_FILE, `${text}\n`, firstLine), "entry");
  }

  load(file: string): void {
    const { title } = languageOfFile(file) ?? this.language;
    if (title !== this.language.title)
      return this.complain(`${file} is ${title}, not ${this.language.title}`);
    this.lastLoaded = file;
    try {
      this.evaluator.evaluate(readSource(file, readInput(file), this.#encoding), "loaded");
    } catch (error) {
      reportFailure(error);
      // It is an entry that failed, and not the call.
      process.exitCode = Status.wrongProgram;
    }
  }

  complain(message: string): void {
    console.error(`error: ${message}`);
    raiseStatus(Status.wrongProgram);
  }
}
