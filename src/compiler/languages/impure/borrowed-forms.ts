// Syntax errors that are another language's way to write something.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { foreign } from "../../syntax/advice.ts";
import type { Token } from "../../syntax/scanner.ts";
import type { Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";
import { FOR_LOOPS, FOREIGN_SYNTAX, MODULES } from "./foreign.ts";

/** Those that can simply be swapped. */
const RESPELLINGS = new Map(
  Object.entries({ and: "&&", or: "||", "<>": "!=", ":=": "=", then: ":", throw: "raise" }),
);

/** How far along its line a form is looked for. */
const REACH = 200;

/** Where the parse stopped, with the tokens of that line on either side. */
interface Place extends Stuck {
  readonly before: readonly Token[];
  readonly previous: Token | undefined;
  readonly after: readonly Token[];
  readonly around: Surroundings;
}

export function borrowedForm(stuck: Stuck, around: Surroundings): Problem | undefined {
  const { source, start } = stuck.span;
  const [lineStart, lineEnd] = source.lineAround(start);
  const before = around.between(Math.max(lineStart, start - REACH), start);
  const after = around.between(start, Math.min(lineEnd, start + REACH));
  const place = { ...stuck, before, previous: before.at(-1), after, around };
  return (
    comment(place) ?? sign(place) ?? loop(place) ?? expression(place) ?? declaration(place) ?? word(place)
  );
}

function lacking(span: Span, what: string, hint: string): Problem {
  return { span, message: `impure has no ${what}`, hint };
}

function holds(tokens: readonly Token[], wanted: string): boolean {
  return tokens.some(({ text }) => text === wanted);
}

function lastItem(tokens: readonly Token[]): readonly Token[] {
  return tokens.slice(tokens.findLastIndex(({ text }) => /^[;{:]$/.test(text)) + 1);
}

/** After code, the first word of a `//` comment passes for a divisor. */
function comment({ before, previous, after: [next] }: Place): Problem | undefined {
  const isProse = previous?.kind === "name" && /^(name|keyword|number)$/.test(next?.kind ?? "");
  const span = isProse ? before.at(-2) : next;
  if (span?.text !== "//") return undefined;
  const message = "`//` divides, and starts no comment";
  return { span, message, hint: "A comment starts with `#`.", fix: rewrite(span, "#") };
}

function sign({ span: { source, start } }: Place): Problem | undefined {
  const [text, operator] = /^(?:(\*\*|[&|^])=|[=!]==)/.exec(source.text.slice(start, start + 3)) ?? [];
  if (!text) return undefined;
  const span = source.span(start, start + text.length);
  if (operator) return lacking(span, `\`${text}\``, `Write the assignment in full: \`x = x ${operator} y\`.`);
  const meant = text.slice(0, 2);
  return { ...lacking(span, `\`${text}\``, `Write \`${meant}\`.`), fix: rewrite(span, meant) };
}

function loop({ found, span, opened, previous, around }: Place): Problem | undefined {
  if (found === "for" && opened && previous)
    return lacking(
      span,
      "comprehensions",
      "Write `map(lambda(x) x * x, v)`, and choose items with `filter`.",
    );
  const problem = { span, message: "`for` is written as a call, with commas", hint: FOR_LOOPS };
  if (previous?.text === "for") return { ...problem, span: previous };
  return found === ";" && opened && around.before(opened)?.text === "for" ? problem : undefined;
}

function expression({ expected, found, span, before, previous, after }: Place): Problem | undefined {
  if (previous?.text === "f" && previous.end === span.start && after[0]?.kind === "string")
    return lacking(
      previous,
      "f-strings",
      'Write `printf("n = {}\\n", n)`, or `format("n = {}", n)` for the text.',
    );
  if (found === "if" && previous && holds(after, "else") && !holds(after, ":"))
    return lacking(span, "`a if test else b`", "Write `if test: a: b`.");
  // As in `a, b = b, a`, and not in `a = 1, b = 2`.
  if (found !== "," || expected !== "item end" || holds(lastItem(before), "=") || !holds(after, "="))
    return undefined;
  const hint = "Assign one at a time. To swap, use a temporary: `{var t = a; a = b; b = t}`.";
  return lacking(span, "multiple assignment", hint);
}

function declaration({ found, span, before, previous, after }: Place): Problem | undefined {
  if (!previous) return undefined;
  if (/^(import|from)$/.test(previous.text))
    return lacking(previous, "modules", `${MODULES} To include a file, write \`import("lib.pure")\`.`);
  if (/^(int|float|str|string|double|bool|void)$/.test(previous.text) && after[0]?.kind === "name")
    return lacking(previous, "declarations of type", "Just assign a global, or declare a local with `var`.");
  if (found === "(" && before.at(-2)?.text === "var")
    return {
      span,
      message: "`var` takes no parameters",
      hint: "A local function is `var f = lambda(x) body`.",
    };
  const item = lastItem(before);
  const shape = item.map(({ kind, text }) => (kind === "name" ? "x" : text)).join("");
  if (found !== ":" || !/^x\([x,]*\)$/.test(shape) || FOREIGN_SYNTAX.has(item[0]!.text)) return undefined;
  const hint = "Write `f(a, b) = body`.";
  return { span, message: "a function's body comes after `=`", hint, fix: rewrite(span, " =") };
}

/** A word such as `def` or `elif(x)` passes for a name or a call, so the parse stops just after it. */
function word({ expected, found, span, previous, around }: Place): Problem | undefined {
  const opener = previous?.text === ")" ? around.bracketAround(previous) : undefined;
  const earlier =
    expected !== "value" || found === ":" ? (opener ? around.before(opener) : previous) : undefined;
  const token = FOREIGN_SYNTAX.has(found) ? span : earlier;
  const problem = token && foreign(token, "impure", FOREIGN_SYNTAX);
  const meant = token && RESPELLINGS.get(textOf(token));
  return problem && { ...problem, fix: meant === undefined ? undefined : rewrite(problem.span, meant) };
}
