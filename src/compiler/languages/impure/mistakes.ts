// Words impure's syntax errors.
import { parse } from "../../../../generated/parsers/impure.js";
import type { Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import {
  adviceTable,
  expected,
  foreign,
  justAfter,
  misspelt,
  openBrackets,
  suspectBracket,
  tokenBefore,
  unclosed,
  unopened,
  unterminatedString,
} from "../../syntax/advice.ts";
import type { Grammar } from "../../syntax/parse.ts";
import { lineOf, quoteFound, type Stuck } from "../../syntax/stuck.ts";

type Expected =
  | "value"
  | "line end"
  | "close"
  | "close block"
  | "pair"
  | "colon"
  | "caught name"
  | "handler"
  | "variable"
  | "parameters"
  | "parameter"
  | "base"
  | "class body"
  | "attribute"
  | "digit"
  | "quote"
  | "escape"
  | "comment end";

const LEADING_KEYWORDS = [
  "lambda",
  "while",
  "if",
  "var",
  "class",
  "try",
  "catch",
  "finally",
  "raise",
  "macro",
  "const",
];
const KEYWORDS = [...LEADING_KEYWORDS, "is", "in", "None", "True", "False"];

export const grammar: Grammar<Expected> = { parse, keywords: KEYWORDS, explain };

const FOREIGN = adviceTable({
  "else elif then": "Write `if test: a: b`. The second `:` is the else.",
  and: "Write `a && b`.",
  or: "Write `a || b`.",
  not: "Write `!a`, or `!(a in v)`.",
  "<>": "Write `a != b`.",
  ":= <-": "Assign with `=`.",
  "&= |= ^=": "Write the assignment in full: `x = x & y`.",
  "=> ->": "A function is `lambda(a, b) body`, or `f(a, b) = body`.",
  "?": "Write `if test: a: b`.",
  "def function fn": "Define a function with `f(a, b) = body`.",
  return: "A function gives the value of its body, and a block that of its last item.",
  for: "Write `for_int(x, vector, body)`, or `for(start, test, body)`.",
  "let int": "Declare a local with `var`, or just assign a global.",
  throw: "Write `raise value`.",
  except: "Write `try a catch e: b`.",
  new: "Call the class itself: `Shape(3)`.",
});

const TOKENS = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|#.*|\/\*[^]*?\*\/|[()[\]{}\n]/g;

const COMMENT = /#[^"']*$/;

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
  base: ["`)`", "A class has one base at most."],
  "class body": ["`{`", "A class is `Name = class { ... }`, or `Name = class(Base) { ... }`."],
  attribute: ["an attribute's name after `.`", "To spread a vector, write two dots: `f(v..)`."],
  pair: ["`:` and this key's value", 'A dictionary is `{"a": 1, "b": 2}`.'],
  digit: [
    "an operator after the number",
    "Multiplication needs its `*`, and a name cannot start with a digit.",
  ],
};

function explain(stuck: Stuck<Expected>): Problem {
  const { found, span, opened } = stuck;
  if (stuck.expected === "quote") return unterminatedString(opened!);
  if (stuck.expected === "comment end")
    return { span: opened!, message: "this `/*` comment is never closed", hint: "End it with `*/`." };
  if (stuck.expected === "escape") {
    return {
      span,
      message: "this escape lacks its hexadecimal digits",
      hint: "Write \\x41, \\u0416 or \\U0001F600. For a backslash itself, write \\\\.",
    };
  }
  const previous = tokenBefore(span, COMMENT);
  const borrowed =
    foreign(span, "impure", FOREIGN) ??
    (previous && stuck.expected !== "value" ? foreign(previous, "impure", FOREIGN) : undefined);
  if (borrowed) return borrowed;
  const borrowedForm = foreignForm(stuck);
  if (borrowedForm) return borrowedForm;
  const plain = PLAIN[stuck.expected];
  if (plain)
    return (
      (stuck.expected === "handler" && misspelt(span, ["catch", "finally"])) ||
      expected(plain[0], stuck, plain[1])
    );
  if (stuck.expected === "value") return missingValue(stuck, previous);

  const startsLine = found === "" || lineOf(span) > lineOf(previous!);
  const slip = startsLine ? undefined : misspeltKeyword(stuck, previous!);
  if (slip) return slip;
  if (stuck.expected === "colon") {
    const hint =
      textOf(opened!) === "if" ? "Write `if test: a`, or `if test: a: b`." : "Write `while test: body`.";
    return {
      span: justAfter(previous!),
      message: `this \`${textOf(opened!)}\` needs a \`:\` after its test`,
      hint,
    };
  }
  if (found === "=" || found === "==")
    return expected("a value", stuck, "Compare with `==`, and assign with `=`.");
  if (found === ":") return strayColon(span);
  if (stuck.expected === "line end") {
    const hint = textOf(previous!).startsWith("print")
      ? "Arguments go in brackets: `printn(x)`."
      : "Is an operator or a `;` missing before it?";
    return unopened(stuck) ?? expected("the end of the expression", stuck, hint);
  }

  if (/^[)\]}]$/.test(found)) return unclosed(stuck);
  const suspect = suspectBracket(openBrackets(span, TOKENS)[0] ?? opened!, TOKENS, span.start);
  if (found === "" || suspect || (found === ";" && textOf(opened!) !== "{"))
    return unclosed(stuck, suspect ?? opened);
  if (stuck.expected === "close" && found === ",") return commaInBrackets(stuck);
  if (stuck.expected === "close")
    return expected("`,` or the closing bracket", stuck, "Is a comma or an operator missing before it?");
  if (found === ",")
    return expected(
      "`;` or `}`",
      stuck,
      "The items of a block are separated by `;`. A vector is written `[a, b]`.",
    );
  return {
    span: justAfter(previous!),
    message: `a \`;\` is missing before ${quoteFound(stuck)}`,
    hint: LINE_END_HINT,
  };
}

