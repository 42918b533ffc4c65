// Compiles a file that a project imports.
import { readBounded } from "../system/files.ts";
import { build, type Build, type BuildOptions } from "../../compiler/compile.ts";
import { CompileError, type Diagnostic } from "../../compiler/diagnostics/diagnostic.ts";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { LANGUAGES } from "../../compiler/languages/index.ts";
import { OptionError } from "../../compiler/options.ts";

const EXTENSIONS = LANGUAGES.flatMap(({ extensions }) => extensions).map((extension) => extension.slice(1));

/** In any letter case, spelt out since esbuild's filters take no flags. */
export const SOURCE_FILE = new RegExp(
  `\\.(${EXTENSIONS.join("|").replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)})$`,
);

export interface Loaded {
  /** Undefined if `diagnostics` are errors. */
  readonly output: Build | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that it imports, or tried to. */
  readonly imported: readonly string[];
}

export function loadFile(path: string, { dialect, ...options }: BuildOptions): Loaded {
  if (
    dialect !== undefined &&
    !LANGUAGES.some(({ dialects }) => dialects.some(({ name }) => name === dialect))
  ) {
    throw new OptionError(`no language has a dialect "${dialect}"`);
  }
  const imported: string[] = [];
  try {
    const output = build(readBounded(path), {
      purpose: "library",
      format: "esm",
      filename: path,
      root: process.cwd(),
      dialect: languageOfFile(path)?.dialects.find(({ name }) => name === dialect)?.name,
      // Each tool makes the paths in its own map relative.
      mapName: (file) => file,
      readFile(file) {
        imported.push(file);
        return readBounded(file);
      },
      ...options,
    });
    return { output, diagnostics: output.diagnostics, imported };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { output: undefined, diagnostics: error.diagnostics, imported };
  }
}
