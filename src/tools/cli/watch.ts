import { watch } from "chokidar";
import { resolve } from "node:path";
import { OptionError } from "../../compiler/options.ts";
import { compileJob } from "./compile.ts";
import type { Job } from "./destinations.ts";
import { readInput, STANDARD_INPUT } from "../system/files.ts";
import type { Flags } from "./flags.ts";

export function watchJobs(planned: readonly Job[], flags: Flags): void {
  const inputs = planned.map(({ input }) => input);
  if (inputs.includes(STANDARD_INPUT)) throw new OptionError("standard input cannot be watched");
  const jobs = planned.map((job) => ({ job, sources: new Set([job.input]) }));
  // A name that is wrong from the start is a wrong call, not something to wait for.
  inputs.forEach(readInput);

  // An editor saves in several steps, so a change counts once the file has been still for a moment.
  const watcher = watch(inputs, {
    ignoreInitial: true,
    awaitWriteFinish: { stabilityThreshold: 40, pollInterval: 10 },
  });
  const watched = new Set(inputs);

  function compile({ job, sources }: (typeof jobs)[number]): void {
    const succeeded = compileJob(job, flags, sources);
    for (const source of sources) if (!watched.has(source)) watcher.add(source);
    for (const source of sources) watched.add(source);
    console.error(succeeded ? `wrote ${job.output}` : `waiting for a change to ${job.input}`);
  }

  watcher.once("ready", () => jobs.forEach(compile));
  watcher.on("all", (_, path) => {
    jobs
      .filter(({ sources }) => [...sources].some((source) => resolve(source) === resolve(path)))
      .forEach(compile);
  });
}
