// `npm run soak`: tries generated programs for a given time, in a process for each core.
import { fork } from "node:child_process";
import { randomInt } from "node:crypto";
import { availableParallelism } from "node:os";
import { Option, program as command } from "commander";
import { LANGUAGES } from "./languages.js";

const { minutes, jobs, lang, seed } = command
  .name("npm run soak --")
  .option("--minutes <n>", "how long to run; with 0, one batch runs", Number, 1)
  .option("--jobs <n>", "how many processes to use", Number, availableParallelism())
  .addOption(new Option("--lang <names...>", "only these languages").choices(Object.keys(LANGUAGES)))
  .option("--seed <n>", "the seed of the first batch; each later one adds 1", Number, randomInt(1e9))
  .parse()
  .opts();
if (!(minutes >= 0 && jobs >= 1 && Number.isInteger(seed)))
  command.error("error: --minutes, --jobs and --seed each take a number");

const names = lang ?? Object.keys(LANGUAGES);
const rota = names.flatMap((name) => Array(LANGUAGES[name].share).fill(name));
const totals = Object.fromEntries(
  names.map((name) => [name, { finished: 0, erring: 0, unsuitable: 0, failures: 0 }]),
);
const deadline = Date.now() + minutes * 60_000;
let started = 0;

function nextBatch() {
  if (started > 0 && Date.now() >= deadline) return undefined;
  return { lang: rota[started % rota.length], seed: seed + started++ };
}

function record(batch, { counts = {}, failure }) {
  for (const [kind, count] of Object.entries(counts)) totals[batch.lang][kind] += count;
  if (!failure) return;
  totals[batch.lang].failures++;
  process.exitCode = 1;
  console.log(`\nFAILED. To repeat: npm run soak -- --minutes 0 --lang ${batch.lang} --seed ${batch.seed}`);
  console.log(failure);
}

/** A program that ends its process is a failure too, and the run goes on in a new one. */
async function work() {
  let worker;
  for (let batch = nextBatch(); batch; batch = nextBatch()) {
    worker ??= fork(new URL("soak-worker.js", import.meta.url));
    const outcome = await new Promise((answer) =>
      worker.removeAllListeners("exit").once("exit", answer).once("message", answer).send(batch),
    );
    if (outcome?.counts) record(batch, outcome);
    else {
      record(batch, { failure: "the process died" });
      worker = undefined;
    }
  }
  worker?.disconnect();
}

console.log(`seed ${seed}, ${minutes} min, ${jobs} at a time`);
await Promise.all(Array.from({ length: jobs }, work));
console.table(totals);
