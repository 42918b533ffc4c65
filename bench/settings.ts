import { join } from "node:path";

export interface Settings {
  readonly runs: number;
  /** The binary that runs everything measured. */
  readonly node: string;
  /** Counts processor time, which other work on the machine disturbs less than it does the clock. */
  readonly cpu: boolean;
  /** The command of another build of the compiler, to compare with. */
  readonly against: string | undefined;
  readonly rivals: boolean;
}

export const ROOT = join(import.meta.dirname, "..");

/** The command of the build in a checkout or an installed package. */
export const commandIn = (folder: string): string => join(folder, "dist", "transpile.cjs");

export const COMMAND = commandIn(ROOT);
