// Words Sout's syntax errors.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { joinSpans, textOf, type Span } from "../../source/source.ts";
import { expected, foreign, misspelt, unclosed, unopened, unterminatedString } from "../../syntax/advice.ts";
import { inOneParagraph } from "../../syntax/paragraphs.ts";
import type { Explanation } from "../../syntax/run-grammar.ts";
import type { Token } from "../../syntax/scanner.ts";
import { quoteFound, type Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";
import { callOutsideBrackets, FOREIGN_FORMS, FOREIGN_SIGNS, PREFIX } from "./foreign.ts";
import { KEYWORDS, LIBRARY } from "./vocabulary.ts";

type Expected =
  | "value"
  | "name"
  | "parameters"
  | "parameter"
  | "item"
  | "surplus"
  | "closer"
  | "space"
  | "quote"
  | "escape"
  | "comment end";

const FORMS = new Set(["var", "put", "def", "sout", "if"]);

/** After a stray quote, what seems to be a form's keyword may be any word. */
const shapeOf = (keyword: string): string | undefined =>
  KEYWORDS.has(keyword) ? `The form is \`${KEYWORDS.get(keyword)!.form}\`.` : undefined;

/** One bracket too few or too many makes a form seem too long or too short, and then shows again where it ends. */
export function explain(stuck: Stuck<Expected>, around: Surroundings): Explanation<Expected> {
  const problem = word(stuck, around);
  // A name with a hyphen is one mistake, however often it is used.
  const nameAt = ({ span }: Stuck): string => `${around.before(span)?.text}${around.after(span)?.text}`;
  if (stuck.expected === "space" && isHyphen(stuck))
    return { ...problem, causes: (later) => nameAt(later) === nameAt(stuck) };
  const isOfBrackets = /^(value|surplus|closer|quote)$/.test(stuck.expected);
  const causes = (later: Stuck<Expected>): boolean =>
    later.expected === "closer" || (later.expected === "surplus" && stuck.found === ")")
      ? isOfBrackets && later.opened!.start < stuck.span.start
      : later.found === ")" && !later.opened && inOneParagraph(stuck.span, later.span);
  return { ...problem, causes };
}

function word(stuck: Stuck<Expected>, around: Surroundings): Problem {
  const { found, span, opened } = stuck;
  const keyword = (opened && around.after(opened)?.text) ?? "";
  switch (stuck.expected) {
    case "quote":
      return unterminatedString(opened!);
    case "comment end":
      return { span: opened!, message: "this `$` comment is never closed", hint: "End it with another `$`." };
    case "escape": {
      const [letter = ""] = stuck.found;
      const escape = span.source.span(span.start - 1, span.start + letter.length);
      const hint = 'The escapes are \\n, \\t, \\" and \\\\. In a path, write \\\\ or /.';
      return { span: escape, message: `\`${textOf(escape).trim()}\` is not an escape`, hint };
    }
    case "space": {
      const message = "a name cannot hold `-`";
      if (isHyphen(stuck))
        return { span, message, hint: "Join words with `_`. To subtract, write `(- a b)`." };
      const hint = /^[-+*/%<>=]/.test(found)
        ? `${PREFIX} A name holds only letters, digits and \`_\`.`
        : "A name cannot start with a digit or hold a dot.";
      return expected("a space", stuck, hint);
    }
    case "closer":
      return /^[)\]}]$/.test(found) || textOf(opened!) === "{"
        ? unclosed(stuck, around)
        : unclosed(stuck, around, around.suspectBracket(opened!, span.start) ?? around.bracketAround(span));
  }
  const borrowed = borrowedSign(stuck);
  if (borrowed) return borrowed;
  if (FORMS.has(found) && stuck.expected !== "name" && stuck.expected !== "parameter")
    return { span, message: `\`${found}\` must come right after a \`(\``, hint: shapeOf(found) };
  if (KEYWORDS.has(found) && (stuck.expected === "name" || stuck.expected === "parameter"))
    return {
      span,
      message: `\`${found}\` is a keyword, so it cannot be a name`,
      hint: "Choose another name.",
    };
  switch (stuck.expected) {
    case "name":
      return expected(`a name after \`${keyword}\``, stuck, shapeOf(keyword));
    case "parameter":
      return expected("a parameter's name or `}`", stuck);
    case "parameters":
      return missingParameters(stuck, around);
    case "value":
      return suspectIn(stuck, around) ?? expected(`a value in this \`${keyword}\``, stuck, shapeOf(keyword));
    case "surplus":
      return suspectIn(stuck, around) ?? surplus(stuck, keyword, around);
    default:
      return unopened(stuck) ?? stray(stuck, around);
  }
}

function isHyphen({ span: { source, start } }: Stuck): boolean {
  return /^\p{ID_Start}-\p{ID_Start}/u.test(source.text.slice(start - 1, start + 2));
}

