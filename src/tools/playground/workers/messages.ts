// What the page and its workers send each other.
import type { Mark } from "../../../service/marking/judge.ts";
import type { Mappings } from "../mapping.ts";
import type { ProgramFile } from "../program.ts";
import type { RecordedEvent } from "../trace/recording.ts";
import type { Excerpt } from "../transcript.ts";

export interface Compilation {
  /** Absent if the program cannot be compiled. */
  readonly emitted?: { readonly code: string; readonly mappings: Mappings };
}

export interface RunRequest {
  readonly file: ProgramFile;
  readonly isTraced: boolean;
}

export interface Ending {
  readonly kind: "ended";
  readonly state: "finished" | "failed";
  readonly words: string;
  /** Absent if the program never began. */
  readonly milliseconds?: number;
  /** The box that held too little for the program. */
  readonly lacking?: "arguments" | "input" | undefined;
}

export type RunEvent =
  | { readonly kind: "started" }
  | ({ readonly kind: "progress"; readonly trace: readonly RecordedEvent[] } & Excerpt)
  | Ending;

export interface CheckRequest {
  readonly file: ProgramFile;
  readonly cases: string;
}

/** Each case is announced, and then marked. */
export type CheckEvent =
  | { readonly kind: "trying"; readonly name: string }
  | { readonly kind: "marked"; readonly name: string; readonly mark: Mark }
  | { readonly kind: "done" };
