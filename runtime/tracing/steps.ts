// A step is a call or a turn of a loop. They are handed out in batches, so that counting one costs little.
import { ProgramError } from "../errors.ts";
import { watching, type Site } from "../settings.ts";
import { flushTrace } from "./print.ts";

const STEPS_IN_BATCH = 1_000_000;

let leftInBatch = 0;
let leftAfterBatch = 0;

export function resetSteps(): void {
  leftInBatch = 0;
  leftAfterBatch = watching.maxSteps ?? Infinity;
}

export function countStep(site: Site): void {
  if (--leftInBatch < 0) startBatch(site);
}

function startBatch(site: Site): void {
  if (leftAfterBatch === 0) tooManySteps(site);
  const size = Math.min(leftAfterBatch, STEPS_IN_BATCH);
  leftAfterBatch -= size;
  leftInBatch = size - 1;
  // The line of a call that loops for ever must not be held back for ever.
  flushTrace();
}

function tooManySteps(site: Site): never {
  const limit = watching.maxSteps!.toLocaleString("en");
  const hint = `The limit on calls and loop turns is ${limit}. Does every path reach a case that stops?`;
  throw Object.assign(new ProgramError(site, "too many steps", hint), { isFatal: true });
}
