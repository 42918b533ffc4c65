import { decodeText } from "../../../runtime/encodings.ts";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { LARGEST_SOURCE } from "./limits.ts";
import { Source } from "./source.ts";

/** The one place where a file's bytes become text. `encoding` settles bytes that are not Unicode. */
export function readSource(name: string, contents: string | Uint8Array, encoding?: string): Source {
  checkSize(name, contents.length);
  const text = typeof contents === "string" ? contents : decodeText(contents, encoding);
  const isBinary =
    text === undefined ? (contents as Uint8Array).includes(0) : /\0|^[^]{0,8}[\x01-\x08]/.test(text);
  if (isBinary) refuseFile(name, "this is a binary file, not a program's text");
  if (text !== undefined) return new Source(name, text);
  return refuseFile(
    name,
    encoding
      ? `this file is not valid ${encoding}; save it as UTF-8, or give another --encoding`
      : "cannot tell this file's encoding; save it as UTF-8, or give --encoding windows-1251 or --encoding shift_jis",
  );
}

export function checkSize(name: string, size: number): void {
  if (size > LARGEST_SOURCE)
    refuseFile(name, `this file is larger than the limit of ${LARGEST_SOURCE >> 20} MB`);
}

/** An error in a file as a whole, which has no line to show. */
export function refuseFile(file: string, message: string): never {
  const diagnostic: Diagnostic = { severity: "error", file, line: 1, column: 1, endColumn: 1, message };
  throw new CompileError([diagnostic]);
}
