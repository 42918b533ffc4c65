// Times commands, each in a process of its own.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const scratch = mkdtempSync(join(tmpdir(), "tailspring-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Loaded ahead of a program, so that Node's own start-up does not flatten the ratios. */
const PROBE = join(scratch, "probe.cjs");
writeFileSync(
  PROBE,
  `const start = performance.now();
process.on("exit", () => require("fs").writeSync(3, JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS])));`,
);

export interface Sample {
  /** From the first line of the program to its exit. */
  readonly milliseconds: number;
  /** The whole process, as its parent sees it. */
  readonly wallMilliseconds: number;
  readonly megabytes: number;
  readonly stdout: string;
  readonly failure: string | undefined;
}

export function sample(nodeArguments: readonly string[], isProbed = true): Sample {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    [...(isProbed ? ["--require", PROBE] : []), ...nodeArguments],
    {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      env: { ...process.env, NODE_OPTIONS: undefined },
      encoding: "utf8",
      maxBuffer: 2 ** 29,
    },
  );
  const wallMilliseconds = performance.now() - start;
  const [milliseconds, kilobytes] = JSON.parse(output[3] || "[0, 0]") as [number, number];
  const failure =
    status === 0 ? undefined : /call stack/.test(stderr) ? "overflows" : `fails: ${stderr.slice(0, 200)}`;
  return { milliseconds, wallMilliseconds, megabytes: kilobytes / 1024, stdout, failure };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** A row of a Markdown table. */
export function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeading(cells: readonly string[]): void {
  console.log();
  printRow(cells);
  printRow(cells.map(() => "---"));
}
