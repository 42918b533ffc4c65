// Where each input's output goes, and in which format.
import { readFileSync, statSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { OptionError } from "../../compiler/options.ts";
import { STANDARD_INPUT } from "../system/files.ts";
import type { Flags } from "./flags.ts";

export interface Job {
  readonly input: string;
  /** Standard output, if there is none. */
  readonly output: string | undefined;
}

export function planJobs(inputs: readonly string[], flags: Flags): Job[] {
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
  if (inputs.length === 1 && !isFolder(output)) {
    if (languageOfFile(output))
      throw new OptionError(`${output} is named like a source file, so it will not be overwritten`);
    return [{ input: inputs[0]!, output }];
  }
  const jobs = new Map<string, Job>();
  for (const input of inputs) {
    const file = join(output, `${input === STANDARD_INPUT ? "stdin" : parse(input).name}.js`);
    const rival = jobs.get(file)?.input;
    if (rival !== undefined && rival !== input)
      throw new OptionError(`${rival} and ${input} would both be written to ${file}`);
    jobs.set(file, { input, output: file });
  }
  return [...jobs.values()];
}

function isFolder(path: string): boolean {
  try {
    return /[\\/]$/.test(path) || statSync(path).isDirectory();
  } catch {
    return false;
  }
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
