// Times commands, each in a process of its own.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Settings } from "./settings.ts";

export const scratch = mkdtempSync(join(tmpdir(), "tailspring-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const PROBE = join(import.meta.dirname, "probe.cjs");

/** Variables such as NODE_OPTIONS and NODE_EXTRA_CA_CERTS slow every Node, and so flatten a ratio. */
export const CLEAN_ENVIRONMENT = { SystemRoot: process.env.SystemRoot };

export interface Command {
  /** Node's arguments. */
  readonly words: readonly string[];
  readonly input?: string | undefined;
  /** So brief that the probe would distort its wall time, which is then all that is measured. */
  readonly isBrief?: boolean;
}

export interface Sample {
  /** The whole process. */
  readonly milliseconds: number;
  /** From the first line of the program to its exit. */
  readonly ownMilliseconds: number;
  readonly megabytes: number;
  readonly stdout: string;
  readonly failure: string | undefined;
}

export type Quantity = "milliseconds" | "ownMilliseconds" | "megabytes";

type Report = Record<"wall" | "cpu" | "cpuAtStart" | "kilobytes", number>;

export function sample({ words, input = "", isBrief }: Command, settings: Settings): Sample {
  const probe = isBrief && !settings.cpu ? [] : ["--require", PROBE];
  const start = performance.now();
  const { error, status, stdout, stderr, output } = spawnSync(settings.node, [...probe, ...words], {
    input,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    env: CLEAN_ENVIRONMENT,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const elapsed = performance.now() - start;
  if (error) throw error;
  const { wall, cpu, cpuAtStart, kilobytes } = JSON.parse(output[3] || "{}") as Report;
  return {
    milliseconds: settings.cpu ? cpu : elapsed,
    ownMilliseconds: settings.cpu ? cpu - cpuAtStart : wall,
    megabytes: kilobytes / 1024,
    stdout,
    failure: status === 0 ? undefined : `exit status ${status}: ${stderr}`,
  };
}

/** Runs the commands in turn, round after round, and gives the samples of each. One that fails drops out. */
export function race(commands: readonly Command[], settings: Settings): Sample[][] {
  const samples = commands.map((): Sample[] => []);
  for (let round = 0; round < settings.runs; round++) {
    commands.forEach((command, index) => {
      if (!failureOf(samples[index]!)) samples[index]!.push(sample(command, settings));
    });
  }
  return samples;
}

export const failureOf = (samples: readonly Sample[]): string | undefined => samples.at(-1)?.failure;

/** A time means nothing unless the command did its work. */
export function checkSucceeded(name: string, samples: readonly Sample[]): void {
  const failure = failureOf(samples);
  if (failure) throw new Error(`${name} failed with ${failure}`);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export const geometricMean = (values: readonly number[]): number =>
  values.reduce((a, b) => a * b) ** (1 / values.length);

export const typical = (samples: readonly Sample[], quantity: Quantity): number =>
  median(samples.map((one) => one[quantity]));

/** Each run is set against its own round's, since a shared machine's speed drifts. */
export const ratio = (samples: readonly Sample[], baseline: readonly Sample[], quantity: Quantity): number =>
  median(samples.map((one, round) => one[quantity] / baseline[round]![quantity]));
