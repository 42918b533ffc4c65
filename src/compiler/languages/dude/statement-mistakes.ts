// Words the errors in how dude's statements begin and how its bodies end.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { joinSpans, lineOf, textOf, type Span } from "../../source/source.ts";
import { expected, misspelt, unopened } from "../../syntax/advice.ts";
import type { Token } from "../../syntax/scanner.ts";
import type { Stuck } from "../../syntax/stuck.ts";
import { indentationAt, type Surroundings } from "../../syntax/surroundings.ts";
import { dude } from "./language.ts";

export const SHAPE = "A function starts like this: `Sub name; arg a, b;`. With no parameters, write `arg;`.";

export function isRole({ text }: Token): boolean {
  return text === "Alg" || text === "Sub";
}

export function outsideFunction(stuck: Stuck, around: Surroundings): Problem {
  const { found, span } = stuck;
  const previous = around.before(span);
  const followsFunction = previous !== undefined && around.before(previous)?.text === "end";
  if (found === "end") return misplaced(stuck, around);
  const hint = followsFunction
    ? `The \`end;\` on line ${lineOf(previous)} closed the function. Is there an \`end;\` too many?`
    : `Statements belong inside a function. ${SHAPE}`;
  const isCall = followsFunction && around.after(span)?.text === "(";
  return (
    (found === "arg" ? undefined : misspelt(span, ["Alg", "Sub"])) ??
    expected(
      "`Alg` or `Sub`",
      stuck,
      isCall ? "The `Alg` needs no call: it is run on the program's arguments." : hint,
    )
  );
}

/** The name of the function that `span` stands in. */
function functionAround(span: Span, around: Surroundings): string | undefined {
  const role = around.find("before", span, isRole);
  return role && around.after(role)?.text;
}

function unstoredValue(span: Span, around: Surroundings): Problem {
  const own = functionAround(span, around) ?? "x";
  const hint = `To give it as the result, write \`${own} = ...;\`.`;
  const fix = rewrite(span.source.span(span.start), `${own} = `);
  return { span, message: "a value cannot stand alone", hint, fix };
}

export function misbegunStatement(stuck: Stuck, around: Surroundings): Problem {
  const { found, span } = stuck;
  const word = stuck.opened!;
  const name = textOf(word);
  const keyword = misspelt(word, dude.tokens.keywords);
  if (keyword) return keyword;
  if (found !== "(") {
    if (/^[-+*/:%<;]$/.test(found)) return unstoredValue(word, around);
    return expected(`\`=\` after \`${name}\``, stuck, "A statement is `name = value;` or an `if`.");
  }
  const line = around.between(span.start, span.source.lineAround(span.start)[1]);
  const closer = line.find(
    (token) => token.kind === "close" && around.bracketAround(token)?.start === span.start,
  );
  if (!closer || around.after(closer)?.text !== "=")
    return { ...unstoredValue(word, around), message: "a call cannot stand alone" };
  const brackets = span.source.span(span.start, closer.end);
  const hint = `Write \`${name} = ...;\`. Brackets after a name always make a call.`;
  return {
    span: brackets,
    message: "the result is assigned without brackets",
    hint,
    fix: rewrite(brackets, ""),
  };
}

/** A token that starts no statement. */
export function misplaced(stuck: Stuck, around: Surroundings): Problem {
  const { found, span } = stuck;
  if (found === "else") {
    const hint = "An `if` has one `else`, and no `end;` comes before it: `if ... then ... else ... end;`.";
    return { span, message: "this `else` belongs to no open `if`", hint };
  }
  if (found === "end") {
    const hint = "The function above is already closed. Remove one `end;`.";
    const next = around.after(span);
    const fix = rewrite(next?.text === ";" ? joinSpans(span, next) : span, "");
    return { span, message: "this `end` closes nothing", hint, fix };
  }
  if (found === ";" || found === ":") {
    const hint = `Remove it. No \`${found}\` follows \`then\` or \`else\`.`;
    return { span, message: `this \`${found}\` ends no statement`, hint, fix: rewrite(span, "") };
  }
  if (found === "arg")
    return { span, message: "a function has one `arg`", hint: "List all its parameters there: `arg a, b;`." };
  if (/^[-(\d]/.test(found)) return unstoredValue(span, around);
  return unopened(stuck) ?? expected("a statement", stuck, "A statement is `name = value;` or an `if`.");
}

/** A heading that is indented under another was not meant to follow it. */
export function nestedFunction({ found, span, opened }: Stuck): Problem | undefined {
  const isInside =
    found === "Sub" && textOf(opened!) !== "if" && indentationAt(span) > indentationAt(opened!);
  const hint = "Move it below the other's `end;`. Any function can call any other.";
  return isInside ? { span, message: "a function cannot stand inside another", hint } : undefined;
}

export function missingEnd(opened: Span, stop: Span, around: Surroundings): Problem {
  const culprit = unendedIf(opened, stop, around) ?? opened;
  return {
    span: culprit,
    message: `this \`${textOf(culprit)}\` has no \`end;\``,
    hint:
      around.before(culprit)?.text === "else"
        ? "An `if` after `else` needs an `end;` of its own."
        : "Every `if` and every function closes with its own `end;`.",
  };
}

/** The parser gives each `end` to the nearest `if`. The layout shows which `if` took one that was not its own. */
function unendedIf(opened: Span, stop: Span, around: Surroundings): Span | undefined {
  const open: Span[] = [];
  let elseIf: Span | undefined;
  for (const word of around.between(opened.start, stop.start)) {
    if (word.text === "if") open.push(word);
    if (word.text === "if" && around.before(word)?.text === "else" && !around.startsLine(word)) elseIf = word;
    const closed = word.text === "end" && open.pop();
    if (closed && indentationAt(word) < indentationAt(closed))
      return elseIf && elseIf.start > closed.start ? elseIf : closed;
  }
  return undefined;
}
