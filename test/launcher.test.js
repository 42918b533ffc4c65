// The built command: its code cache, and the parts of Babel that it holds.
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as built from "tailspring";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inlineMapComment } from "../src/compiler/emit/source-map.ts";
import { compile } from "../src/compiler/index.ts";
import { environment, FACTORIAL, folderWith, node, ROOT } from "./support/command.js";

function install() {
  const folder = folderWith({ "fact.dude": FACTORIAL });
  for (const name of ["transpile.cjs", "command.cjs"]) cpSync(join(ROOT, "dist", name), join(folder, name));
  return folder;
}

function assertRuns(folder) {
  const env = { ...environment, NODE_DISABLE_COMPILE_CACHE: undefined, XDG_CACHE_HOME: join(folder, "user") };
  const result = node(["transpile.cjs", "run", "fact.dude", "5"], folder, { env });
  assert.equal(result, { status: 0, stdout: "120\n", stderr: "" });
}

test("the cache is written once, and again if V8 refuses it", () => {
  const folder = install();
  assertRuns(folder);
  const cache = join(folder, "cache", readdirSync(join(folder, "cache"))[0]);
  const { ino, size } = statSync(cache);
  assertRuns(folder);
  assert.is(statSync(cache).ino, ino);

  writeFileSync(cache, readFileSync(cache).subarray(0, size / 2));
  assertRuns(folder);
  assert.ok(statSync(cache).size > size / 2);
});

test("an install that cannot be written to keeps its cache in the user's folder, or does without", () => {
  const folder = install();
  // Permissions would not stop root.
  writeFileSync(join(folder, "cache"), "");
  writeFileSync(join(folder, "user"), "");
  assertRuns(folder);

  const other = install();
  writeFileSync(join(other, "cache"), "");
  assertRuns(other);
  assert.is(readdirSync(join(other, "user/tailspring")).length, 1);
});

test("a large file, for which V8's flags are changed, compiles as any other and leaves a good cache", () => {
  const folder = install();
  const source = `${"# 🙂 padding\n".repeat(20_000)}f(n) = n + 1\nf(1)`;
  writeFileSync(join(folder, "large.pure"), source);
  const env = { ...environment, NODE_DISABLE_COMPILE_CACHE: undefined };
  const compileLarge = () => node(["transpile.cjs", "large.pure", "-o", "large.cjs"], folder, { env });
  assert.equal(compileLarge(), { status: 0, stdout: "", stderr: "" });
  const { code, map } = compile(source, { filename: "large.pure" });
  assert.ok(readFileSync(join(folder, "large.cjs"), "utf8") === code + inlineMapComment(map));

  const cache = join(folder, "cache", readdirSync(join(folder, "cache"))[0]);
  const { ino } = statSync(cache);
  compileLarge();
  assert.is(statSync(cache).ino, ino);
});

test("the bundled compiler emits what the source does with all of Babel", () => {
  const examples = join(ROOT, "examples");
  for (const path of Object.keys(JSON.parse(readFileSync(join(examples, "expected.json"), "utf8")))) {
    const filename = join(examples, path);
    const options = { filename, format: "esm", readFile: readFileSync };
    assert.equal(
      built.compile(readFileSync(filename), options),
      compile(readFileSync(filename), options),
      path,
    );
  }
});

test.run();
