// Words dude's syntax errors.
import { parse } from "../../../../generated/parsers/dude.js";
import { rewrite, type Problem } from "../../diagnostics/problem.ts";
import { expected, justAfter, misspelt, unclosed, unopened } from "../../syntax/advice.ts";
import type { Explanation, Grammar } from "../../syntax/run-grammar.ts";
import type { Token } from "../../syntax/scanner.ts";
import { quoteFound, type Stuck } from "../../syntax/stuck.ts";
import type { Surroundings } from "../../syntax/surroundings.ts";
import { borrowed, commentForDivision, russianKeyword } from "./foreign.ts";
import { dude } from "./language.ts";
import {
  isRole,
  misbegunStatement,
  misplaced,
  missingEnd,
  nestedFunction,
  outsideFunction,
  SHAPE,
} from "./statement-mistakes.ts";

type Expected =
  | "function"
  | "function name"
  | "heading semicolon"
  | "arg"
  | "parameter"
  | "parameter separator"
  | "statement"
  | "equals"
  | "then"
  | "end"
  | "bare end"
  | "semicolon"
  | "operator"
  | "value"
  | "close"
  | "close arguments"
  | "comment";

export const grammar: Grammar<Expected> = { parse, tokens: dude.tokens, explain };

const KEYWORDS = dude.tokens.keywords;

/** Where the parser stopped, with the token before. */
interface Place extends Stuck<Expected> {
  readonly previous: Token;
  /** Whether that token is the last of its line. */
  readonly startsLine: boolean;
}

function explain(stuck: Stuck<Expected>, around: Surroundings): Explanation<Expected> {
  const { found, span } = stuck;
  const previous = around.before(span);
  // A statement's first word says more than what follows it: in `while n > 0`, the `while`.
  const word = stuck.expected === "equals" ? stuck.opened! : span;
  const russian = russianKeyword(word);
  if (russian) return { ...russian, causes: () => true };

  const nested = stuck.expected === "end" && nestedFunction(stuck);
  if (nested) return { ...nested, causes: concernsBody };

  const place = { ...stuck, previous: previous!, startsLine: found === "" || around.startsLine(span) };
  const followsValue = previous && /name|number|close/.test(previous.kind) && stuck.expected !== "function";
  const division = followsValue ? commentForDivision(previous) : undefined;
  const startsStatement = /^(equals|function|statement)$/.test(stuck.expected);
  const problem =
    division ??
    borrowed(stuck, startsStatement ? word : justAfter(span), previous) ??
    describe(place, around);

  // A word that was not understood may have been meant to open or close a body, and so may text that was not read.
  const isAssignment = stuck.expected === "equals" && /^(.?=|<-|\+\+|--)$/.test(found);
  const unsettles =
    division || found === "{" || found === "then" || (found === "if" && stuck.expected === "value");
  if (!unsettles && (!startsStatement || isAssignment)) return problem;
  const limit = around.find("after", span, isRole)?.start ?? Infinity;
  return { ...problem, causes: (later) => later.span.start <= limit && concernsBody(later) };
}

function concernsBody({ expected, found }: Stuck<Expected>): boolean {
  return /^(end|function)$/.test(expected) || (expected === "statement" && /^(else|end|[{}])$/.test(found));
}

