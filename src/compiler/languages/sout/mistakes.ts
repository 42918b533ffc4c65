// Words Sout's syntax errors.
import { parse } from "../../../../generated/parsers/sout.js";
import type { Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import {
  adviceTable,
  expected,
  foreign,
  misspelt,
  openBrackets,
  suspectBracket,
  tokenAfter,
  unclosed,
  unopened,
  unterminatedString,
} from "../../syntax/advice.ts";
import type { Grammar } from "../../syntax/parse.ts";
import { quoteFound, type Stuck } from "../../syntax/stuck.ts";

type Expected =
  "value" | "name" | "parameters" | "close" | "end" | "space" | "quote" | "escape" | "comment end";

const SHAPES = new Map([
  ["var", "(var name value)"],
  ["put", "(put name value)"],
  ["def", "(def name {a b} body ...)"],
  ["sout", "(sout value)"],
  ["if", "(if test then a else b)"],
]);

export const KEYWORDS = [...SHAPES.keys(), "then", "else", "not", "true", "false"];

export const grammar: Grammar<Expected> = { parse, keywords: KEYWORDS, explain };

const FOREIGN = adviceTable({
  "==": "Compare with `(= a b)`.",
  "!= <> /=": "Write `(not (= a b))`.",
  "!": "Write `(not a)`.",
  "&&": "Write `(& a b)`.",
  "||": "Write `(| a b)`.",
  "=>": "Write `(>= a b)`.",
  ":= += -= *= ++": "Store with `put`: `(put x (+ x 1))`.",
  "^ **": "Multiply, or define a function for powers.",
  ",": "Only white space separates items. A decimal point is a dot.",
  "'": 'A string is written in double quotes, and a list in square brackets: `"text"`, `[1 2]`.',
});

const TOKENS = /"(?:[^"\\]|\\[^])*"|[;#].*|\$[^$]*\$|[()[\]{}\n]/g;

const PREFIX = "An operator comes first, inside brackets: `(- n 1)`.";

function explain(stuck: Stuck<Expected>): Problem {
  const { found, span, opened } = stuck;
  const runaway = runawayQuote(stuck);
  if (runaway) return unterminatedString(runaway);
  switch (stuck.expected) {
    case "comment end":
      return { span: opened!, message: "this `$` comment is never closed", hint: "End it with another `$`." };
    case "escape": {
      const escape = span.source.span(span.start - 1, span.start + 1);
      return {
        span: escape,
        message: `\`${textOf(escape).trim()}\` is not an escape`,
        hint: 'The escapes are \\n, \\t, \\" and \\\\. In a path, write \\\\ or /.',
      };
    }
    case "space":
      return expected(
        "a space",
        stuck,
        /^[-+*/%<>=]/.test(found)
          ? `${PREFIX} A name holds only letters, digits and \`_\`.`
          : "A name cannot start with a digit or hold a dot.",
      );
  }
  if (span.source.text.startsWith("//", span.start))
    return { span, message: "Sout has no `//` comments", hint: "A comment starts with `;` or `#`." };
  const borrowed = foreign(span, "Sout", FOREIGN);
  if (borrowed) return borrowed;

  const open = openBrackets(span, TOKENS);
  const keyword = open.length > 0 ? textOf(tokenAfter(open.at(-1)!)) : "";
  const shape = SHAPES.has(keyword) ? `The form is \`${SHAPES.get(keyword)}\`.` : undefined;
  if (SHAPES.has(found) && stuck.expected !== "name" && textOf(open.at(-1) ?? span) !== "{") {
    return {
      span,
      message: `\`${found}\` must come right after a \`(\``,
      hint: `The form is \`${SHAPES.get(found)}\`.`,
    };
  }
  switch (stuck.expected) {
    case "name":
      if (KEYWORDS.includes(found))
        return {
          span,
          message: `\`${found}\` is a keyword, so it cannot be a name`,
          hint: "Choose another name.",
        };
      return expected(`a name after \`${keyword}\``, stuck, shape);
    case "parameters":
      return expected("the parameters in braces", stuck, `${shape} With none, write \`{}\`.`);
    case "value":
      return expected(`a value in this \`${keyword}\``, stuck, shape);
    case "end":
      return unopened(stuck) ?? alien(stuck);
    default:
      return overfull(stuck, open, keyword, shape);
  }
}

/** A string may span lines, so a missing quote pairs up the later ones wrongly. The first to span is then to blame. */
function runawayQuote({ expected, opened, span }: Stuck): Span | undefined {
  const { source } = span;
  const tokens = [...source.text.slice(0, (expected === "quote" ? opened! : span).start).matchAll(TOKENS)];
  const spanning = tokens.find(([token]) => token.startsWith('"') && token.includes("\n"));
  const endsOnThisLine = spanning && spanning.index + spanning[0].length > source.lineAround(span.start)[0];
  if (spanning && (endsOnThisLine || expected === "quote")) return source.span(spanning.index);
  return expected === "quote" ? opened : undefined;
}

function alien(stuck: Stuck): Problem {
  const hint =
    stuck.found === "{"
      ? "Braces hold only the parameters of a `def`. Group items with `(` and `)`."
      : undefined;
  return { span: stuck.span, message: `${quoteFound(stuck)} cannot stand here`, hint };
}

/** Something other than its closer follows the items in a bracket. */
function overfull(stuck: Stuck, open: readonly Span[], keyword: string, shape: string | undefined): Problem {
  const { found, span } = stuck;
  const opened = stuck.opened!;
  if (/^[)\]}]$/.test(found) || (textOf(opened) === "{" && found === "(")) return unclosed(stuck);
  const suspect = suspectBracket(open[0]!, TOKENS, span.start);
  if (found === "" || (suspect && shape)) return unclosed(stuck, suspect ?? opened);
  if (textOf(opened) === "{") return expected("a parameter's name or `}`", stuck);
  if (found === "{" && !shape) {
    const word = tokenAfter(opened);
    const hint = `The form is \`${SHAPES.get("def")}\`.`;
    return (
      misspelt(word, ["def"]) ??
      (/^(define|defun|fun|func|function|lambda|fn)$/.test(textOf(word))
        ? { span: word, message: `Sout has no \`${textOf(word)}\``, hint }
        : alien(stuck))
    );
  }
  if (!shape || !/^[-+*/%<>=&|("[\p{ID_Continue}]/u.test(found)) return alien(stuck);
  const afterName = tokenAfter(tokenAfter(tokenAfter(opened)));
  if (textOf(afterName) === "=" && keyword !== "if")
    return { span: afterName, message: `\`${keyword}\` takes no \`=\``, hint: shape };
  if (found === "else" || found === "then")
    return expected("`)`", stuck, `${shape} To put several items in a branch, wrap them in \`(\` and \`)\`.`);
  const isInfix = /^[-+*/%<>=]/.test(found);
  return {
    span,
    message: `\`${keyword}\` has one item too many, or lacks its \`)\``,
    hint: `${shape} ${isInfix ? PREFIX : ""}`.trim(),
  };
}
