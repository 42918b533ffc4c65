// Runs the built command, and plain Node, in scratch folders.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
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

export const FACTORIAL = readFileSync(join(ROOT, "examples/dude/fact.dude"), "utf8");

/** The limit is only there to end a test that would hang. */
export async function waitFor(condition) {
  for (const limit = Date.now() + 60_000; !condition(); await setTimeout(20)) {
    if (Date.now() > limit) throw new Error(`this never came true: ${condition}`);
  }
}
