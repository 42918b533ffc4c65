// What an editor relies on for any text, however broken.
import { analyse } from "../../src/compiler/analyse.ts";
import { Source, textOf } from "../../src/compiler/source/source.ts";

function checkSpan(span, what) {
  if (!(span.start >= 0 && span.start <= span.end && span.end <= span.source.text.length))
    throw new Error(`${what} has no such span: ${span.start} to ${span.end}`);
}

/** Gives the analysis, or throws what is wrong with it. */
export function checkedAnalysis(text, language, role = "program") {
  const analysis = analyse(new Source("case", text), language, { role });
  const { parsed, errors, warnings, notes } = analysis;
  const { symbols, references, calls } = analysis.names();
  if (!parsed.tree && !parsed.errors.some(({ message }) => message.includes("nested too deeply")))
    throw new Error("there is no tree");
  if (parsed.breaks.length > 0 && errors.length === 0) throw new Error("a syntax error is not reported");
  for (const { span, message, hint, fix } of [...errors, ...warnings, ...notes]) {
    checkSpan(span, message);
    for (const edit of fix?.edits ?? []) checkSpan(edit.span, fix.title);
    if (/undefined|\[object /.test(message + (hint ?? "")) && !text.includes("undefined"))
      throw new Error(`JavaScript leaks into: ${message} ${hint}`);
  }
  for (const { span, name } of symbols) {
    if (textOf(span) !== name) throw new Error(`the symbol ${name} is declared by "${textOf(span)}"`);
  }
  for (const { span, target } of references) {
    if (textOf(span) !== target.name) throw new Error(`"${textOf(span)}" refers to ${target.name}`);
  }
  for (const { span, operands } of calls)
    for (const one of [{ span }, ...operands]) checkSpan(one.span, "a call");
  return analysis;
}
