// `transpile test`.
import { lstatSync } from "node:fs";
import { resolve } from "node:path";
import { CompileError } from "../../compiler/diagnostics/diagnostic.ts";
import { checkDialect, languageNamed, languageOfFile } from "../../compiler/languages/choose.ts";
import { checkOptions, OptionError } from "../../compiler/options.ts";
import { readCases, type Case } from "../../service/marking/cases.ts";
import { readInput, writeStandardOutput } from "../system/files.ts";
import { findInputs } from "../system/inputs.ts";
import { printDiagnostics, raiseStatus, Status } from "../system/report.ts";
import { markAll } from "./pool.ts";
import type { ExamOptions } from "./protocol.ts";
import { reportCsv } from "./reporters/csv.ts";
import { reportJson } from "./reporters/json.ts";
import { reportJunit } from "./reporters/junit.ts";
import { reportTable } from "./reporters/table.ts";

const REPORTERS = { table: reportTable, json: reportJson, junit: reportJunit, csv: reportCsv };

export interface TestFlags extends ExamOptions {
  readonly reporter: keyof typeof REPORTERS;
  readonly timeout: number;
}

export async function testFiles(
  casesFile: string,
  names: readonly string[],
  flags: TestFlags,
): Promise<void> {
  const { lang, dialect, encoding, debug, maxDepth, maxSteps, reporter, timeout: seconds } = flags;
  const options = { lang, dialect, encoding, debug, maxDepth, maxSteps };
  checkOptions(options);
  const files = (await findInputs(names, { followsLinks: false })).filter(
    (file) => resolve(file) !== resolve(casesFile),
  );
  checkCall(files, options);
  let cases: Case[];
  try {
    cases = readCases(casesFile, readInput(casesFile), encoding);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    // No program is at fault.
    printDiagnostics(error.diagnostics);
    return raiseStatus(Status.wrongCall);
  }

  let done = 0;
  const marks = await markAll(files, { cases, options, seconds }, () =>
    showProgress(`${++done} of ${files.length * cases.length}`),
  );
  showProgress("");

  const sheets = files.map((file, place) => ({
    file,
    results: marks[place]!.map((mark, index) => ({ file, name: cases[index]!.name, ...mark })),
  }));
  if (marks.flat().some(({ verdict }) => verdict !== "pass")) raiseStatus(Status.wrongProgram);
  writeStandardOutput(REPORTERS[reporter](sheets));
}

/** A teacher's slip must not pass for the failure of a whole class. */
function checkCall(files: readonly string[], { lang, dialect }: ExamOptions): void {
  if (files.length === 0) throw new OptionError("there is no program to test");
  const missing = files.find((file) => !lstatSync(file, { throwIfNoEntry: false }));
  if (missing) throw new OptionError(`cannot read ${missing}: there is no such file or folder`);
  const languages =
    lang === undefined ? files.flatMap((file) => languageOfFile(file) ?? []) : [languageNamed(lang)];
  const language = languages.find(({ dialects }) => dialects.length > 0) ?? languages[0];
  if (language) checkDialect(language, dialect);
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
