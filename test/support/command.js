// Runs the built command, and plain Node, in scratch folders.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = join(ROOT, "dist/transpile.cjs");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "tailspring-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds `files`, by their paths in it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** The environment of a user's shell: without what the test runner added. */
export const environment = { ...process.env, NODE_OPTIONS: undefined, FORCE_COLOR: undefined };

export function run(program, args, cwd, options = {}) {
  const settings = {
    cwd,
    env: environment,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: 600_000,
    ...options,
  };
  const { status, signal, stdout, stderr } = spawnSync(program, args, settings);
  return { status: status ?? signal, stdout, stderr };
}

export const node = (args, cwd, options) => run(process.execPath, args, cwd, options);

export const transpile = (args, cwd, options) => node([COMMAND, ...args], cwd, options);
