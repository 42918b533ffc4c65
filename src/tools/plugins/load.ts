// Compiles a file that a project imports.
import { readFileSync } from "node:fs";
import { build, type Build, type BuildOptions } from "../../compiler/compile.ts";
import { CompileError, type Diagnostic, type Severity } from "../../compiler/diagnostics/diagnostic.ts";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { LANGUAGES } from "../../compiler/languages/index.ts";
import { OptionError } from "../../compiler/options.ts";
import { writeDeclarations } from "../system/declarations.ts";
import { readBounded } from "../system/files.ts";
import type { PluginOptions } from "./options.ts";
import { isDependency } from "./requests.ts";

export interface Loaded {
  /** Undefined if `messages` are errors. */
  readonly output: Build | undefined;
  readonly messages: readonly Diagnostic<Severity>[];
  /** The files that it imports, or tried to. */
  readonly imported: readonly string[];
}

function dialectFor(path: string, dialect: string | undefined): string | undefined {
  const owners = LANGUAGES.filter(({ dialects }) => dialects.some(({ name }) => name === dialect));
  if (dialect !== undefined && owners.length === 0)
    throw new OptionError(`no language has a dialect "${dialect}"`);
  return owners.some((language) => language === languageOfFile(path)) ? dialect : undefined;
}

export function loadFile(path: string, options: PluginOptions, overrides: BuildOptions = {}): Loaded {
  const imported: string[] = [];
  try {
    const output = build(readBounded(path), {
      ...options,
      purpose: "library",
      format: "esm",
      filename: path,
      root: process.cwd(),
      dialect: dialectFor(path, options.dialect),
      // Coverage is exact only for code that keeps the source's shape.
      debug: options.debug ?? Boolean(process.env.NODE_V8_COVERAGE),
      // Each tool makes the paths in its own map relative.
      mapName: (file) => file,
      readFile(file) {
        imported.push(file);
        return readBounded(file);
      },
      ...overrides,
    });
    const isOwn = !isDependency(path);
    if (isOwn && options.dts) writeDeclarations(path, output.dts);
    const notes = isOwn ? output.notes : [];
    return { output, messages: [...output.diagnostics, ...notes], imported };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { output: undefined, messages: error.diagnostics, imported };
  }
}

/** A module whose default export is the file's text, read as the bundlers read any other. */
export function loadText(path: string): string {
  return `export default ${JSON.stringify(readFileSync(path, "utf8"))};\n`;
}
