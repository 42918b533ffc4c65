import { basename, dirname, isAbsolute, normalize, relative } from "pathe";

/** A source map holds URLs. Only what would be misread is escaped, since some tools take them for paths. */
export function asUrl(path: string): string {
  return path.replace(/[%#?\\\0-\x1f]|(?<=^[^/]{2,}):/g, encodeURIComponent);
}

/**
 * How emitted code names a file, which is never by a path of the author's machine: from `root` if the
 * file is under it, and otherwise from the folder of the main file.
 */
export function publicName(file: string, mainFile: string, root: string | undefined): string {
  if (!isAbsolute(file)) return normalize(file);
  const fromRoot = root && relative(root, file);
  if (fromRoot && !fromRoot.startsWith("../") && !isAbsolute(fromRoot)) return fromRoot;
  const fromMain = isAbsolute(mainFile) && relative(dirname(mainFile), file);
  return fromMain && !isAbsolute(fromMain) ? fromMain : basename(file);
}
