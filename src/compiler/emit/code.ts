// The user's own code: globals and procedures, in source order.
import * as t from "@babel/types";
import type { Variable } from "../core/ir.ts";
import type { FlatProgram, Procedure } from "../flat/ir.ts";
import { forEachValue, variablesIn } from "../flat/traverse.ts";
import { columnsOf, type Source, type Span } from "../source/source.ts";
import { emitEntry } from "./closures.ts";
import type { Linker } from "./link.ts";
import type { Names } from "./names.ts";
import { emitProcedure, type Surroundings } from "./procedure.ts";
import type { Writer } from "./writer.ts";

/** Where code is written. The entries of a REPL session share their names and linker. */
export interface Target {
  readonly names: Names;
  readonly linker: Linker;
  readonly writer: Writer;
  /** The file that a site lies in when it names none. */
  readonly mainFile: string;
  /** A file's name in run-time errors. */
  fileName(source: Source): string;
}

export function siteOf(span: Span, target: Target): string {
  const { line, column, endColumn } = columnsOf(span);
  const file = target.fileName(span.source);
  const own = `${line}:${column}-${endColumn}${file === target.mainFile ? "" : ` ${file}`}`;
  return span.caller ? `${own} < ${siteOf(span.caller, target)}` : own;
}

export function writeCode(program: FlatProgram, target: Target): void {
  const { names, linker, writer } = target;
  const procedures = inSourceOrder(program);
  const entries = new Map<Procedure, string>();
  const globals = new Set<Variable>(program.exports.map(({ variable }) => variable));

  const nameProcedure = (procedure: Procedure): string =>
    names.give(
      procedure,
      procedure.origin
        ? `${names.of(procedure.origin) ?? procedure.origin.name}$${procedure.name}`
        : procedure.name,
    );
  procedures.filter((procedure) => rootOf(procedure) !== program.main).forEach(nameProcedure);
  for (const { body } of procedures) {
    for (const variable of variablesIn(body)) if (program.globals.has(variable)) globals.add(variable);
    forEachValue(body, (value) => {
      if (value.kind !== "closure" || value.operands.length === 0 || entries.has(value.procedure)) return;
      entries.set(value.procedure, names.give({}, `${names.of(value.procedure)}$code`));
    });
  }
  const declared = [...globals].filter((variable) => names.of(variable) === undefined);
  for (const variable of declared) {
    names.give(variable, names.isTaken(variable.name) ? `${variable.name}$value` : variable.name);
  }
  procedures.filter((procedure) => rootOf(procedure) === program.main).forEach(nameProcedure);

  const around: Surroundings = {
    globals: program.globals,
    nameOf: (owner) => names.of(owner)!,
    entryOf: (procedure) => entries.get(procedure) ?? names.of(procedure)!,
    helper: (name) => t.identifier(linker.need(name)),
    site: (span) => siteOf(span, target),
    located: (node, span, within) => writer.located(node, span, within),
    waiting: (statement, span) => writer.waiting(statement, siteOf(span, target)),
  };

  for (let start = 0; start < declared.length; start += 6) {
    if (start === 0) writer.text("");
    const row = declared
      .slice(start, start + 6)
      .map((variable) => t.variableDeclarator(t.identifier(names.of(variable)!)));
    writer.statement(t.variableDeclaration("let", row));
  }
  for (const procedure of procedures) {
    if (!procedure.resumes) writer.text("");
    writer.statement(emitProcedure(procedure, around));
    if (entries.has(procedure))
      writer.statement(emitEntry(procedure, names.of(procedure)!, entries.get(procedure)!));
  }
}

function rootOf(procedure: Procedure): Procedure {
  return procedure.origin ? rootOf(procedure.origin) : procedure;
}

/** Each procedure stays ahead of its pieces, and the top level comes last. */
function inSourceOrder({ procedures, main }: FlatProgram): Procedure[] {
  const files = new Map<Source, number>();
  const families = new Map<Procedure, Procedure[]>();
  for (const procedure of procedures) {
    const root = rootOf(procedure);
    if (!files.has(root.span.source)) files.set(root.span.source, files.size);
    if (!families.has(root)) families.set(root, []);
    families.get(root)!.push(procedure);
  }
  const compare = (a: Procedure, b: Procedure): number =>
    Number(a === main) - Number(b === main) ||
    files.get(b.span.source)! - files.get(a.span.source)! ||
    a.span.start - b.span.start;
  return [...families.keys()].sort(compare).flatMap((root) => families.get(root)!);
}
