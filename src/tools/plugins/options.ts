import type { CompileOptions, WatchOptions } from "../../compiler/options.ts";

/** They apply to every file. A dialect is used only for the language that has it. */
export interface PluginOptions
  extends Pick<CompileOptions, "dialect" | "maxDepth" | "encoding" | "debug" | "notes">, WatchOptions {
  /** Writes `fact.d.dude.ts` beside `fact.dude`, for TypeScript's `allowArbitraryExtensions`. */
  readonly dts?: boolean | undefined;
}
