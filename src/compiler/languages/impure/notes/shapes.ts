// Questions about the resolved tree that several notes ask.
import { joinSpans, textOf, type Span } from "../../../source/source.ts";
import type { Node, Operators } from "../resolved.ts";
import { libraryName, type Survey } from "../survey.ts";
import type { Visit, Write } from "../usage.ts";

/** How many nodes or mentions a note looks through before giving up, which keeps the analysis linear. */
export const MOST_EXAMINED = 200;

type Words = ReadonlySet<string | undefined>;

export const LOGICAL = words("&& ||");
export const COMPARISON = words("< <= > >= == != is in");

export function words(list: string): Words {
  return new Set(list.split(" "));
}

/** The library function that a node is certain to be a call of. */
export function libraryCallee(node: Node, survey: Survey): string | undefined {
  return node.kind === "call" ? libraryName(node.parts[0], survey) : undefined;
}

export function isCode({ value }: Write): boolean {
  return value?.kind === "lambda" || value?.kind === "class";
}

/** How many of the `signs` it has, if it is a run of operators. */
export function countOf(signs: Words, node: Node): number {
  if (node.kind !== "operators") return 0;
  let count = 0;
  for (let index = 0; index < node.operators.length; index++) if (signs.has(node.operators[index])) count++;
  return count;
}

/** Cuts a run of operators `at` some of them. */
export function split(node: Node, at: Words): Node[] {
  if (node.kind !== "operators" || countOf(at, node) === 0) return [node];
  const pieces: Node[] = [];
  for (let start = 0, end = 0; end < node.parts.length; end++) {
    if (end < node.operators.length && !at.has(node.operators[end]!)) continue;
    const parts = node.parts.slice(start, end + 1);
    const span = joinSpans(parts[0]!.span, parts.at(-1)!.span);
    pieces.push(
      parts.length === 1
        ? parts[0]!
        : { kind: "operators", parts, span, operators: node.operators.slice(start, end) },
    );
    start = end + 1;
  }
  return pieces;
}

/** False where a macro has put the two together. */
export function isWrittenIn({ span: inner }: { readonly span: Span }, { span: outer }: Node): boolean {
  return inner.source === outer.source && inner.start >= outer.start && inner.end <= outer.end;
}

/** Where the `sign` between two neighbouring parts of `whole` is written, unless a macro or a comment hides that. */
export function signBetween(whole: Node, left: Node, sign: string, right: Node): Span | undefined {
  if (!isWrittenIn(left, whole) || !isWrittenIn(right, whole)) return undefined;
  const { source, end } = left.span;
  const gap = textOf(source.span(end, right.span.start));
  return gap.trim() === sign
    ? source.span(end + gap.indexOf(sign), end + gap.indexOf(sign) + sign.length)
    : undefined;
}

export function signOf(run: Operators, index: number): Span | undefined {
  return signBetween(run, run.parts[index]!, run.operators[index]!, run.parts[index + 1]!);
}

/** The visit and those around it, the innermost first. */
export function* outwards(visit: Visit | undefined): Iterable<Visit> {
  for (; visit; visit = visit.parent) yield visit;
}

export function isWithin({ order }: Visit, outer: Visit): boolean {
  return order >= outer.first && order <= outer.order;
}

/** Its text for a message, if that is short and on one line. */
export function quote({ span }: Node, otherwise: string): string {
  const text = span.end - span.start <= 40 ? textOf(span) : "\n";
  return text.includes("\n") ? otherwise : text;
}
