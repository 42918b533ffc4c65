// A step is a call or a turn of a loop.
import { ProgramError } from "../errors.ts";
import { watching, type Site } from "../settings.ts";
import { flushTrace } from "./print.ts";

let stepCount = 0;

export function countStep(site: Site): void {
  if (++stepCount > (watching.maxSteps ?? Infinity)) tooManySteps(site);
  // A call that loops for ever must not be held back for ever.
  if (stepCount % 0x100000 === 0) flushTrace();
}

function tooManySteps(site: Site): never {
  const limit = watching.maxSteps!.toLocaleString("en");
  const hint = `The limit on calls and loop turns is ${limit}. Does every path reach a case that stops?`;
  throw Object.assign(new ProgramError(site, "too many steps", hint), { isFatal: true });
}

export function resetSteps(): void {
  stepCount = 0;
}
