import { build } from "../../compiler/compile.ts";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { OptionError } from "../../compiler/options.ts";
import { writeDeclarations } from "../system/declarations.ts";
import { readInput } from "../system/files.ts";
import { printDiagnostics, reportFailure } from "../system/report.ts";
import { optionsFor, type Flags } from "./flags.ts";

/** Declares each file as the plugins and the loader compile it. */
export function declareFiles(inputs: readonly string[], flags: Flags): void {
  for (const input of inputs) {
    try {
      const contents = readInput(input);
      if (!languageOfFile(input))
        throw new OptionError(`${input} cannot be imported, since it has no language's extension`);
      const options = { ...optionsFor(input, flags), library: true, format: "esm", mapName: false } as const;
      const { dts, diagnostics } = build(contents, options);
      printDiagnostics(diagnostics);
      writeDeclarations(input, dts);
    } catch (error) {
      reportFailure(error);
    }
  }
}
