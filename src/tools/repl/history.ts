// The entries of earlier sessions. The file is a stored format: an entry on each line, as a JSON string, oldest first.
import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { writeWhole } from "../system/files.ts";

export const MOST_ENTRIES = 1000;

export function historyFile(language: string): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  return join(
    XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), ".local", "state"),
    "tailspring",
    `${language}.history`,
  );
}

/** Where the file cannot be read or written, the history lasts for one session. */
export class History {
  /** The latest first. */
  readonly entries: string[] = [];
  readonly #file: string;

  constructor(file: string) {
    this.#file = file;
    try {
      const kept = readFileSync(file, "utf8").split("\n").flatMap(parseEntry);
      this.entries = kept.slice(-MOST_ENTRIES).reverse();
      if (kept.length > 2 * MOST_ENTRIES) writeWhole(file, kept.slice(-MOST_ENTRIES).map(lineOf).join(""));
    } catch {
      // There is none yet.
    }
  }

  /** It only appends, so sessions that are open together lose none of each other's entries. */
  add(entry: string): void {
    if (entry === this.entries[0]) return;
    this.entries.unshift(entry);
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      appendFileSync(this.#file, lineOf(entry), { mode: 0o600 });
    } catch {
      // The session matters more than its record.
    }
  }
}

function lineOf(entry: string): string {
  return `${JSON.stringify(entry)}\n`;
}

/** A damaged line is passed over. */
function parseEntry(line: string): string[] {
  try {
    const entry: unknown = JSON.parse(line);
    return typeof entry === "string" ? [entry] : [];
  } catch {
    return [];
  }
}
