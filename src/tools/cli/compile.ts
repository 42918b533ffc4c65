import { basename, dirname, relative } from "pathe";
import { asUrl } from "../../compiler/emit/paths.ts";
import { inOrder } from "../../compiler/diagnostics/diagnostic.ts";
import { inlineMapPieces, mapComment } from "../../compiler/emit/source-map.ts";
import { OptionError } from "../../compiler/options.ts";
import { formatFor, planJobs, typingsPathFor, type Job } from "./destinations.ts";
import {
  inBatches,
  isSameFile,
  readBounded,
  readInput,
  realPath,
  STANDARD_INPUT,
  writeStandardOutput,
  writeWhole,
} from "../system/files.ts";
import { optionsFor, type Flags } from "./flags.ts";
import { buildLeanly } from "./lean-heap.ts";
import { printDiagnostics, reportFailure } from "../system/report.ts";

export async function compileFiles(names: readonly string[], flags: Flags): Promise<void> {
  const jobs = await planJobs(names, flags);
  const sources = new Set(jobs.map(({ input }) => input));
  for (const job of jobs) compileJob(job, flags, sources);
}

/** Reports any failure and tells whether there was none. Adds every file that it tries to read to `sources`. */
export function compileJob(job: Job, flags: Flags, sources: Set<string>): boolean {
  try {
    const files = outputsOf(job, flags, sources);
    for (const path of files.keys()) {
      const input = path !== undefined && [...sources].find((source) => isSameFile(source, path));
      if (input) throw new OptionError(`${path} is an input, so it will not be overwritten`);
    }
    for (const [path, texts] of files) {
      if (path === undefined) for (const text of inBatches(texts)) writeStandardOutput(text);
      else writeWhole(path, texts, flags.program && path === job.output);
    }
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}

function outputsOf(
  { input, output }: Job,
  flags: Flags,
  sources: Set<string>,
): Map<string | undefined, readonly string[]> {
  // A debugger looks for the source from the folder of the output, which a host reaches through any links.
  const besideOutput = output !== undefined && input !== STANDARD_INPUT;
  const fromOutput = (file: string): string => asUrl(relative(dirname(realPath(output!)), realPath(file)));
  const built = buildLeanly(readInput(input), {
    ...optionsFor(input, flags),
    format: formatFor(output, flags),
    mapName: flags.sourceMap !== "none" && (besideOutput ? fromOutput : undefined),
    readFile(path) {
      sources.add(path);
      return readBounded(path);
    },
  });
  const { pieces, map, diagnostics, notes } = built;
  printDiagnostics(inOrder([...diagnostics, ...notes]));

  const files = new Map([[output, pieces]]);
  if (flags.sourceMap === "inline") files.set(output, pieces.concat(inlineMapPieces(map!)));
  if (flags.sourceMap === "file") {
    files.set(output, pieces.concat(mapComment(encodeURIComponent(`${basename(output!)}.map`))));
    files.set(`${output}.map`, [JSON.stringify(map)]);
  }
  if (flags.dts) files.set(typingsPathFor(output!), [built.dts]);
  return files;
}
