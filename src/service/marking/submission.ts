// One program, compiled once and then run afresh for each case. Time and memory are for the caller to limit.
import type { EntriesHost } from "../../../runtime/entries.ts";
import { build, type BuildOptions } from "../../compiler/compile.ts";
import { CompileError } from "../../compiler/diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../compiler/diagnostics/render.ts";
import { OptionError } from "../../compiler/options.ts";
import { loadScript, runScript, Stop, type Script, type World } from "../running/script.ts";
import type { Case } from "./cases.ts";
import { analyseStrictly, analyseWithEntries } from "./entries.ts";
import { judge, markOf, type Mark } from "./judge.ts";

/** How much a program may print and store, beyond the output that is expected. */
const MOST_CHARACTERS = 1_000_000;

export interface SubmissionOptions extends BuildOptions, Pick<World, "getBuiltinModule"> {
  readonly filename: string;
}

export class Submission {
  readonly #cases: readonly Case[];
  readonly #options: SubmissionOptions;
  /** For each case, its code, or else why there is none. */
  readonly #scripts: (Script | string)[];

  constructor(contents: string | Uint8Array, cases: readonly Case[], options: SubmissionOptions) {
    this.#cases = cases;
    this.#options = options;
    function compile(analyse: BuildOptions["analyse"]): Script | string {
      try {
        return loadScript(
          build(contents, { ...options, analyse, purpose: "immediate", mapName: false }).code,
        );
      } catch (error) {
        return wordRefusal(error);
      }
    }
    const refusals: string[] = [];
    let alone: Script | string | undefined;
    let withEntries: Script | string | undefined;
    this.#scripts = cases.map(({ run }, index) => {
      if (run === undefined) return (alone ??= compile(analyseStrictly));
      withEntries ??= compile(analyseWithEntries(cases, (at, error) => (refusals[at] = wordRefusal(error))));
      return refusals[index] ?? withEntries;
    });
  }

  mark(index: number): Mark {
    const [testCase, script] = [this.#cases[index]!, this.#scripts[index]!];
    if (typeof script === "string") return markOf(testCase, "invalid", "", script);

    const { args, input, files = new Map(), run } = testCase;
    let output = "";
    let messages: string[] = [];
    let room = MOST_CHARACTERS + (testCase.output?.length ?? 0);
    let awaitsEntries = run !== undefined;
    function spend(text: string): string {
      if ((room -= text.length) < 0) throw new Stop();
      return text;
    }
    function chooseEntries(): number {
      if (messages.some((message) => /^.*: error: /.test(message))) throw new Stop();
      [output, messages, awaitsEntries] = ["", [], false];
      return index;
    }
    const { status } = runScript(script, {
      args,
      input,
      files,
      filename: this.#options.filename,
      getBuiltinModule: this.#options.getBuiltinModule,
      globals: { chooseEntries } satisfies EntriesHost,
      onOutput: (text) => (output += spend(text)),
      onMessage: (text) => messages.push(spend(text)),
      onStore: spend,
    });

    if (room < 0) return markOf(testCase, "limit", output, "too much output");
    if (!awaitsEntries) return judge(testCase, { output, messages, status });
    // The error that a case asks for must come from its entries.
    messages.push("the program did not run to its end, so the case's entries could not run");
    const { verdict, actual } = judge({ name: "" }, { output: "", messages, status: 1 });
    return markOf(testCase, verdict, "", actual);
  }
}

function wordRefusal(error: unknown): string {
  if (error instanceof OptionError) return error.message;
  if (error instanceof CompileError) return error.diagnostics.map((one) => renderDiagnostic(one)).join("\n");
  throw error;
}
