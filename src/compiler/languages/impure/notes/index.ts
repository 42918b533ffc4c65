// Advice on legal impure that is probably not what was meant. A note that fires on ordinary code is a fault.
import type { Note } from "../../../diagnostics/problem.ts";
import { MOST_PROBLEMS } from "../../../syntax/run-grammar.ts";
import type { Context } from "../../language.ts";
import type { Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import type { Usage } from "../usage.ts";
import { endlessLoops, endlessRecursions } from "./endless.ts";
import { formatMismatches } from "./formats.ts";
import { lostSteps, lostValues } from "./lost.ts";
import { misreadOperators } from "./operators.ts";
import { overwrittenFunctions } from "./overwritten-functions.ts";
import { overwrittenGlobals } from "./overwritten-globals.ts";
import { isWrittenIn } from "./shapes.ts";
import { sharedRows } from "./shared-rows.ts";
import { doubtfulTests } from "./tests.ts";
import { unreadVariables } from "./unread.ts";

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

/** Beside a syntax error, what seems wrong may only follow from it. */
export function findNotes(
  items: readonly Node[],
  usage: Usage,
  survey: Survey,
  { findings, isBroken }: Context,
): void {
  const broken = items.filter(({ span }) => isBroken(span)).slice(0, MOST_PROBLEMS);
  for (const rule of RULES) {
    for (const note of rule(usage, survey))
      if (note && !broken.some((item) => isWrittenIn(note, item))) findings.notes.add(note);
  }
}
