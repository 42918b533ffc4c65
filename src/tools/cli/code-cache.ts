// Parsing and compiling the compiler takes longer than running it on a small file. So the first run that
// succeeds leaves V8's bytecode for the next. Node's own cache is not in Node 20.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { Script } from "node:vm";

/** Of the bundle. V8 itself would accept the bytecode of any source of the same length. */
declare const BUILD_HASH: string;

/** The cache only saves time, so nothing that goes wrong with it matters. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Never the temporary folder, where another user could leave code for this one to run. */
function cacheFolder(installed: string): string {
  try {
    const folder = join(installed, "cache");
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    const { homedir } = module.require("node:os") as typeof import("node:os");
    return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "tailspring");
  }
}

/** A cache holds only the functions that ran, so each command has one for each language. */
function cacheName(words: readonly string[]): string {
  const command = words.slice(0, 1).filter((word) => /^[a-z]+$/.test(word));
  const extension = words.map(extname).find((extension) => /^\.[a-z]+$/i.test(extension)) ?? "";
  return [BUILD_HASH, process.version, process.arch, ...command].join("-") + `${extension}.bin`;
}

function save(path: string, script: Script): void {
  mkdirSync(dirname(path), { recursive: true });
  // Another run may be reading it.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, path);
}

/** Joined as bytes, a text this long stays outside V8's heap. The build makes sure that it is ASCII. */
function asFunction(filename: string): string {
  const [start, end] = ["(function (module, require, __filename, __dirname) {", "\n})"];
  return Buffer.concat([Buffer.from(start), readFileSync(filename), Buffer.from(end)]).toString("latin1");
}

/** Runs a CommonJS file that stands beside this one. */
export function runWithCodeCache(filename: string): void {
  const { versions, env, argv } = process;
  if (versions.bun || versions.deno || env.NODE_DISABLE_COMPILE_CACHE) return module.require(filename);

  const path = attempt(() => join(cacheFolder(dirname(filename)), cacheName(argv.slice(2))));
  const cachedData = attempt(() => readFileSync(path!));
  const script = new Script(asFunction(filename), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.on("exit", (status) => status === 0 && attempt(() => save(path!, script)));
  }
  script.runInThisContext()({ exports: {} }, require, filename, dirname(filename));
}
