// A workload is a folder that holds one program, in JavaScript and in one or more other languages.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { scratch, type Command } from "./measure.ts";

export interface Workload {
  readonly name: string;
  readonly folder: string;
}

export function workloadsIn(group: "ordinary" | "held-out" | "kernels"): Workload[] {
  const parent = join(import.meta.dirname, "programs", group);
  return readdirSync(parent).map((name) => ({ name, folder: join(parent, name) }));
}

export function sourceOf({ folder }: Workload, extension: string): string | undefined {
  const path = join(folder, `program${extension}`);
  return existsSync(path) ? path : undefined;
}

/** What the workload's `input.js` prints, if it has one, is its standard input. */
export function inputOf({ folder }: Workload): string | undefined {
  const writer = join(folder, "input.js");
  if (!existsSync(writer)) return undefined;
  return execFileSync(process.execPath, [writer], { encoding: "utf8", maxBuffer: Infinity });
}

/** Outside the repository it is CommonJS, as the compiled programs are. */
export function handWritten(workload: Workload): Command {
  const copy = join(scratch, `${workload.name}.js`);
  copyFileSync(sourceOf(workload, ".js")!, copy);
  return { words: [copy] };
}

let compiledCount = 0;

export function compiled(source: string, compiler: string): Command {
  const copy = join(scratch, `${compiledCount++}${extname(source)}`);
  // An older build may not know the default dialect by name.
  writeFileSync(copy, readFileSync(source, "utf8").replace("// dialect: standard", ""));
  execFileSync(process.execPath, [compiler, copy, "-o", `${copy}.js`], { stdio: "pipe" });
  return { words: [`${copy}.js`] };
}