export const LINE_END_HINT = "Inside `{ }` a line end is only white space, so items need `;` between them.";

/** Only an index or a group, which each hold one expression, stops at a comma. */
function commaInBrackets(stuck: Stuck): Problem {
  const opened = stuck.opened!;
  const before = tokenBefore(opened, COMMENT);
  if (textOf(opened) === "(")
    return expected("`)`", stuck, "There are no tuples. A vector is written `[a, b]`.");
  if (before && lineOf(before) < lineOf(opened))
    return { span: justAfter(before), message: "a `;` is missing before `[`", hint: LINE_END_HINT };
  return expected("`]`", stuck, "An index is one value. For a vector of vectors, write `m[i][j]`.");
}

function strayColon(span: Span): Problem {
  return {
    span,
    message: "this `:` belongs to no `if`",
    hint: "An `if` has two at most, and no `;` comes between its branches.",
  };
}

/** Forms of other languages that only the rest of the line reveals. */
function foreignForm({ found, span }: Stuck): Problem | undefined {
  const { source, start } = span;
  const before = source.text.slice(Math.max(source.lineAround(start)[0], start - 200), start);
  if (source.text.startsWith("**=", start))
    return { span, message: "impure has no `**=`", hint: "Write `x = x ** y`." };
  if (found === "(" && /\bvar\s+\p{ID_Continue}+\s*$/u.test(before)) {
    return {
      span,
      message: "`var` takes no parameters",
      hint: "A local function is `var f = lambda(x) body`.",
    };
  }
  const slashes = /\/\/\s*\p{ID_Start}\p{ID_Continue}*\s+$/u.exec(before);
  const at = start - before.length + (slashes?.index ?? 0);
  return source.text.startsWith("//", start) || slashes
    ? slashesAt(slashes ? source.span(at, at + 2) : source.span(start, start + 2))
    : undefined;
}

function slashesAt(span: Span): Problem {
  return { span, message: "`//` divides, and starts no comment", hint: "A comment starts with `#`." };
}

function missingValue(stuck: Stuck, previous: Span | undefined): Problem {
  const { found, span } = stuck;
  if (found === "macro" || found === "const") {
    return {
      span,
      message: `a \`${found}\` can only be defined at the top level`,
      hint: "Write `name = const value`, or `name = macro(a, b) body`, on a line of its own.",
    };
  }
  if (found === "++") return { span, message: "`++` comes after its variable", hint: "Write `x++`." };
  if (found === "catch" || found === "finally")
    return { span, message: `this \`${found}\` belongs to no \`try\``, hint: "No `;` comes before it." };
  const before = previous && textOf(previous);
  if (found === ":" && (before === "try" || before === "finally"))
    return { span, message: `\`${before}\` takes no \`:\``, hint: "Write `try a catch e: b finally c`." };
  if (found === ":" && before === ";") return strayColon(span);
  if (found === ":" && before === ")")
    return { span, message: "a function's body follows its parameters with no `:`", hint: FUNCTION };
  const open = openBrackets(span, TOKENS);
  if (found === "" && open.length > 0 && (before === ";" || before === ","))
    return unclosed(stuck, suspectBracket(open[0]!, TOKENS) ?? open.at(-1)!);
  return (
    (open.length === 0 && unopened(stuck)) ||
    expected(before ? `a value after \`${before}\`` : "a value", stuck)
  );
}

/** In `lambd(x) x` or `whlie i < n`, the parser took the keyword for a name and stopped soon after. */
function misspeltKeyword({ span }: Stuck, previous: Span): Problem | undefined {
  const { source } = span;
  const from = Math.max(source.lineAround(previous.start)[0], previous.end - 200);
  const match = /(\p{ID_Continue}+)\s*(\([^()]*\))?$/u.exec(source.text.slice(from, previous.end));
  const word = match && source.span(from + match.index, from + match.index + match[1]!.length);
  const meant = match?.[2] ? ["lambda", "macro", "while", "class", "if"] : LEADING_KEYWORDS;
  return (word && misspelt(word, meant)) || misspelt(span, ["catch", "finally"]);
}
