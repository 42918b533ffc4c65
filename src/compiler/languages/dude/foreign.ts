// What other languages have and dude lacks.
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { textOf, type Span } from "../../source/source.ts";
import { adviceTable, foreign } from "../../syntax/advice.ts";
import type { Stuck } from "../../syntax/stuck.ts";
import type { Token } from "../../syntax/scanner.ts";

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
  "?": "Choose with `if test then ... else ... end;`.",
});

const FOREIGN_STATEMENTS = adviceTable({
  "while for repeat do loop": "Repeat by recursion: write a `Sub` that calls itself.",
  return: "Assign the result to the function's own name, as in `f = x;`.",
  "elif elsif elseif": "Write `else if ... then ... end; end;`.",
  "endif fi": "Close an `if` with `end;`.",
  "var let int integer const": "Variables need no declaration: write `x = 1;`.",
  "read readln input": "A program is given its numbers as the parameters of its `Alg`.",
  "print write writeln": "A program prints the result of its `Alg`, and nothing else.",
  begin: "A body starts right after `then` or `arg ...;`.",
  "def function func procedure fun": "A function starts with `Alg name;` or `Sub name;`.",
});

/** Those that dude spells differently. */
const SPELLINGS = adviceTable({ "== := <-": "=", mod: "%", div: "/" });

/** The language comes from a Russian book, and its readers know a school notation with these. */
const RUSSIAN_KEYWORDS = adviceTable({
  алг: "Alg",
  арг: "arg",
  если: "if",
  "то тогда": "then",
  иначе: "else",
  "конец кон все всё": "end",
});

/** `// 10;`, or `// 2 = 0 then`: the rest of a calculation, not prose. */
const DIVISOR = /^(\s*)\/\/\s*(\(|[\p{ID_Continue}]+\s*([-+*/:%<=;,()]|then\b))/u;

/** `word` is the first of a statement, or else the token that was found. */
export function borrowed(
  { found, span }: Stuck,
  word: Span,
  previous: Token | undefined,
): Problem | undefined {
  const fix = SPELLINGS.has(found) ? rewrite(span, SPELLINGS.get(found)!) : undefined;
  const operator = foreign(previous?.text === "not" ? previous : span, "dude", FOREIGN_OPERATORS);
  if (found === "!" && previous?.end === span.start && /name|number|close/.test(previous.kind))
    return { span, message: "dude has no `!`", hint: "For a factorial, write a `Sub` that calls itself." };
  if (found === "." && previous?.kind === "number")
    return { span, message: "dude has only whole numbers", hint: "Scale the numbers up, and divide last." };
  return foreign(word, "dude", FOREIGN_STATEMENTS) ?? (operator && { ...operator, fix });
}

export function russianKeyword(span: Span): Problem | undefined {
  const meant = RUSSIAN_KEYWORDS.get(textOf(span).toLowerCase());
  if (meant === undefined) return undefined;
  const message = `dude's keywords are English: \`${textOf(span)}\` is \`${meant}\``;
  const hint = "They are `Alg`, `Sub`, `arg`, `if`, `then`, `else` and `end`.";
  return { span, message, hint, fix: rewrite(span, meant) };
}

/** Python's whole division, after a value, turns the rest of the line into a comment. */
export function commentForDivision({ source, end }: Span): Problem | undefined {
  const rest = source.text.slice(end, source.lineAround(end)[1]);
  const blanks = /;|\bthen\b/.test(rest) ? DIVISOR.exec(rest)?.[1] : undefined;
  if (blanks === undefined) return undefined;
  const span = source.span(end + blanks.length, end + blanks.length + 2);
  const hint = "Divide with `/`, which rounds down.";
  return {
    span,
    message: "`//` starts a comment, so the rest of this line is not read",
    hint,
    fix: rewrite(span, "/"),
  };
}
