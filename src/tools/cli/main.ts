// The `transpile` command. Each action imports its own code, so that no run pays for another command.
import { Command, CommanderError, Option } from "commander";
import { version } from "../../../package.json";
import { checkDialect, languageNamed } from "../../compiler/languages/choose.ts";
import { LANGUAGES } from "../../compiler/languages/index.ts";
import { MARKER_COMMAND } from "../marking/protocol.ts";
import { STANDARD_INPUT } from "../system/files.ts";
import { findInputs } from "../system/inputs.ts";
import { reportFailure, Status } from "../system/report.ts";
import {
  flagsOf,
  optionsFor,
  parseSeconds,
  withSourceFlags,
  withStepLimit,
  withWatchFlags,
} from "./flags.ts";

const NOTES = `
Languages:
${LANGUAGES.map(({ name, extensions }) => `  ${name.padEnd(10)}${extensions.join(" ")}`).join("\n")}
  With any other name, or - for standard input, the text tells the language.

Examples:
  transpile fact.dude -o fact.js
  node fact.js 20
  transpile run fact.dude 20

Exit status: 0 success, 1 the program is wrong, 2 the call is wrong.`;

const transpile = new Command("transpile")
  .description("Compiles dude, DL, ThisFunc, Sout and impure to stack-safe JavaScript.")
  .usage("[options] <file...>\n       transpile <command> [options]")
  .argument("[file...]", "files, folders or patterns")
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
  .option("--program", "always run as a program, minified or bundled too, and start with #!")
  .option("--dts", "write TypeScript declarations beside the output")
  .option("--watch", "compile again on each save")
  .version(version, "-v, --version")
  .addHelpText("after", NOTES)
  .enablePositionalOptions()
  .exitOverride()
  .action(async (names: string[], _, command: Command) => {
    if (names.length === 0) command.help({ error: true });
    const flags = flagsOf(command);
    if (flags.watch) await (await import("./watch.ts")).watchFiles(names, flags);
    else await (await import("./compile.ts")).compileFiles(names, flags);
  });

withWatchFlags(withSourceFlags(transpile.command("run")))
  .description("compile a file and run it")
  .argument("<file>")
  .argument("[arguments...]", "everything after the file goes to the program")
  .passThroughOptions()
  .action(async (file: string, words: string[], _, command: Command) => {
    const { runFile } = await import("./run.ts");
    runFile(file, words, flagsOf(command));
  });

withSourceFlags(transpile.command("check"))
  .description("report errors, warnings and notes, and write nothing")
  .argument("<file...>")
  .option("--library", "allow a dude file with no Alg")
  .option("--strict", "count notes too, in the exit status and the JSON")
  .option("--json", "print the diagnostics as JSON")
  .action(async (names: string[], _, command: Command) => {
    const { checkFiles } = await import("./check.ts");
    checkFiles(await findInputs(names), flagsOf(command));
  });

withSourceFlags(transpile.command("types"))
  .description("write TypeScript declarations beside each source file")
  .argument("<file...>")
  .action(async (names: string[], _, command: Command) => {
    const { declareFiles } = await import("./types.ts");
    declareFiles(await findInputs(names), flagsOf(command));
  });

withStepLimit(withSourceFlags(transpile.command("test")))
  .description("run every case of a YAML file against every program")
  .argument("<cases>")
  .argument("<file...>")
  .option("--timeout <seconds>", "for each case", parseSeconds, 5)
  .addOption(
    new Option("--reporter <name>", "the form of the report")
      .choices(["table", "json", "junit", "csv"])
      .default("table"),
  )
  .action(async (cases: string, names: string[], _, command: Command) => {
    const { testFiles } = await import("../marking/command.ts");
    await testFiles(cases, names, command.optsWithGlobals());
  });

transpile.command(MARKER_COMMAND, { hidden: true }).action(async () => {
  const { serveMarks } = await import("../marking/marker.ts");
  serveMarks();
});

withWatchFlags(withSourceFlags(transpile.command("repl")))
  .description("run entries as they are typed")
  .argument("<language>")
  .argument("[file...]", "to load first")
  .action(async (name: string, files: string[], _, command: Command) => {
    const [language, options] = [languageNamed(name), optionsFor(STANDARD_INPUT, flagsOf(command))];
    checkDialect(language, options.dialect);
    const { startRepl } = await import("../repl/repl.ts");
    startRepl(language, files.length > 0 ? await findInputs(files) : [], options);
  });

withSourceFlags(transpile.command("format"))
  .description("rewrite files in their language's one style")
  .argument("<file...>")
  .option("--check", "write nothing, and list the files that would change")
  .action(async (names: string[], { check = false }, command: Command) => {
    const { formatFiles } = await import("./format.ts");
    formatFiles(await findInputs(names), flagsOf(command), check);
  });

transpile
  .command("lsp")
  .description("serve an editor, over the Language Server Protocol")
  .option("--stdio", "use standard input and output, as it always does")
  .addOption(new Option("--clientProcessId <id>").hideHelp())
  .action(async () => (await import("../lsp/server.ts")).serve());

transpile.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : Status.wrongCall;
  else reportFailure(error);
});
