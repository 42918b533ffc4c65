// What the command and the processes that mark for it say to each other.
import type { CompileOptions } from "../../compiler/options.ts";
import type { Case } from "../../service/marking/cases.ts";
import { markOf, type Mark } from "../../service/marking/judge.ts";

/** The hidden command that makes a process a marker. */
export const MARKER_COMMAND = "mark-for-parent";

export const HEAP_MEGABYTES = 512;

export type ExamOptions = Pick<
  CompileOptions,
  "lang" | "dialect" | "encoding" | "debug" | "maxDepth" | "maxSteps"
>;

export interface Exam {
  readonly cases: readonly Case[];
  readonly options: ExamOptions;
  /** For each case. */
  readonly seconds: number;
}

/** A marker answers the first with `null`, and the second, which is about the file that it last compiled, with a Mark. */
export type Request =
  | { readonly kind: "compile"; readonly file: string; readonly exam: Exam }
  | { readonly kind: "mark"; readonly index: number };

/** Why a case was stopped from outside. */
export type Loss = "timeout" | "limit";

export function lostMark(loss: Loss, { cases, seconds }: Exam, index: number): Mark {
  const reason = loss === "timeout" ? `no result after ${seconds} s` : "too much memory";
  return markOf(cases[index]!, loss, "", reason);
}
