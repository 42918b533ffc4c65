// Words impure's syntax errors.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { expected, justAfter, misspelt, unopened, unterminatedString } from "../../syntax/advice.ts";
import { inOneParagraph } from "../../syntax/paragraphs.ts";
import type { Explanation } from "../../syntax/run-grammar.ts";
import type { Token } from "../../syntax/scanner.ts";
import type { Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";
import { borrowedForm } from "./borrowed-forms.ts";
import { impure } from "./language.ts";
import { ENDED_HINT, missingCloser, missingColon, missingComma, missingSemicolon } from "./punctuation.ts";

type Expected =
  | "value"
  | "item end"
  | "comma"
  | "closer"
  | "pair"
  | "colon"
  | "caught name"
  | "handler"
  | "variable"
  | "parameters"
  | "parameter"
  | "class body"
  | "attribute"
  | "digit"
  | "quote"
  | "escape"
  | "comment end";

const FUNCTION = "A function is `lambda(a, b) body`. To collect the rest, end with `rest..`.";

const PLAIN: Partial<Record<Expected, [what: string, hint: string]>> = {
  "caught name": [
    "a name and `:` after `catch`",
    "Write `try a catch e: b`, and test `e.kind` in the handler.",
  ],
  handler: ["`catch` or `finally`", "Write `try a catch e: b`. To try several things, put them in `{ }`."],
  variable: ["a name after `var`", "Write `var a, b = 1`."],
  parameters: ["the parameters in brackets", FUNCTION],
  parameter: ["a parameter's name, `,` or `)`", FUNCTION],
  "class body": ["`{`", "A class is `Name = class { ... }`, or `Name = class(Base) { ... }`."],
  attribute: ["an attribute's name after `.`", "To spread a vector, write two dots: `f(v..)`."],
  pair: ["`:` and this key's value", 'A dictionary is `{"a": 1, "b": 2}`.'],
  digit: [
    "an operator after the number",
    "Multiplication needs its `*`, and a name cannot start with a digit.",
  ],
};

/** A mistake that ends a form early shows again at what is left of the form. */
export function explain(stuck: Stuck<Expected>, around: Surroundings): Explanation<Expected> {
  const causes = ({ found, opened, span }: Stuck): boolean =>
    (found === ":" ? stuck.expected === "quote" : /^[)\]}]$/.test(found) && !opened) &&
    inOneParagraph(stuck.span, span);
  return { ...word(stuck, around), causes };
}

function word(stuck: Stuck<Expected>, around: Surroundings): Problem {
  const { found, span, opened } = stuck;
  if (stuck.expected === "quote") return unterminatedString(opened!);
  if (stuck.expected === "comment end")
    return { span: opened!, message: "this `/*` comment is never closed", hint: "End it with `*/`." };
  if (stuck.expected === "escape") {
    const hint = "Write \\x41, \\u0416 or \\U0001F600. For a backslash itself, write \\\\.";
    return { span, message: "this escape lacks its hexadecimal digits", hint };
  }
  const previous = around.before(span);
  const special = borrowedForm(stuck, around) ?? keywordAsName(stuck, around);
  if (special) return special;
  const plain = PLAIN[stuck.expected];
  const slip = stuck.expected === "handler" ? misspelt(span, ["catch", "finally"]) : undefined;
  if (plain) return slip ?? expected(plain[0], stuck, plain[1]);
  if (stuck.expected === "value") return missingValue(stuck, previous, around);
  if (stuck.expected === "closer") return missingCloser(stuck, around);

  const keyword = found === "" || around.startsLine(span) ? undefined : misspeltKeyword(span, around);
  if (keyword) return keyword;
  if (stuck.expected === "colon") return missingColon(textOf(opened!), justAfter(previous!));
  const [signs = ""] = /^[-+*/%<>=&|^!]{2,}/.exec(span.source.text.slice(span.start, span.start + 4)) ?? [];
  if (signs)
    return {
      span: span.source.span(span.start, span.start + signs.length),
      message: `\`${signs}\` is not an operator`,
    };
  if (found === "=") return expected("a value", stuck, "Compare with `==`, and assign with `=`.");
  if (found === ":") return strayColon(span);
  if (/^[)\]}]$/.test(found)) return unopened(stuck)!;
  if (found === "catch" || found === "finally") return strayClause(span);
  return stuck.expected === "comma"
    ? missingComma(stuck, around)
    : missingSemicolon(stuck, previous!, around);
}

