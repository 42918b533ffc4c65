// What a beginner's mistakes are told. The snapshots are meant to be read, as a student would.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../src/compiler/compile.ts";
import { cameTrue, CompileError } from "../src/compiler/diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../src/compiler/diagnostics/render.ts";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { readCases } from "./support/cases.js";
import { execute } from "./support/execute.js";
import { assertSnapshot } from "./support/snapshots.js";

const cases = readCases("test/mistakes");

const render = (diagnostics) => diagnostics.map((diagnostic) => `${renderDiagnostic(diagnostic)}\n`).join("");

function saidByRun(source, options) {
  try {
    const { stderr } = execute(source, options);
    return render(check(source, options).filter((message) => !cameTrue(message, stderr))) + stderr;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return render(error.diagnostics);
  }
}

for (const { name, extensions } of LANGUAGES) {
  test(name, () => {
    const own = cases.filter(({ extension }) => `.${extension}` === extensions[0]);
    const reports = own.map(({ title, source, filename, args }) => {
      const stderr = saidByRun(source, { filename, args, maxDepth: 1000 });
      assert.match(stderr, /^case\.\w+:\d+:\d+: (error|warning|note): /, title);
      return `=== ${title}\n${source}---\n${stderr}`;
    });
    assert.ok(own.length >= 15);
    assertSnapshot(`mistakes/${name}.txt`, reports.join("\n"));
  });
}

test.run();
