// Turns an edited text back into bytes, in the manner of the file that it was read from.
import { refuseFile } from "../../compiler/source/read.ts";
import type { Source } from "../../compiler/source/source.ts";

const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1251", "shift_jis"];

/** `text` holds only ASCII and the characters of `source`, which `bytes` were read as. */
export function encodeLike(text: string, source: Source, bytes: Uint8Array, fallback?: string): Uint8Array {
  const decode = (input: Uint8Array, encoding: string): string =>
    new TextDecoder(encoding, { ignoreBOM: true }).decode(input);
  const encoding = [...ENCODINGS, ...(fallback ? [fallback] : [])].find(
    (one) =>
      decode(bytes, one)
        .replace(/^\ufeff/, "")
        .replace(/\r\n?/g, "\n") === source.text,
  )!;
  const original = decode(bytes, encoding);
  const lineEnd = /\r\n?|\n/.exec(original)?.[0] ?? "\n";
  const whole = (original.startsWith("\ufeff") ? "\ufeff" : "") + text.replaceAll("\n", lineEnd);
  const encoded = encode(whole, encoding, bytes);
  if (decode(encoded, encoding) !== whole)
    refuseFile(source.name, `this file cannot be written as ${encoding}`);
  return encoded;
}

function encode(text: string, encoding: string, sample: Uint8Array): Uint8Array {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  // Node writes no legacy encoding, but the file shows the bytes of every character that is needed.
  const spellings = new Map<string, Uint8Array>();
  const decoder = new TextDecoder(encoding);
  for (let start = 0, end = 1; end <= sample.length; end++) {
    const character = decoder.decode(sample.subarray(end - 1, end), { stream: true });
    if (character === "") continue;
    spellings.set(character, sample.subarray(start, end));
    start = end;
  }
  return Buffer.concat(Array.from(text, (character) => spellings.get(character) ?? Buffer.from(character)));
}
