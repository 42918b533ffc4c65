import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as assert from "uvu/assert";
import { ROOT } from "./command.js";

/** `UPDATE=1 npm test` rewrites the snapshots, whose changes are then read as a diff. */
export function assertSnapshot(name, actual) {
  const path = join(ROOT, "test/snapshots", name);
  if (process.env.UPDATE) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, actual);
  }
  assert.ok(existsSync(path), `${name} has no snapshot; run with UPDATE=1`);
  assert.fixture(actual, readFileSync(path, "utf8").replaceAll("\r\n", "\n"));
}
