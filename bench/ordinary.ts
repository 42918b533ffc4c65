// Programs written as a user would write them, as whole processes, against their twins in JavaScript.
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { checkSucceeded, geometricMean, race, ratio, typical } from "./measure.ts";
import { COMMAND, type Settings } from "./settings.ts";
import { printHeading, printRow } from "./table.ts";
import { compiled, handWritten, inputOf, sourceOf, type Workload } from "./workloads.ts";

interface Result {
  readonly name: string;
  readonly language: string;
  readonly twinMilliseconds: number;
  readonly time: number;
  readonly memory: number;
}

function measure(workload: Workload, settings: Settings): Result {
  const { name } = workload;
  const { title, extensions } = LANGUAGES.find(({ extensions }) => sourceOf(workload, extensions[0]!))!;
  const input = inputOf(workload);
  const commands = [handWritten(workload), compiled(sourceOf(workload, extensions[0]!)!, COMMAND)];
  const [twin = [], own = []] = race(
    commands.map((command) => ({ ...command, input })),
    settings,
  );
  checkSucceeded(`${name}'s twin`, twin);
  checkSucceeded(name, own);
  const wrong = own.find(({ stdout }) => stdout !== twin[0]!.stdout);
  if (wrong) throw new Error(`${name} printed\n${wrong.stdout}and its twin\n${twin[0]!.stdout}`);
  return {
    name,
    language: title,
    twinMilliseconds: typical(twin, "milliseconds"),
    time: ratio(own, twin, "milliseconds"),
    memory: ratio(own, twin, "megabytes"),
  };
}

function printSummary(label: string, results: readonly Result[]): void {
  if (results.length === 0) return;
  const worst = (field: "time" | "memory"): string => {
    const result = results.reduce((a, b) => (b[field] > a[field] ? b : a));
    return `${result[field].toFixed(2)} (${result.name})`;
  };
  const mean = geometricMean(results.map(({ time }) => time));
  printRow([label, `${results.length}`, mean.toFixed(2), worst("time"), worst("memory")]);
}

export function benchOrdinary(title: string, settings: Settings, workloads: readonly Workload[]): void {
  printHeading([title, "Language", "Hand-written", "Time", "Peak memory"]);
  const results = workloads.map((workload) => {
    const result = measure(workload, settings);
    const { name, language, twinMilliseconds, time, memory } = result;
    printRow([name, language, `${twinMilliseconds.toFixed(0)} ms`, time.toFixed(2), memory.toFixed(2)]);
    return result;
  });

  const isImpure = ({ language }: Result): boolean => language === "impure";
  printHeading([title, "Count", "Geometric mean", "Worst time", "Worst peak memory"]);
  printSummary("impure", results.filter(isImpure));
  printSummary(
    "The other four",
    results.filter((result) => !isImpure(result)),
  );
}
