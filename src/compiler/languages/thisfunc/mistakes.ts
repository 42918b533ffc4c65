// Words ThisFunc's syntax errors.
import { parse } from "../../../../generated/parsers/thisfunc.js";
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { lineOf, textOf, type Span } from "../../source/source.ts";
import { expected, justAfter, unclosed, unopened } from "../../syntax/advice.ts";
import type { Grammar } from "../../syntax/run-grammar.ts";
import { quoteFound, type Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";
import { borrowedSyntax, commentedOut, FOREIGN } from "./foreign.ts";
import { thisFunc } from "./language.ts";
import { LineEnds } from "./line-ends.ts";

type Expected = "value" | "close" | "line end";

export const grammar: Grammar<Expected> = {
  parse(text, options) {
    const lineEnds = new LineEnds(options.source, options.startRule === "Entry");
    return parse(text, Object.assign(options, { lineEnds }));
  },
  tokens: thisFunc.tokens,
  explain,
  // A course's test file may hold any number of malformed lines, and each is worded from its own text.
  mostErrors: Infinity,
};

const NAME_RULE = "A name is a letter or `_`, then letters, digits or `_`.";

function explain(stuck: Stuck<Expected>, around: Surroundings): Problem {
  const { found, span } = stuck;
  const { text } = span.source;
  const previous = around.before(span);
  const [lineStart, lineEnd] = span.source.lineAround(span.start);
  const before = text.slice(lineStart, span.start);
  const endsLine = found === "" || found === "\n";
  const hidden = previous && endsLine && commentedOut(previous);
  if (hidden) return hidden;
  if (stuck.expected === "close" && endsLine) {
    const suspect = around.suspectBracket(stuck.opened!, span.start) ?? stuck.opened;
    return unclosed(stuck, around, suspect);
  }

  const misnamed = badName(stuck, before, text.slice(span.start, lineEnd));
  if (misnamed) return misnamed;
  if (found === "<-") return misplacedArrow(stuck, before, previous);
  const borrowed = borrowedSyntax(stuck, before, previous);
  if (borrowed) return borrowed;

  switch (stuck.expected) {
    case "value": {
      if (found === "(")
        return expected(
          "a value",
          stuck,
          "The name goes before the bracket, with commas inside: `add(1, 2)`. Brackets do not group.",
        );
      const follows = previous && (lineOf(previous) === lineOf(span) || /[,([]/.test(previous.text));
      const hint =
        endsLine && previous?.text === "<-"
          ? "A line goes on only while a bracket is open, so the value must start on this one."
          : "A value is a number, a parameter such as `#0`, a name or a call.";
      return (
        (!follows && unopened(stuck)) ||
        expected(follows ? `a value after \`${previous.text}\`` : "a value", stuck, hint)
      );
    }
    case "close": {
      if (/^[)\]]$/.test(found)) return unclosed(stuck, around);
      const isList = textOf(stuck.opened!) === "[";
      const hint = isList
        ? `Separate the items with commas: \`[1, 2]\`. A list with only spaces is from ListFunc, a sister language of the same course.`
        : "Separate the arguments with commas: `add(1, 2)`.";
      const fix = /^[#\p{ID_Continue}[]/u.test(found) ? rewrite(justAfter(previous!), ",") : undefined;
      return { ...expected(`\`,\` or \`${isList ? "]" : ")"}\``, stuck, hint), fix };
    }
    case "line end": {
      const hint =
        found === ","
          ? "Is there a `)` too many before it? A decimal point is a dot: `2.5`."
          : "A line holds one declaration or expression. Arguments go in brackets: `f(1, 2)`.";
      return unopened(stuck) ?? expected("the end of the line", stuck, hint);
    }
  }
}

/** A character that stands in or against a name, or in the word before an arrow. */
function badName(stuck: Stuck, before: string, after: string): Problem | undefined {
  const { found, span } = stuck;
  const touchesWord = /(^|[^\p{ID_Continue}#.])[\p{ID_Start}_]\p{ID_Continue}*$/u.test(before.slice(-200));
  const isDeclared = /^\s*[^\s(]*$/.test(before) && /^[^\s(]+?\s*<-/.test(after);
  if (/^[\p{ID_Start}_]/u.test(found) && /(^|[^\p{ID_Continue}#.])\d+$/u.test(before.slice(-200))) {
    const digits = /\d+$/.exec(before.slice(-200))![0];
    return {
      span: span.source.span(span.start - digits.length, span.end),
      message: `a name cannot start with a digit (\`${digits}\`)`,
      hint: NAME_RULE,
    };
  }
  const isAlien = /^[^\s\p{ID_Continue}()[\],]/u.test(found) && found !== "<-";
  const continuesName = touchesWord && (!FOREIGN.has(found) || /^[-!']\p{ID_Continue}*\(/u.test(after));
  if (!isAlien || !(isDeclared || continuesName || /^[$@%&?~]\p{ID_Start}/u.test(after))) return undefined;
  return { span, message: `a name cannot hold ${quoteFound(stuck)}`, hint: NAME_RULE };
}

function misplacedArrow({ span }: Stuck, before: string, previous: Span | undefined): Problem {
  const message = "only a name can stand before `<-`";
  if (before.trim() === "" || textOf(previous!) !== ")")
    return { span, message, hint: `Write \`name <- expression\`. ${NAME_RULE}` };
  return {
    span,
    message,
    hint: "A declaration lists no parameters. They are `#0`, `#1` and so on: `double <- mul(2, #0)`.",
  };
}
