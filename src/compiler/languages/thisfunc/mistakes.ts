// Words ThisFunc's syntax errors.
import { parse } from "../../../../generated/parsers/thisfunc.js";
import type { Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { adviceTable, expected, foreign, tokenBefore, unclosed, unopened } from "../../syntax/advice.ts";
import type { Grammar } from "../../syntax/parse.ts";
import { lineOf, quoteFound, type Stuck } from "../../syntax/stuck.ts";

type Expected = "value" | "close" | "line end";

export const grammar: Grammar<Expected> = { parse, keywords: ["exit"], explain };

const FOREIGN = adviceTable({
  "+": "Write `add(a, b)`.",
  "-": "Write `sub(a, b)`, or `sub(0, a)` to negate.",
  "*": "Write `mul(a, b)`.",
  "/": "Write `div(a, b)`.",
  "^ **": "Write `pow(a, b)`.",
  "==": "Write `eq(a, b)`.",
  "< <=": "Write `le(a, b)` for a <= b. A declaration's arrow is `<-`, with no space inside.",
  "> >=": "Write `le(b, a)` for a >= b.",
  "!= ! && ||": "Build logic from `nand(a, b)`: not a is `nand(a, a)`.",
  "= := -> =>": "Declare with `name <- expression`, and compare with `eq(a, b)`.",
  "{ }": "A list is `list(1, 2)` or `[1, 2]`.",
  "\" '": "There are only numbers and lists; there are no strings.",
});

const COMMENT = /(\/\/|;|#(?!\d)).*/;
const NAME_RULE = "A name is a letter or `_`, then letters, digits or `_`.";

function explain(stuck: Stuck<Expected>): Problem {
  const { found, span } = stuck;
  const { text } = span.source;
  const previous = tokenBefore(span, COMMENT);
  const [lineStart, lineEnd] = span.source.lineAround(span.start);
  const before = text.slice(lineStart, span.start);
  const startsLine = found === "" || before.trim() === "";
  if (stuck.expected === "close" && startsLine && !/^[)\]]$/.test(found)) return unclosed(stuck);

  const misnamed = badName(stuck, before, text.slice(span.start, lineEnd));
  if (misnamed) return misnamed;
  if (found === "<-") return misplacedArrow(stuck, before, previous);
  const borrowed = foreign(span, "ThisFunc", FOREIGN);
  if (borrowed) return borrowed;
  if (found === "(" && /#\d+\s*$/.test(before)) {
    return {
      span,
      message: "a parameter cannot be called",
      hint: "Apply it through `map`: `head(map(#0, list(x)))`.",
    };
  }

  switch (stuck.expected) {
    case "value": {
      if (found === "(")
        return expected("a value", stuck, "Brackets only follow a function's name, as in `add(1, 2)`.");
      const follows = previous && (lineOf(previous) === lineOf(span) || /[,([]/.test(textOf(previous)));
      const hint = /#\D/.test(before.slice(-200) + " ")
        ? "`#` with no digit right after it starts a comment."
        : "A value is a number, a parameter such as `#0`, a name or a call.";
      return (
        (!follows && unopened(stuck)) ||
        expected(follows ? `a value after \`${textOf(previous)}\`` : "a value", stuck, hint)
      );
    }
    case "close":
      if (/^[)\]]$/.test(found)) return unclosed(stuck);
      return expected(
        `\`,\` or \`${textOf(stuck.opened!) === "(" ? ")" : "]"}\``,
        stuck,
        "Separate the arguments with commas: `add(1, 2)`.",
      );
    case "line end":
      if (found === ",")
        return expected(
          "the end of the line",
          stuck,
          "Is there a `)` too many before it? A decimal point is a dot: `2.5`.",
        );
      return (
        unopened(stuck) ??
        expected(
          "the end of the line",
          stuck,
          "A line holds one declaration or expression. Arguments go in brackets: `f(1, 2)`.",
        )
      );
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
