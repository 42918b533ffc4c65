// An error's chain with the arguments of its innermost calls.
import { chainLine, type chainOf } from "../chain.ts";
import { placeOf, type ProgramError } from "../errors.ts";
import type { Site } from "../settings.ts";
import { callerOf, TOP_LEVEL, type ActiveCall } from "./active-calls.ts";
import { throwers } from "./calls.ts";
import { wordCall } from "./glimpse.ts";

const DETAILED_CALLS = 5;

export function watchChain(plain: typeof chainOf): typeof chainOf {
  return (error) => {
    const thrower = throwers.get(error) ?? TOP_LEVEL;
    return thrower === TOP_LEVEL ? plain(error) : chainFrom(thrower, error);
  };
}

function chainFrom(thrower: ActiveCall, error: ProgramError): string[] {
  const lines = [chainLine(error, 1, wordCall(thrower))];
  let call = thrower;
  for (; call.depth > 1 && lines.length < DETAILED_CALLS; call = callerOf(call))
    if (call.site) lines.push(chainLine(placeOf(call.site), 1, wordCall(callerOf(call))));
  const folded = new Map<Site, { name: string; count: number }>();
  for (; call !== TOP_LEVEL; call = callerOf(call)) {
    const { site } = call;
    if (!site) continue;
    if (!folded.has(site)) folded.set(site, { name: callerOf(call).name, count: 0 });
    folded.get(site)!.count++;
  }
  return [
    ...lines,
    ...Array.from(folded, ([site, { name, count }]) => chainLine(placeOf(site), count, name)),
  ];
}
