import { compileFunction } from "node:vm";
import { build, type BuildOptions } from "../../compiler/compile.ts";
import { cameTrue, inOrder, type Diagnostic } from "../../compiler/diagnostics/diagnostic.ts";
import { chooseLanguage } from "../../compiler/languages/choose.ts";
import { readSource } from "../../compiler/source/read.ts";
import { readInput } from "../system/files.ts";
import { optionsFor, type Flags } from "./flags.ts";
import { printDiagnostics } from "../system/report.ts";
import { WATCHED, watchForInterruption, watchForRunaway } from "./endless/watch.ts";

const SCRIPT = "program";

export function runFile(input: string, words: readonly string[], flags: Flags): void {
  const options = {
    ...optionsFor(input, flags),
    ...WATCHED,
    purpose: "immediate",
    mapName: false,
  } as const;
  const contents = readInput(input);
  if (words.length > 0) warnOfUnused(words, contents, options);
  const { code, diagnostics, foreseen, notes } = build(contents, options);
  printDiagnostics(inOrder([...diagnostics.filter((warning) => !foreseen.includes(warning)), ...notes]));
  const sayTheRest = holdBack(foreseen);
  process.on("exit", sayTheRest);
  process.argv = [process.execPath, options.filename!, ...words];
  watchForInterruption(SCRIPT, contents, options, sayTheRest);
  watchForRunaway(contents, words, options);
  compileFunction(code, [], { filename: SCRIPT })();
}

/** A warning that comes true is said once, as the error. The result says the others, once the program has stopped. */
function holdBack(warnings: readonly Diagnostic[]): () => void {
  const { error } = console;
  console.error = (report: string): void => {
    warnings = warnings.filter((warning) => !cameTrue(warning, report));
    error(report);
  };
  return () => printDiagnostics(warnings);
}

function warnOfUnused(words: readonly string[], contents: Uint8Array, options: BuildOptions): void {
  const filename = options.filename!;
  const warn = (reason: string): void => console.error(`warning: ${reason}; flags go before the file`);
  // The language is not asked for, since it may take this very flag to tell it.
  const flag = words.findIndex((word) => /^--(?!help$)\w/.test(word));
  if (flag >= 0) return warn(`\`${words.slice(flag).join(" ")}\` is unused after ${filename}`);
  const { title, takes } = chooseLanguage(readSource(filename, contents, options.encoding), options);
  if (takes !== "arguments")
    warn(`\`${words.join(" ")}\` is unused, since ${title} programs take no arguments`);
}
