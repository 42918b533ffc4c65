import { chainOf } from "./chain.ts";
import { ProgramError } from "./errors.ts";
import { layOut, type Message } from "./excerpt.ts";
import { host } from "./host.ts";
import { listing } from "./settings.ts";

export function render(message: Message, severity: string): string {
  const sourceLine = listing.files[message.file]?.lines[message.line - 1] ?? "";
  return layOut(message, severity, sourceLine, !!host?.stderr.isTTY && !host.env.NO_COLOR);
}

export function report(error: unknown): void {
  if (!(error instanceof ProgramError)) throw error;
  const lines = [render(error, "error"), ...chainOf(error)];
  if (lines.length > 40) lines.splice(30, lines.length - 39, "  ...");
  console.error(lines.join("\n"));
  if (host) host.exitCode = 1;
}
