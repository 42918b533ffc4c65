// Reads standard input only when a line is asked for, so that a program can talk with its user.
import { decodeStrictly, decodeText } from "./encodings.ts";
import { host } from "./host.ts";
import { waitIfBusy } from "./output.ts";
import { fallbackEncoding } from "./settings.ts";

/** The whole lines that have arrived, of which those before `inputIndex` have been read. */
let inputText = "";
let inputIndex = 0;
/** The start of the line after those. */
let partialLine: Uint8Array = new Uint8Array(0);

/** With its line end; empty at the end of the input. */
export function readInputLine(): string {
  if (inputIndex === inputText.length) [inputText, inputIndex] = [decodeLines(readLines()), 0];
  const start = inputIndex;
  inputIndex = inputText.indexOf("\n", start) + 1 || inputText.length;
  return inputText.slice(start, inputIndex);
}

/** The start of any input that has arrived and is still unread. It never waits. */
export function peekInput(): string {
  return (
    inputText.slice(inputIndex, inputIndex + 200) + new TextDecoder().decode(partialLine.subarray(0, 200))
  );
}

/** Waits for the end of a line or of the input, and gives every whole line that has arrived. */
function readLines(): Uint8Array {
  let bytes = partialLine;
  for (let { length } = bytes; ;) {
    if (length === bytes.length) {
      const full = bytes;
      (bytes = new Uint8Array(2 * length + 65_536)).set(full);
    }
    const count = readInto(bytes.subarray(length));
    const newline = bytes.subarray(length, length + count).lastIndexOf(10);
    if (newline >= 0 || count === 0) {
      partialLine = bytes.subarray(length + newline + 1, length + count);
      return bytes.subarray(0, length + newline + 1);
    }
    length += count;
  }
}

function readInto(bytes: Uint8Array): number {
  for (;;) {
    try {
      return host?.getBuiltinModule?.("fs").readSync(0, bytes) ?? 0;
    } catch (error) {
      // Windows ends a pipe with EOF, and a closed descriptor has nothing to give.
      if (/^(EOF|EBADF)$/.test((error as NodeJS.ErrnoException).code!)) return 0;
      waitIfBusy(error);
    }
  }
}

/** Unless all is UTF-8, each line is judged alone, so that the result does not depend on how the lines arrived. */
function decodeLines(bytes: Uint8Array): string {
  let text = bytes.includes(0) ? undefined : decodeStrictly(bytes, "utf-8");
  if (text !== undefined) return text.replace(/\r\n?/g, "\n");
  text = "";
  for (let start = 0; start < bytes.length;) {
    const line = bytes.subarray(start, (start = bytes.indexOf(10, start) + 1 || bytes.length));
    text += decodeText(line, fallbackEncoding) ?? new TextDecoder().decode(line);
  }
  return text;
}
