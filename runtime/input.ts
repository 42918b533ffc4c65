// Reads standard input a line at a time, and only when asked, so that a program can talk with its user.
import { decodeText } from "./encodings.ts";
import { host } from "./host.ts";
import { waitIfBusy } from "./output.ts";
import { fallbackEncoding } from "./settings.ts";

let unread: Uint8Array = new Uint8Array(0);

function readChunk(): Uint8Array {
  const chunk = new Uint8Array(65_536);
  for (;;) {
    try {
      return chunk.subarray(0, host?.getBuiltinModule?.("fs").readSync(0, chunk) ?? 0);
    } catch (error) {
      // Windows ends a pipe with EOF, and a closed descriptor has nothing to give.
      if (/^(EOF|EBADF)$/.test((error as NodeJS.ErrnoException).code!)) return chunk.subarray(0, 0);
      waitIfBusy(error);
    }
  }
}

/** With its line end; empty at the end of the input. */
export function readInputLine(): string {
  const parts: Uint8Array[] = [];
  for (let end = -1; end < 0;) {
    if (unread.length === 0) unread = readChunk();
    if (unread.length === 0) break;
    end = unread.indexOf(10);
    parts.push(unread.subarray(0, end < 0 ? undefined : end + 1));
    unread = unread.subarray(parts.at(-1)!.length);
  }
  if (parts.length === 0) return "";
  const bytes = parts.length === 1 ? parts[0]! : Uint8Array.from(parts.flatMap((part) => [...part]));
  return decodeText(bytes, fallbackEncoding) ?? new TextDecoder().decode(bytes);
}

/** The start of any input that has arrived and is still unread. It never waits. */
export function peekInput(): string {
  return new TextDecoder().decode(unread.subarray(0, 200));
}
