import type { CompileOptions } from "../../compiler/options.ts";

/** They apply to every file. A dialect is used only for the language that has it. */
export type PluginOptions = Pick<CompileOptions, "dialect" | "maxDepth" | "encoding">;