function strayColon(span: Span): Problem {
  const hint =
    "An `if` has two at most, and no `;` comes between its branches. For several steps, write `{a; b}`.";
  return { span, message: "this `:` belongs to no `if`", hint };
}

function strayClause(span: Span): Problem {
  const hint = "No `;` comes before it, and a `try` has one `catch` at most.";
  return { span, message: `this \`${textOf(span)}\` belongs to no \`try\``, hint };
}

function missingValue(stuck: Stuck, previous: Token | undefined, around: Surroundings): Problem {
  const { found, span, opened } = stuck;
  const before = previous?.text;
  if (found === "macro" || found === "const") {
    const hint = "Write `name = const value`, or `name = macro(a, b) body`, on a line of its own.";
    return { span, message: `\`${found}\` can only come after \`name =\`, at the top level`, hint };
  }
  const swapped =
    previous?.end === span.start &&
    /^=[-+*/%<>!]$/.test(before + found) &&
    span.source.span(previous.start, span.end);
  if (swapped) {
    const meant = found + before;
    return {
      span: swapped,
      message: `\`${textOf(swapped)}\` is not an operator`,
      hint: `Did you mean \`${meant}\`?`,
      fix: rewrite(swapped, meant),
    };
  }
  if (found === "++") return { span, message: "`++` comes after its variable", hint: "Write `x++`." };
  if (found === "catch" || found === "finally") return strayClause(span);
  const fix = rewrite(span, "");
  if (found === ":" && (before === "try" || before === "finally"))
    return {
      span,
      message: `\`${before}\` takes no \`:\``,
      hint: "Write `try a catch e: b finally c`.",
      fix,
    };
  if (
    found === ":" &&
    previous?.kind === "close" &&
    /^(lambda|macro)$/.test(wordBefore(previous, around)?.text ?? "")
  )
    return { span, message: "a function's body follows its parameters with no `:`", hint: FUNCTION, fix };
  if (found === ":" && previous?.kind !== "operator") return strayColon(span);
  if (found === "" && opened && /^[,([]$/.test(before!)) return missingCloser(stuck, around);
  const isAtStart =
    !previous || before === ";" || (previous.kind !== "operator" && !opened && around.startsLine(span));
  if (!isAtStart) return expected(`a value after \`${before}\``, stuck);
  const isOperator =
    around.after(span.source.span(span.start))?.kind === "operator" && previous && before !== ";";
  return unopened(stuck) ?? expected("a value", stuck, isOperator ? ENDED_HINT : undefined);
}

function keywordAsName({ expected, found, span }: Stuck, around: Surroundings): Problem | undefined {
  const next = around.after(span.source.span(span.start));
  const isDeclared = expected === "variable" || expected === "parameter" || around.after(span)?.text === "=";
  const word = found === "=" ? around.before(span) : isDeclared ? next : undefined;
  if (word?.kind !== "keyword" || (found === "=" && word.text === "var")) return undefined;
  return {
    span: word,
    message: `\`${word.text}\` is a keyword, so it cannot be a name`,
    hint: "Choose another name.",
  };
}

/** The token before the brackets that `closer` ends. */
function wordBefore(closer: Token, around: Surroundings): Token | undefined {
  const opener = around.bracketAround(closer);
  return opener && around.before(opener);
}

/** In `lambd(x) x` or `whlie i < n`, the parser took the keyword for a name and stopped soon after. */
function misspeltKeyword(span: Span, around: Surroundings): Problem | undefined {
  const previous = around.before(span)!;
  const hasBrackets = previous.text === ")";
  const word = hasBrackets ? wordBefore(previous, around) : previous;
  const meant = hasBrackets
    ? ["lambda", "macro", "while", "class", "if"]
    : impure.tokens.keywords.filter((word) => !/^i[ns]$/.test(word));
  return (word?.kind === "name" && misspelt(word, meant)) || misspelt(span, ["catch", "finally"]);
}
