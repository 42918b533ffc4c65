import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sourceOf, workloadsIn } from "../bench/workloads.ts";
import { compile } from "../src/compiler/index.ts";
import { LANGUAGES } from "../src/compiler/languages/index.ts";

for (const workload of ["ordinary", "held-out", "kernels"].flatMap(workloadsIn)) {
  test(`${workload.name} has a twin, and compiles with nothing to say`, () => {
    assert.ok(sourceOf(workload, ".js"));
    const sources = LANGUAGES.flatMap(({ extensions }) => sourceOf(workload, extensions[0]) ?? []);
    assert.ok(sources.length > 0);
    for (const filename of sources) {
      const { diagnostics, notes = [] } = compile(readFileSync(filename), { filename });
      assert.equal([...diagnostics, ...notes], []);
    }
  });
}

test.run();
