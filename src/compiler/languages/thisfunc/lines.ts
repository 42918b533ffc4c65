// Reads a program line by line, going on after a malformed one.
import { CompileError } from "../../diagnostics/diagnostic.ts";
import { reject } from "../../diagnostics/problem.ts";
import type { Source } from "../../source/source.ts";
import { parse, SyntaxMistake } from "../../syntax/parse.ts";
import { grammar } from "./mistakes.ts";
import { freeParametersIn, parametersIn, type Line } from "./syntax.ts";

const HIGHEST_PARAMETER = 100_000;

const BLANK_LINE = /[\s\x1a\u200b\u2060]*(?:(?:\/\/|;|#(?!\d))[^\n]*)?/y;

/** A line that is indented, or opens with a closing bracket or comma, belongs to the one before. */
const FRESH_LINE = /\n(?=[^\s)\],])|$/g;

/** Stops after `exit`. With `mayContinue`, text that ends too soon is thrown, for a REPL to read on. */
export function readLines(source: Source, mayContinue = false): Line[] {
  const lines: Line[] = [];
  for (let start = skipBlanks(source, 0); start < source.text.length && lines.at(-1)?.kind !== "exit";) {
    let end: number | undefined;
    try {
      const [line, lineEnd]: [Line, number] = parse(grammar, source, "Entry", start);
      end = lineEnd;
      checkLine(line);
      lines.push(line);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      if (mayContinue && error instanceof SyntaxMistake && error.stuck.found === "") throw error;
      end ??= endOfMalformed(source, start, error);
      const diagnostic = error.diagnostics[0]!;
      lines.push({ kind: "malformed", diagnostic, span: source.span(start, end) });
    }
    start = skipBlanks(source, end);
  }
  return lines;
}

function skipBlanks({ text }: Source, offset: number): number {
  for (BLANK_LINE.lastIndex = offset; BLANK_LINE.exec(text)![0] !== "";);
  return BLANK_LINE.lastIndex;
}

/** A bracket that is never closed would swallow the lines after it, so those are read afresh. */
function endOfMalformed(source: Source, start: number, error: CompileError): number {
  const stuck = error instanceof SyntaxMistake ? error.stuck : undefined;
  const isUnclosed =
    stuck && (stuck.found === "" || stuck.span.start === source.lineAround(stuck.span.start)[0]);
  const from = !stuck || isUnclosed ? start : stuck.span.start;
  const [, lineEnd] = source.lineAround(from);
  const code = source.text.slice(start, lineEnd).replace(/(\/\/|;|#(?!\d)).*/g, "");
  if (code.split(/[([]/).length <= code.split(/[)\]]/).length) return lineEnd;
  FRESH_LINE.lastIndex = from;
  return FRESH_LINE.exec(source.text)!.index;
}

function checkLine(line: Line): void {
  if (line.kind === "exit" || line.kind === "malformed") return;
  if (line.kind !== "declaration") {
    const stray = freeParametersIn(line)[0] ?? parametersIn(line).find(({ index }) => index > 0);
    const hint =
      "Parameters belong in a declaration. Outside one, only `#0` in the first argument of `map` or `filter` has a meaning.";
    if (stray) reject({ span: stray.span, message: `\`#${stray.index}\` is outside a declaration`, hint });
    return;
  }
  if (line.name.text === "if")
    reject({ span: line.name.span, message: "`if` cannot be declared again", hint: "Choose another name." });
  const huge = parametersIn(line.body).find(({ index }) => index > HIGHEST_PARAMETER);
  if (huge)
    reject({
      span: huge.span,
      message: `this parameter's number is above the limit of ${HIGHEST_PARAMETER.toLocaleString("en")}`,
    });
}
