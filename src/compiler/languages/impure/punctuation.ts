// Words the lack of a closing bracket, a colon, a semicolon or a comma.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { CLOSERS, expected, justAfter, unclosed } from "../../syntax/advice.ts";
import type { Token } from "../../syntax/scanner.ts";
import { quoteFound, type Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";

export const LINE_END_HINT = "Inside `{ }` a line end is only white space, so items need `;` between them.";

export const ENDED_HINT =
  "The line above is complete, so it has ended. To go on, end it with the operator, or use brackets.";

export function missingCloser(stuck: Stuck, around: Surroundings): Problem {
  const { found, span } = stuck;
  const opened = stuck.opened!;
  // A closer that starts its line belongs to a bracket further out.
  if (/^[)\]}]$/.test(found) && !around.startsLine(span)) return unclosed(stuck, around);
  const inner = around.suspectBracket(opened, span.start);
  const suspect = inner?.text === textOf(opened) ? inner : opened;
  return unclosed({ ...stuck, found: "" }, around, suspect);
}

export function missingColon(keyword: string, span: Span): Problem {
  const hint = keyword === "if" ? "Write `if test: a`, or `if test: a: b`." : "Write `while test: body`.";
  return { span, message: `this \`${keyword}\` needs a \`:\` after its test`, hint, fix: rewrite(span, ":") };
}

export function missingSemicolon(stuck: Stuck, previous: Token, around: Surroundings): Problem {
  const { found, span, opened } = stuck;
  if (previous.text.startsWith("print") && !around.startsLine(span))
    return expected("`(`", stuck, `Arguments go in brackets: \`${previous.text}(x)\`.`);
  if (!opened) {
    const hint =
      found === "," ? "A vector is written `[a, b]`." : "Is an operator or a `;` missing before it?";
    return expected("the end of the expression", stuck, hint);
  }
  if (found === ",")
    return expected(
      "`;` or `}`",
      stuck,
      "The items of a block are separated by `;`. A vector is written `[a, b]`.",
    );
  const gap = justAfter(previous);
  const hint = around.startsLine(span) ? LINE_END_HINT : "Or is it an operator?";
  return {
    span: gap,
    message: `a \`;\` is missing before ${quoteFound(stuck)}`,
    hint,
    fix: rewrite(gap, ";"),
  };
}

export function missingComma(stuck: Stuck, around: Surroundings): Problem {
  const opened = stuck.opened!;
  const [opener, before] = [textOf(opened), around.before(opened)];
  if (stuck.found === ";") {
    const hint =
      opener === "{"
        ? "Its first `:` makes this a dictionary."
        : "To run several steps here, put them in a block: `{a; b}`.";
    return expected(`\`,\` or \`${CLOSERS[opener]}\``, stuck, hint);
  }
  if (stuck.found !== ",")
    return expected("`,` or the closing bracket", stuck, "Is a comma or an operator missing before it?");
  // Only an index, a group and a class's base, which each hold one expression, stop at a comma.
  if (before?.text === "class") return expected("`)`", stuck, "A class has one base at most.");
  if (opener === "(") return expected("`)`", stuck, "There are no tuples. A vector is written `[a, b]`.");
  if (!around.startsLine(opened))
    return expected("`]`", stuck, "An index is one value. For a vector of vectors, write `m[i][j]`.");
  const gap = justAfter(before!);
  if (around.bracketAround(opened)?.text === "[")
    return { span: gap, message: "a `,` is missing before `[`", fix: rewrite(gap, ",") };
  return { span: gap, message: "a `;` is missing before `[`", hint: LINE_END_HINT, fix: rewrite(gap, ";") };
}
