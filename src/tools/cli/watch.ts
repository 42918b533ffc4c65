import { watch } from "chokidar";
import { basename, resolve } from "node:path";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { OptionError } from "../../compiler/options.ts";
import { isFolder, readInput, STANDARD_INPUT } from "../system/files.ts";
import { reportFailure } from "../system/report.ts";
import { compileJob } from "./compile.ts";
import { planJobs, type Job } from "./destinations.ts";
import type { Flags } from "./flags.ts";

/** An editor saves in several steps, so a change counts once the file has been still for a moment. */
const SETTINGS = { ignoreInitial: true, awaitWriteFinish: { stabilityThreshold: 40, pollInterval: 10 } };

export async function watchFiles(names: readonly string[], flags: Flags): Promise<void> {
  if (names.includes(STANDARD_INPUT)) throw new OptionError("standard input cannot be watched");
  const first = await planJobs(names, flags);
  const inputs = first.map(({ input }) => input);
  // A name that is wrong from the start is a wrong call, not something to wait for.
  inputs.forEach(readInput);

  const sourcesOf = new Map<Job, Set<string>>();
  const watched = new Set(inputs);
  const files = watch(inputs, SETTINGS);
  const folders = names.filter(isFolder).map((name) => resolve(name));
  const ignored = (path: string): boolean =>
    !folders.includes(resolve(path)) && /^\.|^node_modules$/.test(basename(path));
  const newcomers = folders.map((folder) => watch(folder, { ...SETTINGS, ignored }));

  function compile(job: Job): void {
    const sources = sourcesOf.get(job) ?? new Set([job.input]);
    sourcesOf.set(job, sources);
    const succeeded = compileJob(job, flags, sources);
    for (const source of sources) if (!watched.has(source)) files.add(source);
    for (const source of sources) watched.add(source);
    console.error(succeeded ? `wrote ${job.output}` : `waiting for a change to ${job.input}`);
  }

  function compileNew(jobs: readonly Job[]): void {
    const known = [...sourcesOf.keys()].map(({ input }) => input);
    jobs.filter(({ input }) => !known.includes(input)).forEach(compile);
  }

  await Promise.all(
    [files, ...newcomers].map((watcher) => new Promise<void>((done) => watcher.once("ready", done))),
  );
  compileNew(first);
  files.on("all", (_, path) => {
    for (const [job, sources] of sourcesOf)
      if ([...sources].some((source) => resolve(source) === resolve(path))) compile(job);
  });
  for (const watcher of newcomers)
    watcher.on(
      "add",
      (path) => languageOfFile(path) && planJobs(names, flags).then(compileNew, reportFailure),
    );
}
