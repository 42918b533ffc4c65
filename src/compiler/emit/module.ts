// Assembles one self-contained file: the user's code, the runtime that it needs, and the start.
import * as t from "@babel/types";
import type { Listing, Watching } from "../../../runtime/settings.ts";
import type { FlatProgram } from "../flat/ir.ts";
import type { Purpose } from "../core/module.ts";
import type { Source } from "../source/source.ts";
import { irregularWidths } from "../source/widths.ts";
import { writeCode, type Target } from "./code.ts";
import { writeExports } from "./exports.ts";
import { Linker } from "./link.ts";
import { listFile } from "./listing.ts";
import { quote } from "./literals.ts";
import { Names } from "./names.ts";
import { Writer, type Written } from "./writer.ts";

/** Those of runtime/settings.ts that the caller chooses. */
export interface RuntimeSettings {
  readonly maxDepth?: number | undefined;
  readonly stackBudget?: number | undefined;
  readonly isDebugging?: boolean | undefined;
  readonly fallbackEncoding?: string | undefined;
  readonly watching?: Watching | undefined;
}

export interface ModuleOptions {
  /** The main file, then those that it includes. */
  readonly sources: readonly Source[];
  readonly format: "esm" | "cjs";
  readonly purpose: Purpose;
  /** Starts the file with a `#!` line. */
  readonly isExecutable: boolean;
  readonly settings: RuntimeSettings;
  /** A file's name in run-time errors. */
  fileName(source: Source): string;
  /** A file's name in the source map. Without this, there is no map. */
  readonly mapName: ((source: Source) => string) | undefined;
}

/** See runtime/entry.ts. The build would drop the comment from the runtime's own source. */
const CANARY = `() => {
  if (false) {
    // A bundler deletes this comment or its branch, which tells the file that it is no longer the program.
  }
}`;

export function emitModule(program: FlatProgram, options: ModuleOptions): Written {
  const { sources, format, purpose, fileName } = options;
  const mainFile = fileName(sources[0]!);
  const [linker, writer] = [new Linker(), new Writer(1, options.mapName)];
  const target: Target = {
    names: new Names(),
    linker,
    writer,
    mainFile,
    fileName,
    isDebugging: options.settings.isDebugging === true,
  };

  if (options.isExecutable) writer.text("#!/usr/bin/env node");
  writer.text(`// Compiled by Tailspring from ${quote(mainFile)}.`);
  if (format === "cjs") writer.text('"use strict";');
  const firstLine = writer.line;
  writer.text(`${linker.take("codeStart")} // Tells an error's call chain on which line this code starts.`);
  writeCode(program, target);
  writer.text("\n// The parts of the runtime that this program uses.");
  const bounds: Listing["bounds"] = [firstLine, writer.line];
  writer.text(linker.take("codeEnd"));

  // The ending is printed first, since it too needs helpers.
  const ending = new Writer(1, undefined);
  const start = t.identifier(linker.need(purpose === "library" ? "run" : "launch"));
  ending.statement(
    t.expressionStatement(t.callExpression(start, [t.identifier(target.names.of(program.main)!)])),
  );
  if (purpose !== "immediate") writeExports(program.exports, format, { ...target, writer: ending });

  linker.setConstant("listing", () => {
    const files = Object.fromEntries(sources.map((source) => [fileName(source), listFile(source, program)]));
    return quote({ files, calls: writer.calls, bounds } satisfies Listing);
  });
  const widths = purpose === "library" ? {} : irregularWidths(sources.map(({ text }) => text).join("\n"));
  if (Object.keys(widths).length > 0) linker.replace({ blankOut: "blankOutWide" });
  linker.setConstant("characterWidths", () => quote(widths));
  linker.setConstant("canary", () => CANARY);
  if (purpose !== "module") linker.setConstant("isProgram", () => String(purpose === "immediate"));
  configure(linker, program, mainFile, options.settings);
  // Every unwinding starts with a bounce.
  if (!program.hooks.run && !linker.reaches("bounce")) linker.replace({ run: "runDirectly" });

  writer.text(linker.link());
  writer.text("");
  writer.text(ending.finish().pieces.join("").trimEnd());
  return writer.finish();
}

export function configure(
  linker: Linker,
  { hooks, wrappers }: FlatProgram,
  mainFile: string,
  settings: RuntimeSettings,
): void {
  linker.replace(hooks);
  linker.wrap(wrappers);
  linker.setConstant("sourceFile", () => quote(mainFile));
  for (const [name, value] of Object.entries(settings)) {
    if (value !== undefined) linker.setConstant(name as keyof RuntimeSettings, () => quote(value));
  }
}
