// npm run bench -- [--runs N] [--rivals] [workload | start-up | growth ...]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchGrowth, benchStartUp } from "./compiler.ts";
import { benchPrograms, OWN, WORKLOADS } from "./programs.ts";
import { installRivals } from "./rivals.ts";

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "7" }, rivals: { type: "boolean", default: false } },
  allowPositionals: true,
});
const parts = [...WORKLOADS, "start-up", "growth"];
const unknown = positionals.find((name) => !parts.includes(name));
if (unknown) throw new Error(`there is no benchmark "${unknown}"; choose from ${parts.join(", ")}`);
const isWanted = (name: string): boolean => positionals.length === 0 || positionals.includes(name);
const runs = Number(values.runs);

console.log(
  `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}, median of ${runs} runs`,
);
if (WORKLOADS.some(isWanted))
  benchPrograms(WORKLOADS.filter(isWanted), [...OWN, ...(values.rivals ? installRivals() : [])], runs);
if (isWanted("start-up")) benchStartUp(runs);
if (isWanted("growth")) benchGrowth();
