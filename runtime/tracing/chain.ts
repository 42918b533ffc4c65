// An error's chain with the arguments of its innermost calls.
import { chainLine, type chainOf } from "../chain.ts";
import { placeOf, type ProgramError } from "../errors.ts";
import type { Site } from "../settings.ts";
import { throwers, TOP_LEVEL, type ActiveCall } from "./calls.ts";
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
  const folded = new Map<Site, { name: string; count: number }>();
  for (let { site, caller } = thrower; caller; { site, caller } = caller) {
    if (!site) continue;
    if (lines.length < DETAILED_CALLS && caller !== TOP_LEVEL)
      lines.push(chainLine(placeOf(site), 1, wordCall(caller)));
    else if (folded.has(site)) folded.get(site)!.count++;
    else folded.set(site, { name: caller.name, count: 1 });
  }
  return [
    ...lines,
    ...Array.from(folded, ([site, { name, count }]) => chainLine(placeOf(site), count, name)),
  ];
}
