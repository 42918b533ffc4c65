// Runs each workload in every language that has it, in turn with the hand-written JavaScript.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { median, printHeading, printRow, sample, scratch, type Sample } from "./measure.ts";

export interface Contender {
  readonly title: string;
  readonly extension: string;
  /** Gives the JavaScript file to run. */
  compile(source: string, workload: string): string;
}

export const COMMAND = "dist/transpile.cjs";

export const OWN: readonly Contender[] = LANGUAGES.map(({ title, extensions: [extension] }) => ({
  title,
  extension: extension!,
  compile(source, workload) {
    const output = join(scratch, `${workload}${extension}.js`);
    execFileSync(process.execPath, [COMMAND, source, "-o", output]);
    return output;
  },
}));

const CALL_HEAVY = ["fib", "tak", "ackermann", "fib-at-depth"];

export const WORKLOADS = [
  ...CALL_HEAVY,
  ...["hofstadter", "short-sums"],
  ...["sum-loop", "primes", "collatz", "even-odd"],
  ...["deep", "deep-mutual", "deep-closure"],
  ...["closures", "counter", "lists", "merge-sort", "map-filter"],
  ...["sieve", "bubble-sort", "dot-product", "float-series", "mandelbrot", "big-factorial"],
];

/** The languages print a number differently: `7`, `(val 7)`, `7.000000`. */
function answerOf({ stdout }: Sample): string | undefined {
  return /-?\d+/.exec(stdout)?.[0];
}

interface Entrant {
  readonly file: string;
  readonly samples: Sample[];
}

function race(
  workload: string,
  contenders: readonly Contender[],
  runs: number,
): [Entrant, ...(Entrant | undefined)[]] {
  const source = (extension: string): string => `bench/programs/${workload}/program${extension}`;
  // Outside the repository it is CommonJS, as the compiled programs are.
  const baseline: Entrant = { file: join(scratch, `${workload}.js`), samples: [] };
  copyFileSync(source(".js"), baseline.file);
  const entrants = contenders.map(({ extension, compile }): Entrant | undefined =>
    existsSync(source(extension)) ? { file: compile(source(extension), workload), samples: [] } : undefined,
  );
  for (let run = 0; run < runs; run++) {
    for (const entrant of [baseline, ...entrants]) {
      if (!entrant || entrant.samples[0]?.failure) continue;
      const result = sample([entrant.file]);
      entrant.samples.push(result);
      const expected = answerOf(baseline.samples[0]!);
      if (!result.failure && answerOf(result) !== expected)
        throw new Error(`${entrant.file} printed ${result.stdout}, not ${expected}`);
    }
  }
  return [baseline, ...entrants];
}

export function benchPrograms(
  workloads: readonly string[],
  contenders: readonly Contender[],
  runs: number,
): void {
  const titles = contenders.map(({ title }) => title);
  const callRatios = contenders.map((): number[] => []);
  const typical = ({ samples }: Entrant, field: "milliseconds" | "megabytes"): number =>
    median(samples.map((one) => one[field]));

  printHeading(["Time (peak memory)", "Hand-written", ...titles]);
  for (const workload of workloads) {
    const [baseline, ...entrants] = race(workload, contenders, runs);
    const cells = entrants.map((entrant, index) => {
      if (!entrant || entrant.samples[0]!.failure) return entrant?.samples[0]!.failure ?? "";
      // Each run is set against its own round's, since a shared machine's speed drifts.
      const time = median(
        entrant.samples.map(({ milliseconds }, run) => milliseconds / baseline.samples[run]!.milliseconds),
      );
      if (CALL_HEAVY.includes(workload)) callRatios[index]!.push(time);
      return `${time.toFixed(2)} (${(typical(entrant, "megabytes") / typical(baseline, "megabytes")).toFixed(1)})`;
    });
    printRow([
      workload,
      `${typical(baseline, "milliseconds").toFixed(0)} ms (${typical(baseline, "megabytes").toFixed(0)} MB)`,
      ...cells,
    ]);
  }
  const mean = (ratios: number[]): string =>
    ratios.length === CALL_HEAVY.length
      ? (ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toFixed(2)
      : "";
  printRow(["first four, geometric mean", "", ...callRatios.map(mean)]);
}
