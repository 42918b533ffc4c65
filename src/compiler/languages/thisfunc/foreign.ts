// What other languages have and ThisFunc lacks.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import type { Span } from "../../source/source.ts";
import { adviceTable, foreign } from "../../syntax/advice.ts";
import type { Token } from "../../syntax/scanner.ts";
import type { Stuck } from "../../syntax/stuck.ts";
import { thisFunc } from "./language.ts";

export const FOREIGN = adviceTable({
  "+": "Write `add(a, b)`.",
  "-": "Write `sub(a, b)`, or `sub(0, a)` to negate.",
  "*": "Write `mul(a, b)`.",
  "/": "Write `div(a, b)`.",
  "^ **": "Write `pow(a, b)`.",
  "==": "Write `eq(a, b)`.",
  "< <=": "Write `le(a, b)` for a <= b. A declaration's arrow is `<-`, with no space inside.",
  "> >=": "Write `le(b, a)` for a >= b.",
  "!= ! && ||": "Build logic from `nand(a, b)`: not a is `nand(a, a)`.",
  "%": "There is no remainder. Declare one that subtracts until `le` says to stop.",
  "= := =>": "Declare with `name <- expression`, and compare with `eq(a, b)`.",
  "{ }": "A list is `list(1, 2)` or `[1, 2]`.",
  "\" '": "There are only numbers and lists; there are no strings.",
});

/** A comment just after `previous` that was meant as the rest of the line. */
export function commentedOut({ source, end }: Span): Problem | undefined {
  const [, blanks, sign, rest] =
    /^(\s*)(#|;|\/\/)(.*)/.exec(source.text.slice(end, source.lineAround(end)[1])) ?? [];
  if (
    sign === undefined ||
    !(/^\s*(\d+|\w)\s*$/.test(rest!) || rest!.split(")").length > rest!.split("(").length)
  )
    return undefined;
  const span = source.span(end + blanks!.length, end + blanks!.length + sign.length);
  const gap = sign === "#" ? /^\s+(?=\d)/.exec(rest!)?.[0] : undefined;
  const message = `\`${sign}${gap ? " " : ""}\` starts a comment, so the rest of this line is not read`;
  if (gap) {
    const fix = rewrite(source.span(span.start, span.end + gap.length), "#");
    return { span, message, hint: "Write a parameter with no space, as in `#0`.", fix };
  }
  const hints: Record<string, string> = {
    "#": "Parameters have numbers, not names: `#0`, `#1` and so on.",
    ";": "Separate the arguments with commas: `add(1, 2)`.",
    "//": "To divide, write `div(a, b)`.",
  };
  return { span, message, hint: hints[sign] };
}

/** `before` is the text of the line up to what was found. */
export function borrowedSyntax(
  { found, span }: Stuck,
  before: string,
  previous: Token | undefined,
): Problem | undefined {
  const followsValue = before.trim() !== "" && /name|parameter|close/.test(previous!.kind);
  if (found === "->") {
    const hint =
      "Declare with `name <- expression`. `->` is from ListFunc, a sister language of the same course.";
    return { span, message: "ThisFunc has no `->`", hint, fix: rewrite(span, "<-") };
  }
  if (found === "[" && followsValue && previous!.end === span.start)
    return {
      span,
      message: "ThisFunc has no indexing",
      hint: "Use `head` and `tail`: the second item is `head(tail(l))`.",
    };
  if (found === "(" && followsValue && previous!.kind !== "name") {
    const message = `${previous!.kind === "parameter" ? "a parameter" : "the result of a call"} cannot be called`;
    return { span, message, hint: "Apply it through `map`: `head(map(#0, list(x)))`." };
  }
  if (/^[$%@&?]\d/.test(span.source.text.slice(span.start, span.start + 2)) && !followsValue)
    return {
      span,
      message: `a parameter starts with \`#\`, not \`${found}\``,
      hint: "The first is `#0`.",
      fix: rewrite(span, "#"),
    };
  const builtIn = followsValue && /^[#\p{ID_Continue}]/u.test(found) && thisFunc.library.get(previous!.text);
  if (builtIn) {
    const hint = `The form is \`${thisFunc.writeCall(builtIn.name, builtIn.parameters!)}\`.`;
    return { span: previous!, message: `the arguments of \`${builtIn.name}\` go in brackets`, hint };
  }
  const problem = foreign(span, "ThisFunc", FOREIGN);
  const isArrow = /^:?=$/.test(found) && /^\s*\p{ID_Continue}+\s*$/u.test(before);
  return problem && { ...problem, fix: isArrow ? rewrite(span, "<-") : undefined };
}
