// The files that a command line names. A Windows shell leaves patterns for the program to expand.
import { existsSync, realpathSync } from "node:fs";
import path, { type PlatformPath } from "node:path";
import { languageOfFile } from "../../compiler/languages/choose.ts";
import { OptionError } from "../../compiler/options.ts";
import { isFolder, STANDARD_INPUT } from "./files.ts";
import { reportFailure } from "./report.ts";

/**
 * Gives each file once, and at least one. A folder stands for the source files in and below it.
 * A folder or pattern that gives none is reported as a wrong call; a missing file is left for its reader to report.
 * Among strangers' files, a symbolic link must neither lead the search elsewhere nor stand in for another's file.
 */
export async function findInputs(names: readonly string[], { followsLinks = true } = {}): Promise<string[]> {
  const inputs = new Map<string, string>();
  const complaints: OptionError[] = [];
  for (const name of names) {
    const files = await filesNamedBy(name, followsLinks);
    if (files.length === 0) {
      const reason = isFolder(name) ? "it is a folder with no source files" : "no file matches it";
      complaints.push(new OptionError(`cannot read ${name}: ${reason}`));
    }
    for (const file of files) {
      const identity = followsLinks ? identityOf(file) : path.resolve(file);
      if (!inputs.has(identity)) inputs.set(identity, file);
    }
  }
  const fatal = inputs.size === 0 && complaints.pop();
  complaints.forEach(reportFailure);
  if (fatal) throw fatal;
  return [...inputs.values()];
}

function identityOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}

async function filesNamedBy(name: string, followsLinks: boolean): Promise<string[]> {
  if (name === STANDARD_INPUT) return [name];
  if (isFolder(name))
    return (await matches(name, "**", followsLinks)).filter(
      (file) => languageOfFile(file) && !isFolder(file),
    );
  if (existsSync(name) || !/[*?[{]/.test(name)) return [name];
  const { folder, pattern } = splitPattern(name, isFolder);
  const found = await matches(folder, pattern, followsLinks);
  return (
    await Promise.all(found.map((match) => (isFolder(match) ? filesNamedBy(match, followsLinks) : [match])))
  ).flat();
}

/** Parts the folder that exists, whose name is taken literally, from the pattern below it. */
export function splitPattern(
  name: string,
  exists: (folder: string) => boolean,
  { dirname, relative, sep }: PlatformPath = path,
): { folder: string; pattern: string } {
  let folder = dirname(name);
  while (!exists(folder) && dirname(folder) !== folder) folder = dirname(folder);
  // No shell gives these a meaning, and the names of downloaded files are full of brackets.
  const pattern = relative(folder, name)
    .replaceAll(sep, "/")
    .replace(/[()|]|(?<!\[)!/g, "\\$&");
  return { folder, pattern };
}

async function matches(folder: string, pattern: string, followSymbolicLinks: boolean): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const found = await glob(pattern, {
    cwd: folder,
    onlyFiles: false,
    followSymbolicLinks,
    expandDirectories: false,
    ignore: "**/node_modules",
    caseSensitiveMatch: process.platform !== "win32",
  });
  const { compare } = new Intl.Collator("en", { numeric: true });
  return found.sort(compare).map((match) => path.join(folder, match));
}
