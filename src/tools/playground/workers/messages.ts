// What the workers send to the page. The page sends each of them a ProgramFile.
import type { Diagnostic } from "../../../compiler/diagnostics/diagnostic.ts";
import type { Mappings } from "../mapping.ts";
import type { Excerpt } from "../transcript.ts";

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if the program cannot be compiled. */
  readonly emitted?: { readonly code: string; readonly mappings: Mappings };
}

export type Ending =
  | { readonly kind: "exited"; readonly status: number; readonly milliseconds: number }
  | { readonly kind: "not run" };

export type RunEvent = { readonly kind: "started" } | ({ readonly kind: "printed" } & Excerpt) | Ending;