function borrowedSign({ span }: Stuck): Problem | undefined {
  const [comment] = /^\/[/*]/.exec(span.source.text.slice(span.start, span.start + 2)) ?? [];
  if (!comment) return foreign(span, "Sout", FOREIGN_SIGNS);
  const sign = span.source.span(span.start, span.start + 2);
  if (span.source.text[span.start - 1] === "(" && comment === "//")
    return {
      span: sign,
      message: "Sout has no `//`",
      hint: "For a whole quotient, write `(/ (- a (% a b)) b)`.",
    };
  const hint = "A comment starts with `;` or `#`, or stands between two `$`.";
  return {
    span: sign,
    message: `Sout has no \`${comment}\` comments`,
    hint,
    fix: comment === "//" ? rewrite(sign, ";") : undefined,
  };
}

/** A bracket inside this form that took a closer which, by the layout, was meant for another. */
function suspectIn(stuck: Stuck, around: Surroundings): Problem | undefined {
  const suspect = around.imbalance > 0 && around.suspectBracket(stuck.opened!, stuck.span.start);
  return suspect ? unclosed({ ...stuck, found: "" }, around, suspect) : undefined;
}

function missingParameters(stuck: Stuck, around: Surroundings): Problem {
  const { found, span, opened } = stuck;
  const name = around.before(span)!.text;
  const isValue =
    /^(number|string|constant)$/.test(around.after(span.source.span(span.start))?.kind ?? "") ||
    found === "[";
  const hint = isValue
    ? `\`def\` makes a function. For a value write \`(var ${name} ...)\`.`
    : `${shapeOf("def")} With none, write \`{}\`.`;
  const problem = expected("the parameters in braces", stuck, hint);
  if (isValue) return { ...problem, fix: rewrite(around.after(opened!)!, "var") };
  // `(n)` is taken for the parameters only if a body follows it.
  const [list, names] =
    /^\(([\p{ID_Continue} ]*)\)(?=\s*[^\s)])/u.exec(span.source.text.slice(span.start)) ?? [];
  return list
    ? { ...problem, fix: rewrite(span.source.span(span.start, span.start + list.length), `{${names}}`) }
    : problem;
}

function stray(stuck: Stuck, around: Surroundings): Problem {
  const { found, span, opened } = stuck;
  const problem = { span, message: `${quoteFound(stuck)} cannot stand here` };
  if (found === "?" && around.before(span)?.end === span.start)
    return {
      ...problem,
      hint: "A name holds only letters, digits and `_`. The test for an empty list is `empty`.",
    };
  if (found !== "{") return problem;
  const head = opened && around.after(opened);
  const meant = head?.kind === "name" && (foreign(head, "Sout", FOREIGN_FORMS) ?? misspelt(head, ["def"]));
  return (
    meant || { ...problem, hint: "Braces hold only the parameters of a `def`. Group items with `(` and `)`." }
  );
}

/** Something other than its closer follows all that a form takes. */
function surplus(stuck: Stuck, keyword: string, around: Surroundings): Problem {
  const { found, span, opened } = stuck;
  if (!/^[-+*/%<>=&|("[\p{ID_Continue}]/u.test(found)) return stray(stuck, around);
  const [previous, shape] = [around.before(span)!, shapeOf(keyword)];
  if (previous.text === "=" && /^(var|put)$/.test(keyword))
    return {
      span: previous,
      message: `\`${keyword}\` takes no \`=\``,
      hint: shape,
      fix: rewrite(upTo(previous, span), ""),
    };
  const parts = around
    .between(opened!.end, span.start)
    .slice(1)
    .filter((token) => around.bracketAround(token)?.start === opened!.start);
  const callee = parts.find(
    (token) =>
      token.kind === "name" &&
      !KEYWORDS.has(token.text) &&
      token.end === around.after(token)?.start &&
      around.after(token)!.text === "(",
  );
  if (callee && (callee === previous || LIBRARY.has(callee.text))) return callOutsideBrackets(callee);
  const hint =
    parts.some(isInfix) || /^[-+*/%<>=]/.test(found)
      ? PREFIX
      : keyword === "if"
        ? "For several actions in a branch, wrap them in a sequence: `((sout a) (sout b))`."
        : keyword === "sout"
          ? "Print each value with a `sout` of its own."
          : "A call needs brackets of its own: `(f x)`.";
  if (found === "else" || found === "then") return expected("`)`", stuck, `${shape} ${hint}`);
  return {
    span,
    message: `\`${keyword}\` has one item too many, or lacks its \`)\``,
    hint: `${shape} ${hint}`,
  };
}

const isInfix = ({ kind }: Token): boolean => kind === "operator";

const upTo = (first: Span, next: Span): Span => joinSpans(first, next.source.span(next.start));
