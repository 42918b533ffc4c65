// The flags that several commands share. One that is named like an option of the compiler is passed on to it.
import { InvalidArgumentError, Option, type Command } from "commander";
import type { BuildOptions } from "../../compiler/compile.ts";
import type { CompileOptions } from "../../compiler/options.ts";
import { readBounded, STANDARD_INPUT } from "../system/files.ts";

export interface Flags extends Omit<CompileOptions, "filename" | "format" | "readFile"> {
  readonly output?: string;
  readonly format: "auto" | "esm" | "cjs";
  readonly sourceMap: "inline" | "file" | "none";
  readonly dts?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
  readonly strict?: boolean;
}

export function parseCount(text: string): number {
  const count = Number(text.replace(/[_,]/g, ""));
  if (!Number.isSafeInteger(count) || count < 1)
    throw new InvalidArgumentError("It must be a whole number above 0.");
  return count;
}

const LONGEST_TIMEOUT = 1_000_000;

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0 && seconds <= LONGEST_TIMEOUT))
    throw new InvalidArgumentError("It must be a number of seconds, above 0 and at most a million.");
  return seconds;
}

function parseNames(text: string, earlier: string[] = []): string[] {
  const names = text.match(/[^\s,]+/g);
  if (!names) throw new InvalidArgumentError("It must name a function.");
  return [...earlier, ...names];
}

export function withWatchFlags(command: Command): Command {
  return withStepLimit(command)
    .option("--trace", "print the calls of the program's functions on stderr")
    .option("--trace-only <names>", "trace only these functions, with commas between", parseNames)
    .option("--trace-limit <n>", "trace at most so many calls (default: 1,000)", parseCount);
}

export function withStepLimit(command: Command): Command {
  return command.option("--max-steps <n>", "stop after so many calls and loop turns", parseCount);
}

/** Adds the flags that every command takes. */
export function withSourceFlags(command: Command): Command {
  return (
    command
      .option("--lang <name>", "the language, if the file's name does not tell it")
      .option("--dialect <name>", "a dialect of the language: DL has `standard` and `course`")
      // With this, `notes` has no default, which would override the flag of a subcommand.
      .addOption(new Option("--notes").hideHelp())
      .option("--no-notes", "hide advice on code that is legal but probably not what was meant")
      .option("--encoding <name>", "for files that are not Unicode: windows-1251 or shift_jis")
      .option("--debug", "leave out every optimisation, so that a debugger follows the source")
      .option("--max-depth <n>", "the limit on pending calls (default: 20,000,000)", parseCount)
  );
}

export const flagsOf = (command: Command): Flags => command.optsWithGlobals();

export function optionsFor(input: string, flags: Flags): BuildOptions {
  const filename = input === STANDARD_INPUT ? "<stdin>" : input;
  return { ...flags, filename, format: undefined, root: process.cwd(), readFile: readBounded };
}
