// Where each input's output goes, and in which format.
import { readFileSync } from "node:fs";
import path, { dirname, join, resolve, type PlatformPath } from "node:path";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { OptionError } from "../../compiler/options.ts";
import { isFolder, STANDARD_INPUT } from "../system/files.ts";
import { findInputs } from "../system/inputs.ts";
import type { Flags } from "./flags.ts";

export interface Job {
  readonly input: string;
  /** Standard output, if there is none. */
  readonly output: string | undefined;
}

export async function planJobs(names: readonly string[], flags: Flags): Promise<Job[]> {
  const inputs = await findInputs(names);
  const { output } = flags;
  if (output === undefined || output === "-") {
    const needy =
      (inputs.length > 1 && "several inputs") ||
      (flags.dts && "--dts") ||
      (flags.watch && "--watch") ||
      (flags.sourceMap === "file" && "--source-map file");
    const aside = inputs.length > 1 ? "; to run a program with arguments, use `transpile run`" : "";
    if (needy) throw new OptionError(`with ${needy}, -o must say where to write${aside}`);
    return [{ input: inputs[0]!, output: undefined }];
  }
  // Where the output goes must not turn on how many files a folder happens to hold.
  const isOneFile =
    inputs.length === 1 && ((names.length === 1 && names[0] === inputs[0]) || /\.[cm]?js$/.test(output));
  if (isOneFile && !isFolder(output) && !/[\\/]$/.test(output)) {
    if (languageOfFile(output))
      throw new OptionError(`${output} is named like a source file, so it will not be overwritten`);
    return [{ input: inputs[0]!, output }];
  }
  const folders = names.filter(isFolder);
  const jobs = new Map<string, Job>();
  for (const input of inputs) {
    const file = join(output, outputName(input, folders));
    const rival = jobs.get(file)?.input;
    if (rival !== undefined) throw new OptionError(`${rival} and ${input} would both be written to ${file}`);
    jobs.set(file, { input, output: file });
  }
  return [...jobs.values()];
}

/** What an input's output is called in a folder. One that was found in a named folder keeps its place below it. */
export function outputName(input: string, folders: readonly string[], paths: PlatformPath = path): string {
  if (input === STANDARD_INPUT) return "stdin.js";
  const below = folders
    .map((folder) => paths.relative(folder, input))
    .find((rest) => rest.split(paths.sep)[0] !== ".." && !paths.isAbsolute(rest));
  const { dir, name } = paths.parse(below ?? paths.basename(input));
  return paths.join(dir, `${name}.js`);
}

export function formatFor(output: string | undefined, { format }: Flags): "esm" | "cjs" {
  if (format !== "auto") return format;
  if (output?.endsWith(".mjs")) return "esm";
  if (output?.endsWith(".cjs")) return "cjs";
  return packageType(resolve(dirname(output ?? "."))) === "module" ? "esm" : "cjs";
}

function packageType(folder: string): unknown {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8").replace(/^\ufeff/, "");
    return (JSON.parse(text) as { type?: unknown }).type;
  } catch {
    return dirname(folder) === folder ? undefined : packageType(dirname(folder));
  }
}

export function typingsPathFor(output: string): string {
  return `${output.replace(/\.[cm]?js$/, "")}.d.${/\.([cm])js$/.exec(output)?.[1] ?? ""}ts`;
}
