import { chooseLanguage } from "../../compiler/languages/choose.ts";
import { checkOptions } from "../../compiler/options.ts";
import { readSource } from "../../compiler/source/read.ts";
import { format } from "../../service/format.ts";
import { encodeLike } from "../system/encode.ts";
import { readInput, STANDARD_INPUT, writeStandardOutput, writeWhole } from "../system/files.ts";
import { raiseStatus, reportFailure, Status } from "../system/report.ts";
import { optionsFor, type Flags } from "./flags.ts";

/** With `isCheck`, it only lists the files that it would change. */
export function formatFiles(inputs: readonly string[], flags: Flags, isCheck: boolean): void {
  for (const input of inputs) {
    try {
      formatFile(input, flags, isCheck);
    } catch (error) {
      reportFailure(error);
    }
  }
}

function formatFile(input: string, flags: Flags, isCheck: boolean): void {
  const options = optionsFor(input, flags);
  checkOptions(options);
  const bytes = readInput(input);
  const source = readSource(options.filename!, bytes, options.encoding);
  const text = source.text.trim() === "" ? source.text : format(source, chooseLanguage(source, options));
  const formatted = text === source.text ? bytes : encodeLike(text, source, bytes, options.encoding);
  if (!isCheck && input === STANDARD_INPUT) return void process.stdout.write(formatted);
  if (formatted === bytes) return;
  if (!isCheck) return writeWhole(input, formatted);
  writeStandardOutput(`${source.name}\n`);
  raiseStatus(Status.wrongProgram);
}
