import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderWith, run } from "../support/command.js";
import { packedArchive } from "../support/package.js";
import { tool } from "../support/tools.js";

let archive;
test.before(() => void (archive = packedArchive()));

for (const [name, ...flags] of [
  ["publint", "--strict"],
  ["attw", "--no-definitely-typed"],
]) {
  test(`${name} finds nothing wrong with the packed package`, () => {
    const { status, stdout, stderr } = run(process.execPath, [tool(name), archive, ...flags], folderWith());
    assert.is(status, 0, stdout + stderr);
  });
}

test.run();
