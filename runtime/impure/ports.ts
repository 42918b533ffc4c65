import { readTextFile, withFiles } from "../files.ts";
import { readInputLine } from "../input.ts";
import { writeFully, writeOutput } from "../output.ts";
import type { Site } from "../settings.ts";
import { str } from "./show.ts";
import { isString, plainText, stringOf, textOf, type Text } from "./strings.ts";
import { throwError, wrongArgument } from "./values.ts";

interface Ends {
  readLine?(): string;
  write?(text: string, site: Site): void;
  close?(site: Site): void;
}

export class Port {
  declare readonly name: string;
  /** Undefined once it is closed. */
  declare ends: Ends | undefined;

  constructor(name: string, ends: Ends) {
    this.name = name;
    this.ends = ends;
  }

  get typeName(): string {
    return "port";
  }

  show(): string {
    return `<port ${this.name}>`;
  }
}

export const standardInput: Port = new Port("stdin", { readLine: readInputLine });
export const standardOutput: Port = new Port("stdout", { write: writeOutput });

/** A file to read is read whole, since its encoding shows only in all of it. Writes are not buffered. */
export function openPort(name: unknown, givenMode: unknown, site: Site): Port {
  const mode = givenMode ?? "r";
  const path = isString(name) ? plainText(name) : wrongArgument(name, "open", "a file name", site);
  if (mode !== "r" && mode !== "w" && mode !== "a")
    throwError("ValueError", site, '`open` takes the mode "r", "w" or "a"');
  if (mode === "r") {
    const text = readTextFile(path, site);
    let at = 0;
    return new Port(path, {
      readLine: () => text.slice(at, (at = text.indexOf("\n", at) + 1 || text.length)),
    });
  }
  const descriptor = withFiles("write", path, site, (files) => files.openSync(path, mode));
  return new Port(path, {
    write: (text, site) => withFiles("write", path, site, () => writeFully(descriptor, text)),
    close: (site) => withFiles("close", path, site, (files) => files.closeSync(descriptor)),
  });
}

function endOf<End extends "readLine" | "write">(
  port: unknown,
  end: End,
  user: string,
  site: Site,
): NonNullable<Ends[End]> {
  if (!(port instanceof Port)) wrongArgument(port, user, "a port", site);
  if (!port.ends) throwError("ValueError", site, `the port "${port.name}" is closed`);
  return (
    port.ends[end] ??
    throwError(
      "OSError",
      site,
      `the port "${port.name}" is not open for ${end === "write" ? "writing" : "reading"}`,
    )
  );
}

export function readPortLine(port: unknown, site: Site): Text {
  return stringOf(endOf(port, "readLine", "readline", site)());
}

function remainingLines(port: unknown, user: string, site: Site): string[] {
  const readLine = endOf(port, "readLine", user, site);
  const lines: string[] = [];
  for (let line = readLine(); line !== ""; line = readLine()) lines.push(line);
  return lines;
}

export function readPort(port: unknown, user: string, site: Site): Text {
  return stringOf(remainingLines(port, user, site).join(""));
}

export function readPortLines(port: unknown, site: Site): Text[] {
  return remainingLines(port, "readbuff", site).map(stringOf);
}

export function writePort(port: unknown, text: unknown, site: Site): null {
  const write = endOf(port, "write", "write", site);
  write(textOf(text, "write", site), site);
  return null;
}

export function closePort(port: unknown, site: Site): null {
  if (!(port instanceof Port)) wrongArgument(port, "close", "a port", site);
  port.ends?.close?.(site);
  port.ends = undefined;
  return null;
}

export function input(prompt: unknown, site: Site): Text {
  if (prompt !== undefined) writeOutput(str(prompt, site));
  const line = readInputLine() || throwError("EOFError", site, "there is no more input");
  return stringOf(line.endsWith("\n") ? line.slice(0, -1) : line);
}
