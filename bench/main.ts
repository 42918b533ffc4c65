// npm run bench -- [--runs N] [--cpu] [--node BINARY] [--against FOLDER] [--rivals] [PART or PROGRAM ...]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchGrowth, benchSize, benchStartUp } from "./compiler.ts";
import { benchKernels } from "./kernels.ts";
import { benchKeystroke } from "./keystroke.ts";
import { benchMarking } from "./marking.ts";
import { benchOrdinary } from "./ordinary.ts";
import { commandIn, type Settings } from "./settings.ts";
import { workloadsIn, type Workload } from "./workloads.ts";

interface Part {
  readonly name: string;
  /** Its programs, each of which can be asked for by name. */
  readonly workloads?: readonly Workload[];
  run(settings: Settings, workloads: readonly Workload[]): void | Promise<void>;
}

const PARTS: readonly Part[] = [
  {
    name: "ordinary",
    workloads: workloadsIn("ordinary"),
    run: (settings, workloads) => benchOrdinary("Ordinary programs", settings, workloads),
  },
  {
    name: "held-out",
    workloads: workloadsIn("held-out"),
    run: (settings, workloads) => benchOrdinary("Held-out programs", settings, workloads),
  },
  { name: "kernels", workloads: workloadsIn("kernels"), run: benchKernels },
  { name: "start-up", run: benchStartUp },
  { name: "keystroke", run: benchKeystroke },
  { name: "marking", run: benchMarking },
  { name: "size", run: benchSize },
  { name: "growth", run: benchGrowth },
];

const { values, positionals: wanted } = parseArgs({
  options: {
    runs: { type: "string", default: "5" },
    cpu: { type: "boolean", default: false },
    node: { type: "string", default: process.execPath },
    against: { type: "string" },
    rivals: { type: "boolean", default: false },
  },
  allowPositionals: true,
});

const names = PARTS.flatMap(({ name, workloads = [] }) => [name, ...workloads.map(({ name }) => name)]);
const unknown = wanted.find((name) => !names.includes(name));
if (unknown) throw new Error(`there is no benchmark "${unknown}"; choose from ${names.join(", ")}`);

const ask = (expression: string): string =>
  execFileSync(values.node, ["-p", expression], { encoding: "utf8" }).trim();
const settings: Settings = {
  ...values,
  runs: Number(values.runs),
  // A clean environment has no PATH to find it by.
  node: ask("process.execPath"),
  against: values.against && commandIn(resolve(values.against)),
};

const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
const measured = `${settings.cpu ? "processor" : "wall"} time, median of ${settings.runs} runs`;
console.log(`Node ${ask("process.versions.node")}, ${machine}, ${measured}`);

for (const { name, workloads = [], run } of PARTS) {
  const isWhole = wanted.length === 0 || wanted.includes(name);
  const chosen = workloads.filter(({ name }) => isWhole || wanted.includes(name));
  if (isWhole || chosen.length > 0) await run(settings, chosen);
}
