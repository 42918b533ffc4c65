import { decodeText } from "./encodings.ts";
import { fail } from "./errors.ts";
import { host } from "./host.ts";
import { fallbackEncoding, type Site } from "./settings.ts";

type FileSystem = typeof import("node:fs");

/** Why a file operation failed, without the system's codes. */
export function failureReason(error: unknown): string {
  const reasons: Record<string, string> = {
    ENOENT: "there is no such file or folder",
    ENOTDIR: "part of the path is not a folder",
    EISDIR: "it is a folder",
    EACCES: "permission is denied",
    EPERM: "permission is denied",
    ENOSPC: "the disk is full",
    EMFILE: "too many files are open",
    ENAMETOOLONG: "the name is too long",
    ERR_INVALID_ARG_VALUE: "that is not a valid file name",
  };
  const { code = "", message } = error as NodeJS.ErrnoException;
  return reasons[code] ?? message.replace(/^\w+: |, \w+( '.*)?$/gs, "");
}

/** Runs a file operation. A failure becomes the error "cannot `verb` `path`" at `site`. */
export function withFiles<Result>(
  verb: string,
  path: string,
  site: Site,
  operation: (files: FileSystem) => Result,
): Result {
  const refuse = (reason: string): never =>
    fail(site, `cannot ${verb} "${path}": ${reason}`, undefined, "OSError");
  const files = host?.getBuiltinModule?.("fs");
  if (!files) return refuse("a browser has no files; run the program with Node");
  try {
    return operation(files);
  } catch (error) {
    return refuse(failureReason(error));
  }
}

export function readTextFile(path: string, site: Site): string {
  const text = withFiles("read", path, site, (files) =>
    decodeText(files.readFileSync(path), fallbackEncoding),
  );
  const hint = "Save it as UTF-8, or compile with --encoding windows-1251 or --encoding shift_jis.";
  return text ?? fail(site, `cannot tell the encoding of "${path}"`, hint, "ValueError");
}
