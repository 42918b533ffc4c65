// Lines that look as if they were grouped otherwise than they are. Layout belongs to the text as it is written.
import { rewrite, type Edit, type Note, type Problem } from "../../../diagnostics/problem.ts";
import type { Findings } from "../../../names/findings.ts";
import { lineOf, type Span } from "../../../source/source.ts";
import { indentationAt } from "../../../syntax/surroundings.ts";
import { ENDED_HINT, LINE_END_HINT } from "../punctuation.ts";
import { partsOf, type Node } from "../syntax.ts";

const CODE = "misleading-indentation";

const RUN_ON = /[^\S\n]*(?:#.*)?\n\s*([([])/y;

export function checkLines(tree: readonly Node[], { warnings, notes }: Findings): void {
  function checkItems(items: readonly Node[]): void {
    for (let index = 1; index < items.length; index++) {
      const note = indentedAfter(items, index);
      if (note) notes.add(note);
    }
  }

  checkItems(tree);
  const waiting = [...tree];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const { kind } = node;
    const parts = partsOf<Node>(node);
    if (kind === "hole") continue;
    if (kind === "block" || kind === "class") checkItems(parts);
    const warning = (kind === "call" || kind === "index") && runOn(parts[0]!.span);
    if (warning) warnings.add(warning);
    const note = kind === "if" && danglingColon(node);
    if (note) notes.add(note);
    for (let index = 0; index < parts.length; index++) waiting.push(parts[index]!);
  }
}

/** A bracket at the start of a line continues the line above, which is seldom what was meant. */
function runOn({ source, end }: Span): Problem | undefined {
  if (source.text[end] === "(" || source.text[end] === "[") return undefined;
  RUN_ON.lastIndex = end;
  const match = RUN_ON.exec(source.text);
  if (!match) return undefined;
  const span = source.span(end);
  const message = `the \`${match[1]}\` on the next line continues this one: is a \`;\` missing?`;
  return { span, message, hint: LINE_END_HINT, fix: rewrite(span, ";") };
}

/** Its indentation, if it is the first thing on its line. */
function leadingIndentation(span: Span): number | undefined {
  const { text } = span.source;
  let start = span.start;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || text[start - 1] === "\n" ? indentationAt(span) : undefined;
}

interface Body {
  readonly form: string;
  readonly node: Node;
}

const FORMS: Partial<Record<Node["kind"], string>> = {
  if: "`if`",
  while: "loop",
  lambda: "function",
  catch: "handler",
  finally: "`finally`",
};

/** The bodies without braces that end where `item` does, outermost first. */
function openBodies(item: Node): Body[] {
  const bodies: Body[] = [];
  for (let node = item; node.kind === "assign" || FORMS[node.kind];) {
    const form = node.kind === "assign" && node.parts[0].kind === "call" ? "function" : FORMS[node.kind];
    node = partsOf<Node>(node).at(-1)!;
    if (form && node.kind !== "block") bodies.push({ form, node });
  }
  return bodies;
}

function indentedAfter(items: readonly Node[], index: number): Note | undefined {
  const above = items[index - 1]!;
  const { kind, span } = items[index]!;
  const indentation = leadingIndentation(span);
  if (!indentation || kind === "hole") return undefined;
  const step = indentation - indentationAt(above.span);
  if (step <= 0) return undefined;
  const isClearly = step > 1 && leadingIndentation(above.span) !== undefined;
  if (isClearly && span.source.text[span.start] === "-" && span.source.text[above.span.end] !== ";") {
    return { span, code: CODE, message: "this line does not continue the one above", hint: ENDED_HINT };
  }
  const bodies = openBodies(above);
  const body =
    bodies.find(({ node }) => leadingIndentation(node.span) === indentation) ?? (isClearly && bodies[0]);
  if (!body) return undefined;
  let end = index + 1;
  while (end < items.length && indentationAt(items[end]!.span) >= indentation) end++;
  return {
    span,
    code: CODE,
    message: `this line is indented, but it is outside the ${body.form} on line ${lineOf(above.span)}`,
    hint: "Indentation makes no block. A body of several steps goes in braces, with `;` between them: `{a; b}`.",
    fix: {
      title: "Put the indented lines in braces",
      edits: braced([body.node, ...items.slice(index, end)]),
    },
  };
}

function braced(items: readonly Node[]): Edit[] {
  const { source, start } = items[0]!.span;
  const ends = items.map(({ span }) => span.end);
  const separators = ends.slice(0, -1).filter((end) => !/^\s*;/.test(source.text.slice(end, end + 80)));
  return [
    { span: source.span(start), text: "{" },
    ...separators.map((end) => ({ span: source.span(end), text: ";" })),
    { span: source.span(ends.at(-1)!), text: "}" },
  ];
}

/** A `:` that is lined up with an outer `if`, but belongs to the nearest. */
function danglingColon({ parts, span: outer }: Node & { kind: "if" }): Note | undefined {
  const inner = parts[1];
  if (parts.length > 2 || inner.kind !== "if" || !inner.parts[2]) return undefined;
  const { source, end } = inner.parts[1].span;
  const match = /\n[ \t]*:/.exec(source.text.slice(end, inner.parts[2].span.start));
  if (!match) return undefined;
  const span = source.span(end + match.index + match[0].length - 1, end + match.index + match[0].length);
  if (indentationAt(span) > indentationAt(outer) || indentationAt(inner.span) <= indentationAt(outer))
    return undefined;
  const edits = [
    { span: source.span(inner.span.start), text: "{" },
    { span: source.span(end), text: "}" },
  ];
  return {
    span,
    code: CODE,
    message: `this \`:\` belongs to the \`if\` on line ${lineOf(inner.span)}, not to the one on line ${lineOf(outer)}`,
    hint: "A `:` goes with the nearest `if`. Put the inner one in braces.",
    fix: { title: "Put the inner `if` in braces", edits },
  };
}
