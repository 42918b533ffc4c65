// Which lines cannot run, and what they were meant to declare.
import type { Problem } from "../../diagnostics/problem.ts";
import type { Context } from "../language.ts";
import { freeParametersIn, parametersIn, type Line, type Tree } from "./syntax.ts";

const HIGHEST_PARAMETER = 100_000;

/** Gives each malformed line its one error: its syntax error, or else what the grammar could not check. */
export function findMalformed(lines: Tree, { findings }: Context): Map<Line, Problem> {
  const malformed = new Map<Line, Problem>();
  let index = 0;
  for (const error of findings.errors.sorted()) {
    while ((lines[index + 1]?.span.start ?? Infinity) <= error.span.start) index++;
    malformed.set(lines[index]!, error);
  }
  for (const line of lines) {
    const error = malformed.has(line) ? undefined : checkLine(line);
    if (error) malformed.set(line, findings.errors.add(error));
  }
  return malformed;
}

/** For a malformed line: `f = ...`, `def f(x) <- ...` and the like were meant to declare one of their words. */
export function namesMeantBy(line: Line): string[] {
  const { source, start } = line.span;
  const heading = /^([^(\n]*?)(\([^()\n]*\)[ \t]*)?(<-|->|=|:)/.exec(
    source.text.slice(start, start + 200),
  )?.[1];
  if (line.kind === "declaration") return [line.name.text];
  return heading?.match(/\p{ID_Continue}+/gu) ?? (line.kind === "name" ? [line.text] : []);
}

function checkLine(line: Line): Problem | undefined {
  if (line.kind === "exit") return undefined;
  if (line.kind !== "declaration") {
    const stray = freeParametersIn(line)[0] ?? parametersIn(line).find(({ index }) => index > 0);
    const hint =
      "Parameters belong in a declaration. Outside one, only `#0` in the first argument of `map` or `filter` has a meaning.";
    return stray && { span: stray.span, message: `\`#${stray.index}\` is outside a declaration`, hint };
  }
  if (line.name.text === "if")
    return { span: line.name.span, message: "`if` cannot be declared again", hint: "Choose another name." };
  const huge = parametersIn(line.body).find(({ index }) => index > HIGHEST_PARAMETER);
  if (!huge) return undefined;
  const message = `this parameter's number is above the limit of ${HIGHEST_PARAMETER.toLocaleString("en")}`;
  return { span: huge.span, message };
}
