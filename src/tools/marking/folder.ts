import { realpathSync, statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { leavesFolder } from "../../service/running/memory-files.ts";
import { readBounded } from "../system/files.ts";

/** Reads only the ordinary files in a submission's own folder and below, wherever links may point. */
export function readerBeside(submission: string): (path: string) => Uint8Array {
  const folder = dirname(submission);
  return (path) => {
    // The first test keeps a submission from learning which other files exist.
    if (
      leavesFolder(relative(folder, path)) ||
      leavesFolder(relative(realpathSync(folder), realpathSync(path)))
    )
      throw new Error("it is outside the submission's folder");
    if (!statSync(path).isFile()) throw new Error("it is not an ordinary file");
    return readBounded(path);
  };
}
