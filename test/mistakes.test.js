// What a beginner's mistakes are told. The snapshots are meant to be read, as a student would.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { readCases } from "./support/cases.js";
import { outcomeOf } from "./support/outcome.js";
import { assertSnapshot } from "./support/snapshots.js";

const cases = readCases("test/mistakes");

for (const { name, extensions } of LANGUAGES) {
  test(name, () => {
    const own = cases.filter(({ extension }) => `.${extension}` === extensions[0]);
    const reports = own.map(({ title, source, filename }) => {
      const { stderr } = outcomeOf(source, { filename, maxDepth: 1000 });
      assert.match(stderr, /^case\.\w+:\d+:\d+: (error|warning): /, title);
      return `=== ${title}\n${source}---\n${stderr}`;
    });
    assert.ok(own.length >= 15);
    assertSnapshot(`mistakes/${name}.txt`, reports.join("\n"));
  });
}

test.run();
