// A program in a link's fragment, which a browser never sends to the server.
import { LARGEST_SOURCE } from "../../../compiler/source/limits.ts";
import { parseProgram } from "../catalogue.ts";
import type { Program } from "../program.ts";

const PREFIX = "#program=";

export function holdsProgram(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export async function fragmentFor(program: Program): Promise<string> {
  const packed = new Blob([JSON.stringify(program)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Gives nothing for a link that was cut short or altered. */
export async function programIn(fragment: string): Promise<Program | undefined> {
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return parseProgram(await new Response(unpacked.pipeThrough(sizeLimit())).text());
  } catch {
    return undefined;
  }
}

/** A short link can unpack to gigabytes. */
function sizeLimit(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller): void {
      size += chunk.length;
      if (size > LARGEST_SOURCE) throw new RangeError("the program is too large");
      controller.enqueue(chunk);
    },
  });
}