function describe(place: Place, around: Surroundings): Problem {
  const { found, span, opened, previous, startsLine } = place;
  switch (place.expected) {
    case "comment": {
      const sign = found === "#" ? "#" : "/* */";
      const fix = found === "#" ? rewrite(span, "//") : undefined;
      return { span, message: `dude has no \`${sign}\` comments`, hint: "A comment starts with `//`.", fix };
    }
    case "function":
      return outsideFunction(place, around);
    case "function name":
      return reserved(place) ?? expected(`a name after \`${previous.text}\``, place, SHAPE);
    case "heading semicolon":
      return found === "("
        ? { span, message: "parameters do not go in brackets", hint: SHAPE }
        : missingSemicolon(place);
    case "arg":
      return misspelt(span, ["arg"]) ?? expected("`arg` and the parameters", place, SHAPE);
    case "parameter":
      if (previous.text === "arg" && startsLine) return missingSemicolon(place);
      return reserved(place) ?? expected("a parameter's name", place, SHAPE);
    case "parameter separator":
      if (startsLine || KEYWORDS.includes(found)) return missingSemicolon(place);
      if (/^(int|integer|var|long)$/.test(previous.text) || found === ":")
        return {
          span,
          message: "parameters have no types",
          hint: "Every value is an integer: write `arg a, b;`.",
        };
      return expected("`,` or `;`", place, "Separate the parameters with commas: `arg a, b;`.");
    case "statement":
      return misplaced(place, around);
    case "equals":
      return misbegunStatement(place, around);
    case "then":
      return (
        misspelt(span, ["then"]) ??
        colonForThen(place, around) ??
        afterValue(place, around) ??
        missingThen(place)
      );
    case "end":
      return missingEnd(opened!, span, around);
    case "bare end":
      return {
        span,
        message: `dude has no \`end ${found}\``,
        hint: "An `if` and a function both close with just `end;`.",
        fix: rewrite(span.source.span(previous.end, span.end), ""),
      };
    case "operator":
    case "semicolon":
      if (found === "then")
        return { span, message: "this `then` has no `if`", hint: "Write `if a < b then ... end;`." };
      return afterValue(place, around) ?? missingSemicolon(place);
    case "value": {
      const hint = "A value is a number, a variable, a call, or a calculation in brackets.";
      if (found === "if")
        return {
          span,
          message: "an `if` gives no value",
          hint: "Assign inside it: `if a < b then x = a; else x = b; end;`.",
        };
      return expected(previous ? `a value after \`${previous.text}\`` : "a value", place, hint);
    }
    case "close":
    case "close arguments":
      if (found === ";" || KEYWORDS.includes(found) || startsLine) return unclosed(place, around);
      if (place.expected === "close")
        return afterValue(place, around) ?? expected("an operator or `)`", place);
      return expected("`,` or `)`", place, "Separate the arguments with commas: `f(a, b)`.");
  }
}

function reserved({ found, span }: Stuck): Problem | undefined {
  const message = `\`${found}\` is a keyword, so it cannot be a name`;
  return KEYWORDS.includes(found) ? { span, message, hint: `Choose another name. ${SHAPE}` } : undefined;
}

function missingSemicolon(place: Place): Problem {
  if (!place.startsLine && !/^\p{ID_Start}/u.test(place.found)) return expected("`;`", place);
  const span = justAfter(place.previous);
  return {
    span,
    message: `a \`;\` is missing after \`${place.previous.text}\``,
    hint: "Every statement ends with `;`, and so do the heading, `arg` and `end`.",
    fix: rewrite(span, ";"),
  };
}

function missingThen({ found, span, previous, startsLine }: Place): Problem {
  const isInPlaceOfThen = /^(do|;)$/.test(found);
  return {
    span: startsLine ? justAfter(previous) : span,
    message: "this `if` needs `then` after its test",
    hint: "Write `if a < b then ... end;`.",
    fix: isInPlaceOfThen ? undefined : rewrite(justAfter(previous), " then"),
  };
}

/** A `:` that ends the line of an `if` has been read as a division. */
function colonForThen({ opened, span }: Place, around: Surroundings): Problem | undefined {
  const colon = around
    .between(opened!.start, span.start)
    .find((token) => token.text === ":" && around.startsLine(around.after(token) ?? span));
  const hint = "In dude `:` divides. Write `if a < b then ... end;`.";
  return (
    colon && { span: colon, message: "this `if` needs `then`, not `:`", hint, fix: rewrite(colon, " then") }
  );
}

/** Something on the same line that cannot follow a whole value. */
function afterValue(place: Place, around: Surroundings): Problem | undefined {
  const { found, span, previous, startsLine } = place;
  if (found === ")") return unopened(place);
  const startsStatement = KEYWORDS.includes(found) || found === "do" || around.after(span)?.text === "=";
  if (startsLine || startsStatement || previous.text === "end" || !/^[(\p{ID_Continue}]/u.test(found))
    return undefined;
  const isCall = previous.kind === "name" && previous.end < span.start;
  return {
    span,
    message: `an operator is missing before ${quoteFound(place)}`,
    hint: `Multiplication needs its \`*\`, as in \`2 * x\`${isCall ? ", and a call its brackets" : ""}.`,
    fix: previous.end === span.start ? rewrite(justAfter(previous), " * ") : undefined,
  };
}
