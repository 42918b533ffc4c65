// For a program that is followed by several groups of entries, of which its host chooses one for each run.
import type { Closure } from "./closures.ts";
import { attempt } from "./launch.ts";

export interface EntriesHost {
  /** Called once the program itself has run. */
  chooseEntries(): number;
}

let chosenGroup: number | undefined;

/** As at the REPL, an error ends one entry and the next still runs. */
export function runEntry(group: number, entry: Closure): void {
  chosenGroup ??= (globalThis as unknown as EntriesHost).chooseEntries();
  if (group === chosenGroup) attempt((fuel: number) => entry.code(fuel));
}
