import type { Problem } from "../../diagnostics/problem.ts";
import type { Context } from "../language.ts";
import { checkCalls } from "./checks.ts";
import { findNotes } from "./notes.ts";
import { Resolution } from "./resolution.ts";
import { publishSymbols } from "./symbols.ts";
import { formsWithin, unwrap, type Def, type Item, type Sequence, type Var } from "./syntax.ts";
import { findUnknownNames } from "./unknown-names.ts";

export interface Bindings {
  readonly items: readonly Item[];
  readonly resolution: Resolution;
  /** What a name raises if nothing that it may mean is set, and what a call raises whose value cannot come. */
  readonly problems: ReadonlyMap<Item, Problem>;
  /** As `findImpure` leaves it, for a REPL's later entries. */
  readonly impure: Set<Var | Def>;
}

export function resolve(tree: Sequence, context: Context, earlier?: Bindings): Bindings {
  const { role, findings } = context;
  const items = role === "entry" ? tree.items : unwrap(tree.items);
  const resolution = new Resolution(items, role !== "program", earlier?.resolution.top);
  for (const error of resolution.errors) findings.errors.add(error);
  const { problems, isDoubtful } = findUnknownNames(resolution, items, context);
  const sound = items.filter((item) => !isDoubtful(item));
  const forms = formsWithin(sound);
  checkCalls(resolution, sound, forms, problems, context);
  findNotes(resolution, sound, forms, findings);
  findings.onDemand(() => publishSymbols(resolution, findings));
  return { items, resolution, problems, impure: new Set(earlier?.impure) };
}
