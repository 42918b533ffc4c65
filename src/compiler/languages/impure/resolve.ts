import type { Problem } from "../../diagnostics/problem.ts";
import { Globals } from "./globals.ts";
import type { Context } from "../language.ts";
import { checkCounts } from "./counts.ts";
import { findNotes } from "./notes/index.ts";
import { checkLines } from "./notes/lines.ts";
import { LIBRARY_MACROS, Macros, type MacroTable } from "./macros.ts";
import type { Name, Node } from "./resolved.ts";
import { surveyOf, type Survey } from "./survey.ts";
import { publishSymbols } from "./symbols.ts";
import type * as Written from "./syntax.ts";
import { TopLevel } from "./top-level.ts";
import { findUnknownNames } from "./unknown-names.ts";
import { Usage } from "./usage.ts";

export interface Resolution {
  /** The top-level expressions of a file and of all that it imports. A top-level `var` has become assignments. */
  readonly items: readonly Node[];
  readonly survey: Survey;
  readonly usage: Usage;
  /** Those that exist at the end. */
  readonly macros: MacroTable;
  /** What a name that nothing defines raises. */
  readonly unknown: ReadonlyMap<Name, Problem>;
  readonly globals: Globals;
}

export function resolve(tree: readonly Written.Node[], context: Context, earlier?: Resolution): Resolution {
  const { findings, role } = context;
  const macros = new Macros(earlier?.macros ?? LIBRARY_MACROS, findings);
  const topLevel = new TopLevel(macros, context);
  const items = topLevel.program(tree);
  const usage = new Usage(items);
  const survey = surveyOf(usage, role !== "program", earlier?.survey);

  const unknown = findUnknownNames(usage, survey, earlier?.survey, macros.table, context);
  checkCounts(usage, survey, findings);
  for (const written of topLevel.trees.values()) checkLines(written, findings);
  findNotes(items, usage, survey, context);
  const { unused } = topLevel;
  findings.onDemand(() =>
    publishSymbols(unused.length > 0 ? new Usage([...items, ...unused]) : usage, findings),
  );
  return {
    items,
    survey,
    usage,
    macros: macros.table,
    unknown,
    globals: earlier?.globals ?? new Globals(),
  };
}
