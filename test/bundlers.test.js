// Compiled files, and source files through the plugins, in the real tools.
import commonjs from "@rollup/plugin-commonjs";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { SourceMapConsumer } from "source-map";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BUNDLERS } from "./support/bundlers.js";
import { FACTORIAL, folderWith, node, ROOT, transpile } from "./support/command.js";

const SOURCES = {
  "fact.dude": FACTORIAL,
  "ratio.pure": 'import("inverse.pure")\nratio(a, b) = a * inverse(b)\n"only a program prints this"',
  "inverse.pure": "\n\ninverse(x) = 1 / x",
};

const application = (
  fact,
  ratio,
) => `import { factorial } from "./${fact}"; import { ratio } from "./${ratio}";
try { console.log(String(factorial(20))); ratio(1, 0); } catch (error) { console.log(error.file.split("/").pop() + ":" + error.line); }`;

const PRINTED = "2432902008176640000\ninverse.pure:3\n";

function assertRuns(folder, isForBrowsers) {
  assert.equal(node(["out.js", "5"], folder), { status: 0, stdout: PRINTED, stderr: "" });
  let printed = "";
  if (!isForBrowsers) return;
  runInNewContext(readFileSync(join(folder, "out.js"), "utf8"), {
    console: { log: (line) => (printed += `${line}\n`) },
  });
  assert.is(printed, PRINTED);
}

for (const type of ["commonjs", "module"]) {
  test(`default output of a ${type} package bundles, and never starts as a program`, async () => {
    const folder = folderWith({
      ...SOURCES,
      "package.json": JSON.stringify({ type }),
      "main.js": application("fact.js", "ratio.js"),
    });
    transpile(["fact.dude", "ratio.pure", "-o", "."], folder);
    for (const minify of [false, true]) {
      for (const platform of ["node", "browser"]) {
        const format = platform === "browser" ? "iife" : type === "module" ? "esm" : "cjs";
        await BUNDLERS.esbuild(folder, { plugins: [], minify, platform, format });
        assertRuns(folder, platform === "browser");
        await BUNDLERS.rollup(folder, { plugins: [commonjs()], minify, format });
        assertRuns(folder, platform === "browser");
      }
    }
  });
}

const PLACE_OF_ERROR = {
  esbuild: ({ errors: [{ location }] }) => `${location.file}:${location.line}:${location.column + 1}`,
  rollup: ({ loc }) => `${loc.file}:${loc.line}:${loc.column + 1}`,
  vite: ({ errors: [{ loc }] }) => `${loc.file}:${loc.line}:${loc.column + 1}`,
  webpack: ({ message }) => message,
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  const project = { ...SOURCES, "main.js": application("fact.dude", "ratio.pure") };

  test(`${name}: imports source files, maps back to them, and watches what they import`, async () => {
    const folder = folderWith(project);
    const { watched } = await bundle(folder);
    assertRuns(folder, true);
    if (watched) assert.ok(watched.includes(join(folder, "inverse.pure")));
    const lines = readFileSync(join(folder, "out.js"), "utf8").split("\n");
    const site = "3:18-19";
    const line = lines.findIndex((text) => text.includes(site));
    const { source, line: original } = await SourceMapConsumer.with(
      readFileSync(join(folder, "out.js.map"), "utf8"),
      null,
      (map) => map.originalPositionFor({ line: line + 1, column: lines[line].indexOf(site) }),
    );
    assert.equal([source.split("/").pop(), original], ["inverse.pure", 3]);
  });

  test(`${name}: reports a compile error at its place`, async () => {
    const error = await bundle(folderWith({ ...project, "inverse.pure": "\ninverse(x) = 1 ? x" })).then(
      assert.unreachable,
      (error) => error,
    );
    assert.match(PLACE_OF_ERROR[name](error), "inverse.pure:2:16");
  });
}

test("node --import tailspring/register", () => {
  const folder = folderWith({
    ...SOURCES,
    "app.mjs": application("fact.dude", "ratio.pure"),
    "bad.mjs": 'import "./bad.tf";',
    "bad.tf": "\nf(1",
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/tailspring"));
  const start = (...words) => node(["--import", "tailspring/register", ...words], folder);
  assert.equal(start("app.mjs"), { status: 0, stdout: PRINTED, stderr: "" });
  assert.is(start("fact.dude", "5").stdout, "120\n");
  assert.match(start("bad.mjs").stderr, "bad.tf:2:2: error: this `(` is never closed");
});

test("the example application", () => {
  assert.is(node(["examples/app/build.js"], ROOT).stderr, "");
  assert.match(
    node(["examples/app/dist/app.js"], ROOT).stdout,
    /^30! = 265252859812191058636308480000000\n0 #{9}\n1 ###\n/,
  );
});

test.run();
