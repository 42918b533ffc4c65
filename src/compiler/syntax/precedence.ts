import { chain } from "../core/build.ts";
import type { Expression } from "../core/ir.ts";
import type { Term } from "../core/terms.ts";
import { joinSpans } from "../source/source.ts";

export interface Link<Operator> {
  readonly operator: Operator;
  readonly term: Term;
}

/** Groups a flat run of binary operators, all to the left. The loosest have the lowest level. */
export function applyPrecedence<Operator>(
  first: Term,
  links: readonly Link<Operator>[],
  levelOf: (operator: Operator) => number,
  join: (left: Term, operator: Operator, right: Term) => Expression,
): Term {
  if (links.length === 0) return first;
  if (links.length === 1) {
    const { operator, term } = links[0]!;
    return { value: join(first, operator, term), span: joinSpans(first.span, term.span) };
  }
  const loosest = links.reduce((level, { operator }) => Math.min(level, levelOf(operator)), Infinity);
  const runs = [{ operator: links[0]!.operator, first, links: [] as Link<Operator>[] }];
  for (const link of links) {
    if (levelOf(link.operator) === loosest)
      runs.push({ operator: link.operator, first: link.term, links: [] });
    else runs.at(-1)!.links.push(link);
  }
  const [head, ...rest] = runs.map((run) => ({
    operator: run.operator,
    term: applyPrecedence(run.first, run.links, levelOf, join),
  }));
  let { span } = head!.term;
  const value = chain(head!.term.value, rest, (left, { operator, term }) => {
    const joined = join({ value: left, span }, operator, term);
    span = joinSpans(span, term.span);
    return joined;
  });
  return { value, span };
}
