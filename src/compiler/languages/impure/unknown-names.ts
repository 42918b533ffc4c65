// Words the reading of a global that nothing has given a value.
import type { Problem } from "../../diagnostics/problem.ts";
import { isOneSlip } from "../../diagnostics/suggest.ts";
import { lineOf } from "../../source/source.ts";
import type { Context } from "../language.ts";
import { FOREIGN_NAMES, LEFT_OUT } from "./foreign.ts";
import type { MacroTable } from "./macros.ts";
import type { Name } from "./resolved.ts";
import type { Survey } from "./survey.ts";
import { isUpdate, type Usage, type Variable, type Visit, type Write } from "./usage.ts";
import { LIBRARY } from "./vocabulary.ts";

/** Keeps a program with very many locals and very many slips linear. */
const NEAREST_LOCALS = 200;

export function undefinedName({ text, span }: Name): Problem {
  return { span, message: `the name \`${text}\` is not defined` };
}

/** Warns of each, unless a REPL's later entry may define it in time. */
export function findUnknownNames(
  usage: Usage,
  survey: Survey,
  earlier: Survey | undefined,
  macros: MacroTable,
  { findings, isBroken }: Context,
): Map<Name, Problem> {
  // Text that could not be read may have been meant to define a name in it.
  const isNew = ({ name, reads }: Variable): boolean =>
    !LIBRARY.has(name) && !earlier?.assigned.has(name) && reads.every(({ isSound }) => isSound);
  const globals = [...usage.globals.values()].filter(isNew);
  const unknown = new Set(globals.filter(({ writes }) => writes.every(isUpdate)).map(({ name }) => name));
  const problems = new Map<Name, Problem>();
  const locals = new Map<string, Write>();
  if (unknown.size > 0)
    for (const { name, writes } of [...usage.locals.values()].reverse()) locals.set(name, writes[0]!);

  function* candidates({ scope, text }: Name, isVariable: boolean): Iterable<string> {
    for (let local = scope, count = 0; local && count < NEAREST_LOCALS; local = local.previous, count++)
      yield local.name;
    for (const name of survey.assigned) if (!unknown.has(name)) yield name;
    if (isVariable) return;
    yield* macros.keys();
    // The library is so large that any name is a little like one of its own.
    for (const name of LIBRARY.keys()) if (isOneSlip(text, name)) yield name;
    yield* ["lambda", "True", "False", "None"];
  }

  function adviceFor(name: Name): Pick<Problem, "hint" | "fix"> {
    const { text, span } = name;
    const [local, attribute] = [locals.get(text), usage.attributes.get(text)?.writes[0]];
    if (attribute && name.depth > 0)
      return {
        hint: `Line ${lineOf(attribute.name.span)} makes it an attribute. A method reaches it as \`self.${text}\`.`,
      };
    if (local && text !== "self") return { hint: outOfReach(local) };
    if (FOREIGN_NAMES.has(text)) return { hint: FOREIGN_NAMES.get(text) };
    const isIndexed = span.source.text[span.end] === "[";
    const hint = isIndexed
      ? `Make it first: \`${text} = []\`, or \`${text} = {}\`.`
      : survey.assigned.has(text)
        ? `Give it a first value: \`${text} = 0\`.`
        : undefined;
    return findings.respelling(span, candidates(name, hint !== undefined)) ?? { hint };
  }

  function explain(name: Name): Problem {
    const { text, span } = name;
    if (macros.has(text))
      return {
        span,
        message: `the macro \`${text}\` is not defined yet`,
        hint: "Move its definition above its first use.",
      };
    if (LEFT_OUT.has(text))
      return {
        span,
        message: `\`${text}\` is not available: it is left out of this implementation`,
        hint: "It exposed the original interpreter's Python machine or a shell.",
      };
    return { ...undefinedName(name), ...adviceFor(name) };
  }

  for (const { reads, writes } of globals) {
    const first = writes.find((write) => !isUpdate(write));
    for (const read of reads) {
      if (first && !isTooEarly(read, first)) continue;
      const node = read.node as Name;
      const problem = first && !macros.has(node.text) ? tooEarly(node, first) : explain(node);
      problems.set(node, problem);
      if ((!survey.isOpenEnded || node.depth === 0) && !isBroken(node.span)) findings.warnings.add(problem);
    }
  }
  return problems;
}

/** Whether a read is certain to run before the first assignment: no function or loop can bring it round later. */
function isTooEarly(read: Visit, { form }: Write): boolean {
  if (read.owner || read.order > form.order) return false;
  let item = read;
  while (item.parent) item = item.parent;
  return item.order <= form.order;
}

function tooEarly(name: Name, first: Write): Problem {
  const hint = `It is first assigned on line ${lineOf(first.name.span)}, and a file runs from the top down.`;
  return { ...undefinedName(name), hint };
}

function outOfReach({ name, form }: Write): string {
  const [subject, line] = [`The \`${name.text}\` on line`, lineOf(name.span)];
  if (form.node.kind === "lambda")
    return `${subject} ${line} is a parameter, which only its own function sees.`;
  if (form.node.kind === "var")
    return `${subject} ${line} is a local, seen only from its \`var\` to the end of its block.`;
  return `${subject} ${line} is seen only in the ${form.node.kind === "catch" ? "handler" : "loop's body"}.`;
}
