import { analyse, type Analysis } from "./analyse.ts";
import type { Hooks, Program } from "./core/ir.ts";
import type { Purpose } from "./core/module.ts";
import { inOrder, type Diagnostic, type Severity } from "./diagnostics/diagnostic.ts";
import { diagnose } from "./diagnostics/problem.ts";
import { emitModule } from "./emit/module.ts";
import { emitTypings } from "./emit/typings.ts";
import type { Written } from "./emit/writer.ts";
import type { FlatProgram } from "./flat/ir.ts";
import { chooseLanguage } from "./languages/choose.ts";
import type { Language } from "./languages/language.ts";
import { checkOptions, type CompileOptions } from "./options.ts";
import { asUrl, publicName } from "./emit/paths.ts";
import { runCorePasses, runFlatPasses, type PipelineOptions } from "./passes/pipeline.ts";
import { readSource, refuseFile } from "./source/read.ts";
import type { Source } from "./source/source.ts";
import { watchingOf } from "./watching.ts";

/** What the package's own tools and tests may ask for, beyond the public options. */
export interface BuildOptions extends CompileOptions, PipelineOptions {
  readonly purpose?: Purpose | undefined;
  /** The folder that emitted code names files from. */
  readonly root?: string | undefined;
  /** A file's name in the source map, if not that in errors; `false` for no map. */
  readonly mapName?: ((file: string) => string) | false | undefined;
  readonly stackBudget?: number | undefined;
  /** As in the core IR, for helpers that the program does not wrap itself. */
  readonly wrappers?: Hooks | undefined;
  /** Takes the place of that step. */
  readonly analyse?: typeof analyse | undefined;
}

export interface Build extends Written {
  /** These two are made when they are read. */
  readonly code: string;
  readonly dts: string;
  readonly diagnostics: Diagnostic[];
  /** Those of the warnings that become errors if their code is reached. */
  readonly foreseen: Diagnostic[];
  readonly notes: Diagnostic<"note">[];
}

type Messages = Pick<Build, "diagnostics" | "foreseen" | "notes">;

interface Reading {
  readonly language: Language;
  readonly purpose: Purpose;
  readonly analysis: Analysis;
}

interface Translation<Tree> extends Omit<Reading, "analysis"> {
  readonly sources: readonly Source[];
  readonly program: Tree;
  readonly messages: Messages;
}

function read(contents: string | Uint8Array, options: BuildOptions): Reading {
  checkOptions(options);
  const source = readSource(options.filename ?? "<input>", contents, options.encoding);
  if (source.text.trim() === "") refuseFile(source.name, "this file is empty");
  const language = chooseLanguage(source, options);
  const purpose = options.purpose ?? (options.library ? "library" : "module");
  return {
    language,
    purpose,
    analysis: (options.analyse ?? analyse)(source, language, { ...options, purpose, keepsNames: false }),
  };
}

function messagesOf({ warnings, notes }: Analysis, options: BuildOptions): Messages {
  const diagnostics = warnings.map((warning) => diagnose(warning, "warning"));
  return {
    diagnostics,
    foreseen: diagnostics.filter((_, index) => !warnings[index]!.neverFails),
    notes: options.notes === false ? [] : notes.map((note) => diagnose(note, "note")),
  };
}

// Each tree is large, so each of these two gives nothing that holds on to the one before.

function translated(contents: string | Uint8Array, options: BuildOptions): Translation<Program> {
  const { language, purpose, analysis } = read(contents, options);
  const program = analysis.translate();
  return { language, purpose, sources: analysis.sources, program, messages: messagesOf(analysis, options) };
}

function lowered(contents: string | Uint8Array, options: BuildOptions): Translation<FlatProgram> {
  const translation = translated(contents, options);
  return { ...translation, program: runCorePasses(translation.program, options) };
}

/** A program's errors, warnings and notes, in the order of its text. It throws only for a file that is not text. */
export function check(contents: string | Uint8Array, options: BuildOptions): Diagnostic<Severity>[] {
  const { analysis } = read(contents, options);
  const { diagnostics, notes } = messagesOf(analysis, options);
  return inOrder([...analysis.errors.map((error) => diagnose(error, "error")), ...diagnostics, ...notes]);
}

export function build(contents: string | Uint8Array, options: BuildOptions): Build {
  const { language, purpose, sources, program, messages } = lowered(contents, options);
  const { mapName, maxDepth, stackBudget, encoding } = options;
  const format = options.format === "esm" ? "esm" : "cjs";
  const fileNames = new Map(
    sources.map((source) => [source, publicName(source.name, sources[0]!.name, options.root)]),
  );
  const fileName = (source: Source): string => fileNames.get(source)!;
  const exports = options.program ? [] : program.exports;
  const wrappers = { ...options.wrappers, ...program.wrappers };
  const { pieces, map } = emitModule(runFlatPasses({ ...program, wrappers }, options), {
    sources,
    format,
    purpose: options.program ? "immediate" : purpose,
    isExecutable: options.program === true,
    settings: {
      maxDepth,
      stackBudget,
      fallbackEncoding: encoding,
      watching: watchingOf(options),
      isDebugging: options.debug,
    },
    fileName,
    mapName:
      mapName === false
        ? undefined
        : mapName
          ? ({ name }) => mapName(name)
          : (source) => asUrl(fileName(source)),
  });
  let code: string | undefined;
  return {
    pieces,
    map,
    get code() {
      return (code ??= pieces.join(""));
    },
    get dts() {
      return emitTypings(exports, language.typings, format);
    },
    ...messages,
  };
}
