import type { Note } from "../../../diagnostics/problem.ts";
import { withoutBrackets, type Node } from "../resolved.ts";
import type { Survey } from "../survey.ts";
import { holderOf, type Usage, type Visit } from "../usage.ts";
import { libraryCallee, MOST_EXAMINED } from "./shapes.ts";

/** `grid = [[0] * 3] * 3`, in a program that goes on to change one of its rows. */
export function* sharedRows(usage: Usage, survey: Survey): Iterable<Note> {
  function changesRow({ parent: row, index }: Visit): boolean {
    const user = row?.node.kind === "index" && index === 0 ? row.parent : undefined;
    if (user?.node.kind !== "index")
      return user !== undefined && row!.index === 1 && libraryCallee(user.node, survey) === "push";
    return row!.index === 0 && user.index === 0 && /^(assign|step)$/.test(user.parent?.node.kind ?? "");
  }

  for (const visit of usage.all("operators")) {
    const rows = repeated(visit.node);
    const row = rows?.length === 1 && rows[0]!;
    const isChangeable = row && (/^(vector|dictionary)$/.test(row.kind) || repeated(row));
    const holder = isChangeable && holderOf(visit);
    if (!holder || !usage.variableOf(holder).reads.slice(0, MOST_EXAMINED).some(changesRow)) continue;
    yield {
      span: visit.node.span,
      code: "shared-rows",
      message: "`*` repeats this one row and does not copy it, so a change to any row shows in all",
      hint: "Make each row anew: `map(lambda(_) [0] * width, range(height))`.",
    };
  }
}

/** The items of `[a, b] * n`. */
function repeated(node: Node): Node[] | undefined {
  const isProduct = node.kind === "operators" && node.operators.length === 1 && node.operators[0] === "*";
  return isProduct
    ? node.parts.find(({ kind }) => kind === "vector")?.parts.map((part) => withoutBrackets(part!))
    : undefined;
}
