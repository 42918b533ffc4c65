import { candidatesOf, type CallSite } from "../compiler/names/symbols.ts";
import { describe, type Description } from "./describe.ts";
import type { Document } from "./document.ts";

export interface Signature extends Description {
  /** Where each parameter stands in `signature`. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  /** The one that is being typed. It may be past the last. */
  readonly active: number;
}

/** Of the innermost call whose brackets hold the cursor. */
export function signatureAt(document: Document, offset: number): Signature | undefined {
  const call = document.analysis
    .names()
    .calls.filter(
      (one) => holds(document, one, offset) && candidatesOf(one).some(({ parameters }) => parameters),
    )
    .sort((first, second) => second.span.start - first.span.start || first.span.end - second.span.end)[0];
  if (!call) return undefined;
  // Where commas part the operands, a space does not end one: `f(n ` may go on with `- 1`.
  const separator = document.language.tokens.separators.includes(",") ? "," : "";
  const given = call.operands.filter(
    ({ span: { start, end } }) =>
      start < end && end < offset && document.source.text.slice(end, offset).includes(separator),
  ).length;
  const callees = candidatesOf(call).filter(({ parameters }) => parameters);
  const callee = callees.find(({ parameters }) => Math.max(parameters!.length, 1) > given) ?? callees[0]!;
  const { name, parameters: names = [] } = callee;
  // A stand-in for each parameter shows where the language puts it.
  const pieces = document.language
    .writeCall(
      name,
      names.map(() => "\0"),
    )
    .split("\0");
  let end = 0;
  const parameters = names.map(
    (one, index) => [(end += pieces[index]!.length), (end += one.length)] as const,
  );
  const collects = names.at(-1)?.endsWith("..");
  const active = collects ? Math.min(given, names.length - 1) : given;
  return { ...describe(callee, document.language), parameters, active };
}

/** A call that has not been closed yet reaches over the white space after it. */
function holds({ source, tokens }: Document, { span }: CallSite, offset: number): boolean {
  if (span.source !== source || offset <= span.start) return false;
  if (offset > span.end && source.text.slice(span.end, offset).trim() !== "") return false;
  let depth = 0;
  for (const { kind, start } of tokens) {
    if (start >= offset) break;
    if (start >= span.start) depth += Number(kind === "open") - Number(kind === "close");
  }
  return depth > 0;
}
