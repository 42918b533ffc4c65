// `tailspring/register` on each Node. The first two have only the hooks that run in another thread.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FACTORIAL, folderWith, ROOT, run } from "../support/command.js";
import { tool } from "../support/tools.js";

const folder = folderWith({
  "a #1/fact.dude": FACTORIAL,
  "fact.dude": FACTORIAL,
  "answer.pure": "6 * 7",
  "bad.tf": "\nf(1",
  "app.mjs": `import { Worker } from "node:worker_threads";
import factorial from "./fact.dude?v=1";
import text from "./fact.dude?raw";
import "./plain.cjs";
console.log(factorial(5), text.includes("Alg factorial"));
new Worker(new URL("worker.mjs", import.meta.url));`,
  "worker.mjs": 'import { factorial } from "./fact.dude"; console.log(factorial(3));',
  "plain.cjs": 'require("./data.json"); require("node:fs");',
  "data.json": "1",
  "app.cjs": `const required = require("./fact.dude");
import("./fact.dude").then((imported) => console.log(required.factorial(5), required.default === imported.default));`,
});
mkdirSync(join(folder, "node_modules"));
symlinkSync(ROOT, join(folder, "node_modules/tailspring"));
symlinkSync(join(folder, "answer.pure"), join(folder, "link.pure"));

const succeeded = (stdout) => ({ status: 0, stdout, stderr: "" });
const start = (name, ...words) => run(tool(name), ["--import", "tailspring/register", ...words], folder);

for (const name of ["node-20", "node-22", "node-24", "node-26"]) {
  test(`${name} imports and runs source files, with no warning`, () => {
    assert.equal(start(name, "app.mjs"), succeeded("120 true\n6\n"));
    assert.equal(start(name, "a #1/fact.dude", "5"), succeeded("120\n"));
    assert.equal(start(name, "link.pure"), succeeded("42\n"));
    assert.match(start(name, "bad.tf").stderr, "bad.tf:2:2: error");
  });

  test(`${name} requires the module that it imports`, () => {
    // Node 22.12 warns whenever a file outside node_modules requires an ES module.
    const quiet = name === "node-22" ? ["--disable-warning=ExperimentalWarning"] : [];
    assert.equal(start(name, ...quiet, "app.cjs"), succeeded("120 true\n"));
    assert.equal(
      run(tool(name), [...quiet, "-r", "tailspring/register", "fact.dude", "5"], folder),
      succeeded("120\n"),
    );
  });
}

test.run();
