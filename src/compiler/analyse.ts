// Parses and resolves a text: all that an editor needs, and all that is done before translating.
import type { Program } from "./core/ir.ts";
import type { Purpose } from "./core/module.ts";
import { CompileError } from "./diagnostics/diagnostic.ts";
import { diagnose, type Problem } from "./diagnostics/problem.ts";
import { Files } from "./languages/files.ts";
import { frontEndOf } from "./languages/front-ends.ts";
import type { Context, Language } from "./languages/language.ts";
import { Findings, type Names } from "./names/findings.ts";
import type { CompileOptions } from "./options.ts";
import type { Source, Span } from "./source/source.ts";
import { withoutAllowed } from "./syntax/allowances.ts";
import { nestedTooDeeply } from "./syntax/nesting.ts";
import { MOST_PROBLEMS, type Parsed } from "./syntax/run-grammar.ts";
import { findSteps } from "./syntax/steps.ts";

export interface AnalysisOptions extends Pick<CompileOptions, "dialect" | "debug" | "encoding" | "readFile"> {
  readonly purpose?: Purpose | undefined;
  readonly role?: Context["role"] | undefined;
  /** `false` leaves `names` empty. */
  readonly keepsNames?: boolean;
  /** The `bindings` of a REPL's last accepted entry. */
  readonly earlier?: unknown;
}

export interface Analysis {
  readonly parsed: Parsed;
  /** The main file first, then those that it imports. */
  readonly sources: readonly Source[];
  /** Syntax errors too. These three lists are in the order of the text. */
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** Less those that a comment allows. */
  readonly notes: readonly Problem[];
  readonly bindings: unknown;
  names(): Names;
  /** The third step. It throws a CompileError if there are errors. */
  translate(): Program;
}

/** It throws for no text, however broken. */
export function analyse(source: Source, language: Language, options: AnalysisOptions = {}): Analysis {
  const { purpose = "module", role = "program", dialect } = options;
  const frontEnd = frontEndOf(language);
  const findings = new Findings(options.keepsNames ?? true);
  const files = new Files(frontEnd, findings, options);
  const parsed = files.add(frontEnd.parse(source, role === "entry" ? "Entry" : "Program"));
  const context: Context = {
    source,
    purpose,
    role,
    dialect,
    findings,
    isBroken: (span) => files.isBroken(span),
    import: <Tree>(path: string, span: Span) => files.import(path, span) as Parsed<Tree> | undefined,
  };

  let bindings: unknown;
  try {
    if (parsed.tree !== undefined) bindings = frontEnd.resolve(parsed.tree, context, options.earlier);
  } catch (error) {
    findings.errors.add(nestedTooDeeply(error, source.span(0)));
  }
  const errors = findings.errors.sorted().slice(0, frontEnd.runsPastErrors ? Infinity : MOST_PROBLEMS);

  function translate(): Program {
    const goesOn = frontEnd.runsPastErrors && purpose === "immediate" && bindings !== undefined;
    if (errors.length > 0 && !goesOn) throw new CompileError(errors.map((error) => diagnose(error, "error")));
    try {
      const program = frontEnd.translate(parsed.tree, bindings, context);
      if (!options.debug) return program;
      return {
        ...program,
        hooks: { ...program.hooks, ...program.debugHooks },
        steps: files.all.flatMap(({ tree }) => findSteps(tree, frontEnd.isStep)),
      };
    } catch (error) {
      throw new CompileError([diagnose(nestedTooDeeply(error, source.span(0)), "error")]);
    }
  }

  return {
    parsed,
    sources: files.all.map(({ source }) => source),
    names: () => findings.names,
    errors,
    warnings: findings.warnings.sorted().slice(0, MOST_PROBLEMS),
    notes: withoutAllowed(findings.notes.sorted(), language.tokens).slice(0, MOST_PROBLEMS),
    bindings,
    translate,
  };
}
