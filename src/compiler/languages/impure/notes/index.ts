// Advice on legal impure that is probably not what was meant. A note that fires on ordinary code is a fault.
import type { Note } from "../../../diagnostics/problem.ts";
import type { Findings } from "../../../names/findings.ts";
import type { Survey } from "../survey.ts";
import type { Usage } from "../usage.ts";
import { endlessLoops, endlessRecursions } from "./endless.ts";
import { formatMismatches } from "./formats.ts";
import { lostSteps, lostValues } from "./lost.ts";
import { misreadOperators } from "./operators.ts";
import { overwrittenGlobals } from "./overwritten-globals.ts";
import { sharedRows } from "./shared-rows.ts";
import { doubtfulTests } from "./tests.ts";
import { overwrittenFunctions, unreadVariables } from "./variables.ts";

type Rule = (usage: Usage, survey: Survey) => Iterable<Note | undefined>;

const RULES: readonly Rule[] = [
  doubtfulTests,
  misreadOperators,
  lostSteps,
  lostValues,
  endlessLoops,
  endlessRecursions,
  sharedRows,
  formatMismatches,
  unreadVariables,
  overwrittenFunctions,
  overwrittenGlobals,
];

export function findNotes(usage: Usage, survey: Survey, { notes }: Findings): void {
  for (const rule of RULES) for (const note of rule(usage, survey)) if (note) notes.add(note);
}
