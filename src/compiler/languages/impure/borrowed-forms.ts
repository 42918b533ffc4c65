// Syntax errors that are another language's way to write something.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import type { Span } from "../../source/source.ts";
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

export function borrowedForm(stuck: Stuck, around: Surroundings): Problem | undefined {
  const { found, span, opened } = stuck;
  const { source, start } = span;
  const [lineStart, lineEnd] = source.lineAround(start);
  const before = around.between(Math.max(lineStart, start - REACH), start);
  const after = around.between(start, Math.min(lineEnd, start + REACH));
  const previous = before.at(-1);
  const lacking = (what: string, hint: string, at: Span = span): Problem => ({
    span: at,
    message: `impure has no ${what}`,
    hint,
  });

  const slashes = [...after.slice(0, 1), ...before.slice(-2)].find(({ text }) => text === "//");
  if (slashes) {
    const message = "`//` divides, and starts no comment";
    return { span: slashes, message, hint: "A comment starts with `#`.", fix: rewrite(slashes, "#") };
  }
  const [sign = "", operator] = /^(?:(\*\*|[&|^])=|[=!]==)/.exec(source.text.slice(start, start + 3)) ?? [];
  const signSpan = source.span(start, start + sign.length);
  if (operator)
    return lacking(`\`${sign}\``, `Write the assignment in full: \`x = x ${operator} y\`.`, signSpan);
  if (sign)
    return {
      ...lacking(`\`${sign}\``, `Write \`${sign.slice(0, 2)}\`.`, signSpan),
      fix: rewrite(signSpan, sign.slice(0, 2)),
    };

  if (previous?.text === "f" && previous.end === start && after[0]?.kind === "string")
    return lacking(
      "f-strings",
      'Write `printf("n = {}\\n", n)`, or `format("n = {}", n)` for the text.',
      previous,
    );
  if (found === "for" && opened && previous && previous.text !== ";")
    return lacking("comprehensions", "Write `map(lambda(x) x * x, v)`, and choose items with `filter`.");
  const head = opened && around.before(opened);
  const loop = previous?.text === "for" ? previous : found === ";" && head?.text === "for" ? span : undefined;
  if (loop) return { span: loop, message: "`for` is written as a call, with commas", hint: FOR_LOOPS };
  if (
    found === "if" &&
    previous &&
    after.some(({ text }) => text === "else") &&
    !after.some(({ text }) => text === ":")
  )
    return lacking("`a if test else b`", "Write `if test: a: b`.");
  if (found === "," && stuck.expected === "item end" && isAssignedTogether(before, after))
    return lacking(
      "multiple assignment",
      "Assign one at a time. To swap, use a temporary: `{var t = a; a = b; b = t}`.",
    );
  if (previous && /^(import|from)$/.test(previous.text))
    return lacking("modules", `${MODULES} To include a file, write \`import("lib.pure")\`.`, previous);
  if (
    previous &&
    /^(int|float|str|string|double|bool|void)$/.test(previous.text) &&
    after[0]?.kind === "name"
  )
    return lacking("declarations of type", "Just assign a global, or declare a local with `var`.", previous);
  if (found === "(" && before.at(-2)?.text === "var")
    return {
      span,
      message: "`var` takes no parameters",
      hint: "A local function is `var f = lambda(x) body`.",
    };
  if (
    found === ":" &&
    before[0]?.kind === "name" &&
    before[1]?.text === "(" &&
    previous!.text === ")" &&
    !opened &&
    !FOREIGN_SYNTAX.has(before[0].text)
  )
    return {
      span,
      message: "a function's body comes after `=`",
      hint: "Write `f(a, b) = body`.",
      fix: rewrite(span, " ="),
    };

  const isAfterWord = previous && (stuck.expected !== "value" || found === ":");
  const bracketed =
    previous?.text === ")" ? around.before(around.bracketAround(previous) ?? previous) : undefined;
  return (
    foreignWord(span) ??
    (isAfterWord ? (foreignWord(previous) ?? (bracketed && foreignWord(bracketed))) : undefined)
  );
}

function foreignWord(span: Span): Problem | undefined {
  const problem = foreign(span, "impure", FOREIGN_SYNTAX);
  const meant = RESPELLINGS.get(span.source.text.slice(span.start, span.end));
  return problem && { ...problem, fix: meant === undefined ? undefined : rewrite(span, meant) };
}

/** As in `a, b = b, a`, and not in `a = 1, b = 2`. */
function isAssignedTogether(before: readonly Token[], after: readonly Token[]): boolean {
  const start = before.findLastIndex(({ text }) => text === ";" || text === "{" || text === ":");
  const hasEquals = (tokens: readonly Token[]): boolean => tokens.some(({ text }) => text === "=");
  return !hasEquals(before.slice(start + 1)) && hasEquals(after);
}
