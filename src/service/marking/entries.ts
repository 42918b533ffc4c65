// Joins a program and the `run` entries of all its cases into one, so that it is compiled only once.
import { analyse, type Analysis, type AnalysisOptions } from "../../compiler/analyse.ts";
import { constant, operation, sequence, thunk } from "../../compiler/core/build.ts";
import type { Expression, Program } from "../../compiler/core/ir.ts";
import { helper } from "../../compiler/core/primitive.ts";
import { CompileError } from "../../compiler/diagnostics/diagnostic.ts";
import { diagnose } from "../../compiler/diagnostics/problem.ts";
import type { Language } from "../../compiler/languages/language.ts";
import { Source } from "../../compiler/source/source.ts";
import { splitEntries } from "../entries.ts";
import type { Case } from "./cases.ts";

const runEntry = helper("runEntry", { located: false, reenters: "always" });

/** Even in a language that would run past its errors, they make a program invalid. */
export function analyseStrictly(source: Source, language: Language, options?: AnalysisOptions): Analysis {
  const analysis = analyse(source, language, options);
  if (analysis.errors.length > 0)
    throw new CompileError(analysis.errors.map((error) => diagnose(error, "error")));
  return analysis;
}

/** A step for `build` to take in place of `analyse`. A case whose entries do not compile is left out. */
export function analyseWithEntries(
  cases: readonly Case[],
  onRefused: (index: number, error: CompileError) => void,
): typeof analyse {
  return (source, language, options) => {
    const loaded = analyseStrictly(source, language, { ...options, role: "loaded" });
    const programs = [loaded.translate()];
    const sources = [...loaded.sources];

    function addCase(text: string, index: number): void {
      let earlier = loaded.bindings;
      for (const [place, line] of splitEntries(text, language).entries()) {
        const name = `<case ${index + 1}, entry ${place + 1}>`;
        const entry = analyseStrictly(new Source(name, line), language, {
          ...options,
          role: "entry",
          earlier,
        });
        const program = entry.translate();
        programs.push({ ...program, body: inGroup(index, program.body) });
        sources.push(...entry.sources);
        earlier = entry.bindings;
      }
    }

    for (const [index, { run }] of cases.entries()) {
      try {
        if (run !== undefined) addCase(run, index);
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        onRefused(index, error);
      }
    }
    return { ...loaded, sources, translate: () => joinPrograms(programs) };
  };
}

function inGroup(group: number, body: Expression): Expression {
  const { span } = body;
  // The entry makes no tail call, so that it stays in an error's chain.
  const entry = thunk("entry", sequence([body, constant(null, span)], span));
  return operation(runEntry, [constant(group, span), entry], span);
}

/** No further entry will come, so the globals that these share are ordinary ones. */
function joinPrograms(programs: readonly Program[]): Program {
  const { body, representation } = programs[0]!;
  return {
    globals: [...new Set(programs.flatMap(({ globals, shared = [] }) => [...globals, ...shared]))],
    body: sequence(
      programs.map(({ body }) => body),
      body.span,
    ),
    exports: [],
    hooks: Object.assign({}, ...programs.map(({ hooks }) => hooks)),
    regions: programs.flatMap(({ regions = [] }) => regions),
    reentrant: programs.some(({ reentrant }) => reentrant),
    representation,
  };
}
