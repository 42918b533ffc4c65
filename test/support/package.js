import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { folderWith, ROOT, run } from "./command.js";

/** Packs a copy, since packing the checkout would run its build again, under the other tests' feet. */
export function packedArchive() {
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const copy = folderWith({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  for (const name of ["README.md", ...manifest.files.filter((name) => !name.startsWith("!"))])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  const { status, stdout, stderr } = run("npm", ["pack", "--silent"], copy);
  assert.is(status, 0, stderr);
  return join(copy, stdout.trim());
}
