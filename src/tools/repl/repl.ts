// `transpile repl`, from a terminal or a pipe.
import { isatty } from "node:tty";
import { peekInput, readInputLine } from "../../../runtime/input.ts";
import type { Language } from "../../compiler/languages/language.ts";
import { checkOptions, type CompileOptions } from "../../compiler/options.ts";
import { readInput } from "../system/files.ts";
import { Dialogue } from "./dialogue.ts";
import { converse } from "./terminal.ts";

export function startRepl(language: Language, files: readonly string[], options: CompileOptions): void {
  checkOptions(options);
  // A file that cannot be read is a wrong call, and nothing runs.
  files.forEach(readInput);
  const dialogue = new Dialogue(language, options);
  for (const file of files) dialogue.load(file);
  if (isatty(0)) return converse(dialogue);
  // Entries and the program's own `input` take their lines from one reader.
  for (let line; !dialogue.isOver && (line = readInputLine()) !== "";)
    dialogue.add(line.replace(/\n$/, ""), peekInput());
  dialogue.finishEntry();
}
