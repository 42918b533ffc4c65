// The `transpile` command.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import { checkDialect, languageNamed } from "../../compiler/languages/choose.ts";
import { LANGUAGES } from "../../compiler/languages/index.ts";
import { checkFiles } from "./check.ts";
import { compileFiles } from "./compile.ts";
import { STANDARD_INPUT } from "../system/files.ts";
import { optionsFor, type Flags } from "./flags.ts";
import { reportFailure, Status } from "../system/report.ts";
import { runFile } from "./run.ts";

const NOTES = `
Languages:
${LANGUAGES.map(({ name, extensions }) => `  ${name.padEnd(10)}${extensions.join(" ")}`).join("\n")}
  With any other name, or - for standard input, the text tells the language.

Examples:
  transpile fact.dude > fact.js && node fact.js 20
  transpile run fact.dude 20

DL's \`if\` takes \`then\` when a <= b, as its description says. Programs written for
the course's interpreters expect a > b, and give wrong answers without --dialect course.

Exit status: 0 success, 1 the program is wrong, 2 the call is wrong.`;

function parseCount(text: string): number {
  const count = Number(text.replace(/[_,]/g, ""));
  if (!Number.isSafeInteger(count) || count < 1)
    throw new InvalidArgumentError("It must be a whole number above 0.");
  return count;
}

function parseNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...(text.match(/[^\s,]+/g) ?? [])];
}

function withWatchFlags(command: Command): Command {
  return command
    .option("--trace", "print the calls of the program's functions on stderr")
    .option("--trace-only <names>", "trace only these functions, with commas between", parseNames)
    .option("--trace-limit <n>", "trace at most so many calls (default: 1,000)", parseCount)
    .option("--max-steps <n>", "stop after so many calls and loop turns", parseCount);
}

/** Adds the flags that every command takes. */
function withSourceFlags(command: Command): Command {
  return command
    .option("--lang <name>", "the language, if the file's name does not tell it")
    .option("--dialect <name>", "a dialect of the language: DL has `course`")
    .option("--encoding <name>", "for files that are not Unicode: windows-1251 or shift_jis")
    .option("--debug", "leave out every optimisation, so that a debugger follows the source")
    .option("--max-depth <n>", "the limit on pending calls (default: 20,000,000)", parseCount);
}

const flagsOf = (command: Command): Flags => command.optsWithGlobals();

const transpile = new Command("transpile")
  .description("Compiles dude, DL, ThisFunc, Sout and impure to stack-safe JavaScript.")
  .usage("[options] <file...>\n       transpile <command> [options]")
  .argument("[file...]")
  .option("-o, --output <path>", "write a file; with several inputs, a folder");
withWatchFlags(withSourceFlags(transpile))
  .addOption(
    new Option("--format <format>", "the kind of module").choices(["auto", "esm", "cjs"]).default("auto"),
  )
  .addOption(
    new Option("--source-map <place>", "where the map goes")
      .choices(["inline", "file", "none"])
      .default("inline"),
  )
  .option("--library", "leave out the code that runs the file as a program")
  .option("--dts", "write TypeScript declarations beside the output")
  .option("--watch", "compile again on each save")
  .version(version, "-v, --version")
  .addHelpText("after", NOTES)
  .enablePositionalOptions()
  .exitOverride()
  .action(async (files: string[], _, command: Command) => {
    if (files.length === 0) command.help({ error: true });
    if (!flagsOf(command).watch) return compileFiles(files, flagsOf(command));
    const { watchFiles } = await import("./watch.ts");
    watchFiles(files, flagsOf(command));
  });

withWatchFlags(withSourceFlags(transpile.command("run")))
  .description("compile a file and run it")
  .argument("<file>")
  .argument("[arguments...]", "everything after the file goes to the program")
  .passThroughOptions()
  .action((file: string, words: string[], _, command: Command) => runFile(file, words, flagsOf(command)));

withSourceFlags(transpile.command("check"))
  .description("report errors and warnings, and write nothing")
  .argument("<file...>")
  .option("--library", "allow a dude file with no Alg")
  .option("--json", "print the diagnostics as JSON")
  .action((files: string[], _, command: Command) => checkFiles(files, flagsOf(command)));

withSourceFlags(transpile.command("repl"))
  .description("run entries as they are typed")
  .argument("<language>")
  .action(async (name: string, _, command: Command) => {
    const [language, options] = [languageNamed(name), optionsFor(STANDARD_INPUT, flagsOf(command))];
    checkDialect(language, options.dialect);
    const { startRepl } = await import("../repl/repl.ts");
    startRepl(language, options);
  });

transpile.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : Status.wrongCall;
  else reportFailure(error);
});
