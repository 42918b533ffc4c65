// Words dude's syntax errors.
import { parse } from "../../../../generated/parsers/dude.js";
import type { Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import {
  adviceTable,
  expected,
  foreign,
  indentationAt,
  justAfter,
  misspelt,
  tokenAfter,
  tokenBefore,
  unclosed,
  unopened,
} from "../../syntax/advice.ts";
import type { Grammar } from "../../syntax/parse.ts";
import { lineOf, quoteFound, type Stuck } from "../../syntax/stuck.ts";

type Expected =
  | "function"
  | "function name"
  | "heading semicolon"
  | "arg"
  | "parameter"
  | "parameter separator"
  | "equals"
  | "then"
  | "end"
  | "semicolon"
  | "value"
  | "close"
  | "close arguments";

const KEYWORDS = ["Alg", "Sub", "arg", "if", "then", "else", "end"];

export const grammar: Grammar<Expected> = { parse, keywords: KEYWORDS, explain };

const FOREIGN_OPERATORS = adviceTable({
  ">": "Swap the sides and use `<`: write `b < a` for a > b.",
  "<=": "Write `a < b + 1` for a <= b.",
  ">= =>": "Write `b < a + 1` for a >= b.",
  "==": "Write one `=`: it both compares and assigns.",
  "!= <>": "Write `if a = b then else ... end;`, or `(a = b) = 0`.",
  ":= <-": "Assign with `=`, as in `x = 1;`.",
  "+= -= *= /= %= ++ --": "Write the assignment in full, as in `x = x + 1;`.",
  "&& & and": "Nest one `if` in another, or multiply the tests: `(a < b) * (b < c)`.",
  "|| | or": "Add the tests: `(a = 0) + (b = 0)`.",
  "! not": "Compare the test with 0: `(a < b) = 0`.",
  "^ **": "Multiply, or write a `Sub` for powers.",
  mod: "The remainder is `a % b`.",
  div: "Divide with `a / b` or `a : b`.",
  "{ }": "A body runs from `then` or `arg ...;` to `end;`, with no braces.",
  "[ ]": "The only values are integers, and the only brackets are `(` and `)`.",
  "\" '": "The only values are integers; there are no strings.",
  "#": "A comment starts with `//`.",
});

const FOREIGN_STATEMENTS = adviceTable({
  "while for repeat do loop": "Repeat by recursion: write a `Sub` that calls itself.",
  return: "Assign the result to the function's own name, as in `f = x;`.",
  "elif elsif elseif": "Write `else if ... then ... end; end;`.",
  "endif fi": "Close an `if` with `end;`.",
  "var let int integer const": "Variables need no declaration: write `x = 1;`.",
  "print write writeln": "A program prints the result of its `Alg`, and nothing else.",
  begin: "A body starts right after `then` or `arg ...;`.",
  "def function func procedure fun": "A function starts with `Alg name;` or `Sub name;`.",
});

const SHAPE = "A function starts like this: `Sub name; arg a, b;`. With no parameters, write `arg;`.";

function explain(stuck: Stuck<Expected>): Problem {
  const { found, span, opened } = stuck;
  const previous = tokenBefore(span, /\/\/.*/);
  if (
    span.source.text.startsWith("/*", span.start) ||
    (found === "*" && previous && textOf(previous) === "/")
  ) {
    return { span, message: "dude has no `/* */` comments", hint: "A comment starts with `//`." };
  }
  // A statement's first word says more than what follows it: in `while n > 0`, the `while`.
  const statementWord = stuck.expected === "equals" ? opened! : span;
  const borrowed =
    (/^(equals|function|end)$/.test(stuck.expected) && foreign(statementWord, "dude", FOREIGN_STATEMENTS)) ||
    foreign(span, "dude", FOREIGN_OPERATORS) ||
    (previous && textOf(previous) === "not" && foreign(previous, "dude", FOREIGN_OPERATORS));
  if (borrowed) return borrowed;
  if (found === "." && /^\d+$/.test(textOf(previous ?? span))) {
    return { span, message: "dude has only whole numbers", hint: "Scale the numbers up, and divide last." };
  }

  switch (stuck.expected) {
    case "function":
      if (found === "end")
        return {
          span,
          message: "this `end` closes nothing",
          hint: "The function above is already closed. Remove one `end;`.",
        };
      return (
        misspelt(span, ["Alg", "Sub"]) ??
        expected("`Alg` or `Sub`", stuck, `Statements belong inside a function. ${SHAPE}`)
      );
    case "function name":
      return reserved(stuck) ?? expected(`a name after \`${textOf(opened!)}\``, stuck, SHAPE);
    case "heading semicolon":
      return found === "("
        ? { span, message: "parameters do not go in brackets", hint: SHAPE }
        : missingSemicolon(stuck, previous!);
    case "arg":
      return misspelt(span, ["arg"]) ?? expected("`arg` and the parameters", stuck, SHAPE);
    case "parameter":
      if (textOf(previous!) === "arg" && startsLine(stuck, previous!))
        return missingSemicolon(stuck, previous!);
      return reserved(stuck) ?? expected("a parameter's name", stuck, SHAPE);
    case "parameter separator":
      if (startsLine(stuck, previous!) || KEYWORDS.includes(found)) return missingSemicolon(stuck, previous!);
      return expected("`,` or `;`", stuck, "Separate the parameters with commas: `arg a, b;`.");
    case "equals":
      return misbegunStatement(stuck, opened!);
    case "then":
      return (
        misspelt(span, ["then"]) ??
        afterValue(stuck, previous!) ?? {
          span: startsLine(stuck, previous!) ? justAfter(previous!) : span,
          message: "this `if` needs `then` after its test",
          hint: "Write `if a < b then ... end;`.",
        }
      );
    case "end":
      return missingEnd(stuck, opened!);
    case "semicolon":
      if (found === "if" && textOf(previous!) === "end" && !startsLine(stuck, previous!)) {
        return { span, message: "dude has no `end if`", hint: "Close an `if` with `end;`." };
      }
      return afterValue(stuck, previous!) ?? missingSemicolon(stuck, previous!);
    case "value":
      return expected(
        previous ? `a value after \`${textOf(previous)}\`` : "a value",
        stuck,
        "A value is a number, a variable, a call, or a calculation in brackets.",
      );
    case "close":
    case "close arguments":
      if (found === "" || found === ";" || KEYWORDS.includes(found) || startsLine(stuck, previous!))
        return unclosed(stuck);
      if (stuck.expected === "close")
        return afterValue(stuck, previous!) ?? expected("an operator or `)`", stuck);
      return expected("`,` or `)`", stuck, "Separate the arguments with commas: `f(a, b)`.");
  }
}

function startsLine({ span, found }: Stuck, previous: Span): boolean {
  return found === "" || lineOf(span) > lineOf(previous);
}

function reserved({ found, span }: Stuck): Problem | undefined {
  const message = `\`${found}\` is a keyword, so it cannot be a name`;
  return KEYWORDS.includes(found) ? { span, message, hint: `Choose another name. ${SHAPE}` } : undefined;
}

function missingSemicolon(stuck: Stuck, previous: Span): Problem {
  if (!startsLine(stuck, previous) && !/^\p{ID_Start}/u.test(stuck.found)) return expected("`;`", stuck);
  const message = `a \`;\` is missing after \`${textOf(previous)}\``;
  return {
    span: justAfter(previous),
    message,
    hint: "Every statement ends with `;`, and so do the heading, `arg` and `end`.",
  };
}

/** Something on the same line that cannot follow a whole value. */
function afterValue(stuck: Stuck, previous: Span): Problem | undefined {
  const { found, span } = stuck;
  if (found === ")") return unopened(stuck);
  const startsStatement = KEYWORDS.includes(found) || textOf(tokenAfter(span)) === "=";
  if (
    startsLine(stuck, previous) ||
    startsStatement ||
    textOf(previous) === "end" ||
    !/^[(\p{ID_Continue}]/u.test(found)
  )
    return undefined;
  return {
    span,
    message: `an operator is missing before ${quoteFound(stuck)}`,
    hint: "Multiplication needs its `*`, as in `2 * x`.",
  };
}

function misbegunStatement(stuck: Stuck, word: Span): Problem {
  const name = textOf(word);
  const keyword = misspelt(word, KEYWORDS);
  if (keyword) return keyword;
  if (stuck.found !== "(")
    return expected(`\`=\` after \`${name}\``, stuck, "A statement is `name = value;` or an `if`.");
  return {
    span: word,
    message: "a call cannot stand alone",
    hint: `Store its result in a variable: \`x = ${name}(...);\`.`,
  };
}

function missingEnd(stuck: Stuck, opened: Span): Problem {
  const { found, span } = stuck;
  if (found === "else") {
    const hint = "An `if` has one `else`, and no `end;` comes before it: `if ... then ... else ... end;`.";
    return { span, message: "this `else` belongs to no open `if`", hint };
  }
  if (found === ";")
    return {
      span,
      message: "this `;` ends no statement",
      hint: "Remove it. No `;` follows `then` or `else`.",
    };
  if (found !== "" && found !== "Alg" && found !== "Sub")
    return unopened(stuck) ?? expected("a statement or `end;`", stuck);
  const culprit = unendedIf(opened, span) ?? opened;
  const isElseIf = textOf(tokenBefore(culprit, /\/\/.*/) ?? culprit) === "else";
  return {
    span: culprit,
    message: `this \`${textOf(culprit)}\` has no \`end;\``,
    hint: isElseIf
      ? "An `if` after `else` needs an `end;` of its own."
      : "Every `if` and every function closes with its own `end;`.",
  };
}

/** The parser gives each `end` to the nearest `if`. The layout shows which `if` took one that was not its own. */
function unendedIf({ source, start }: Span, stop: Span): Span | undefined {
  const open: Span[] = [];
  let elseIf: Span | undefined;
  const words = /\/\/.*|(?<!\p{ID_Continue})(?:(else[ \t]+)?if|end)(?!\p{ID_Continue})/gu;
  for (const match of source.text.slice(start, stop.start).matchAll(words)) {
    const at = start + match.index + (match[1]?.length ?? 0);
    const word = source.span(at, start + match.index + match[0].length);
    if (textOf(word) === "if") open.push(word);
    if (match[1]) elseIf = word;
    const closed = textOf(word) === "end" && open.pop();
    if (closed && indentationAt(word) < indentationAt(closed))
      return elseIf && elseIf.start > closed.start ? elseIf : closed;
  }
  return undefined;
}
