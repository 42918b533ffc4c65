import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { folderWith, ROOT, transpile } from "./support/command.js";

const examples = join(ROOT, "examples");
const expected = JSON.parse(readFileSync(join(examples, "expected.json"), "utf8"));

test("every example has its expected output", () => {
  const programs = LANGUAGES.flatMap(({ name, extensions }) =>
    readdirSync(join(examples, name))
      .filter((file) => file.endsWith(extensions[0]))
      .map((file) => `${name}/${file}`),
  );
  assert.equal(programs.sort(), Object.keys(expected).sort());
});

for (const [path, { args = [], prints }] of Object.entries(expected)) {
  test(path, () => {
    assert.equal(transpile(["run", join(examples, path), ...args], folderWith()), {
      status: 0,
      stdout: prints,
      stderr: "",
    });
  });
}

test.run();
