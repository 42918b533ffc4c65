// A program's own code: its globals, the user's functions, the top level, and then their variants.
import * as t from "@babel/types";
import type { FlatProgram, Procedure } from "../flat/ir.ts";
import { columnsOf, type Source, type Span } from "../source/source.ts";
import { Census } from "./census.ts";
import { emitEntry } from "./closures.ts";
import { Coverage } from "./coverage.ts";
import { layOutProcedures } from "./layout.ts";
import type { Linker } from "./link.ts";
import type { Names } from "./names.ts";
import { Origins } from "./origins.ts";
import { emitProcedure } from "./procedure.ts";
import { nameProgram } from "./program-names.ts";
import type { Surroundings } from "./surroundings.ts";
import type { Writer } from "./writer.ts";

const GLOBALS_PER_LINE = 6;

const VARIANTS_HEADING =
  "// Other ways into the functions above: from closures, for speed, and after deep recursion.";

/** Where code is written. The entries of a REPL session share their names and linker. */
export interface Target {
  readonly names: Names;
  readonly linker: Linker;
  readonly writer: Writer;
  readonly isDebugging?: boolean;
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

/** It uses the program up: each body is let go once it is written. */
export function writeCode(program: FlatProgram, target: Target): void {
  const { names, linker, writer, isDebugging = false } = target;
  const layout = layOutProcedures(program);
  const census = new Census(program, layout);
  const { globals, entries } = nameProgram(program, layout, census, names);
  const aliases = new Map<Procedure, string>();

  const around: Surroundings = {
    globals: program.globals,
    isDebugging,
    nameOf: (owner) => names.of(owner)!,
    aliasOf(procedure) {
      if (!aliases.has(procedure)) aliases.set(procedure, names.take(`${names.of(procedure)}$function`));
      return aliases.get(procedure)!;
    },
    entryOf: (procedure) => entries.get(procedure)!,
    helper: (name) => t.identifier(linker.need(name)),
    site: (span) => siteOf(span, target),
    waiting: (statement, span) => writer.waiting(statement, siteOf(span, target)),
  };

  /** `whole` is the source that has run if and only if the procedure has. */
  function writeProcedure(procedure: Procedure, whole?: Span): void {
    const origins = new Origins(writer.hasMap);
    const { declaration, body } = emitProcedure(procedure, around, origins);
    if (writer.hasMap) {
      const counts = census.isCounted(procedure);
      // A twin shares the work of a hot recursion's blocks.
      const coverage = new Coverage(origins, procedure.span.source, counts && !procedure.recursesWith);
      coverage.markFunction(declaration, body, counts ? whole : undefined);
    }
    writer.text("");
    writer.statement(declaration);
    procedure.body = [];
  }

  if (globals.length > 0) writer.text("");
  for (let start = 0; start < globals.length; start += GLOBALS_PER_LINE) {
    const row = globals
      .slice(start, start + GLOBALS_PER_LINE)
      .map((variable) => t.identifier(names.of(variable)!));
    writer.statement(
      t.variableDeclaration(
        "let",
        row.map((name) => t.variableDeclarator(name)),
      ),
    );
  }
  for (const procedure of layout.functions) {
    const { span } = procedure;
    // No line comes before the first to map a function's start to, and on its own it would draw the breakpoints.
    const start = isDebugging ? Math.max(span.start, span.source.endOfLine(1)) : span.start;
    writeProcedure(procedure, span.source.span(start, span.end));
  }
  for (const procedure of layout.others) writeProcedure(procedure);

  if (entries.size + aliases.size + layout.variants.length > 0) writer.text(`\n${VARIANTS_HEADING}`);
  for (const [procedure, entry] of entries) {
    writer.text("");
    writer.statement(emitEntry(procedure, names.of(procedure)!, entry));
  }
  for (const procedure of layout.variants) writeProcedure(procedure);
  for (const [procedure, alias] of aliases) writer.text(`const ${alias} = ${names.of(procedure)};`);
}
