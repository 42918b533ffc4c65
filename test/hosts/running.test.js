// Compiled programs on every host that they claim.
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../src/compiler/index.ts";
import { COMMAND, environment, folderWith, ROOT, waitFor } from "../support/command.js";
import { compiled, DEEP, DIVIDE, reportOfDeep, runHost, runTool } from "./support.js";

const HOSTS = ["node-20", "node-22", "node-24", "node-26", "bun", "deno"];

const FIVE = { status: 0, stdout: "5\n", stderr: "" };

/** For each language, a program that recurses 1,000,000 deep and prints that number. */
const MILLIONS = {
  "m.dl": `(let f = (function n (if (var n) (val 0) then (val 0) else
    (add (val 1) (call (var f) (add (var n) (val -1)))))) in (call (var f) (val 1000000)))`,
  "m.tf": "f <- if(le(#0, 0), 0, add(1, f(sub(#0, 1))))\nf(1000000)",
  "m.sout": "(def f {g n} (if (< n 1) 0 (+ 1 (g g (- n 1)))))\n(sout (f f 1000000))",
  "m.pure": "f(n) = if n < 1: 0: 1 + map(f, [n - 1])[0]\nprintn(f(int(input())))",
};

const ENDLESS = "a(n) = [n, n, n, n] + b(n + 1)\nb(n) = 1 + a(n + 1)\na(0)";

const folder = compiled(
  {
    "f.dude": DIVIDE,
    "deep.dude": DEEP,
    "endless.pure": ENDLESS,
    ...MILLIONS,
    "import.mjs": `import { f } from "./deep.mjs";
      import common from "./deep.cjs";
      console.log(f(1000000, 5), common(1000000, 5));
      try { f(3, 0); } catch (error) { console.log(error.message, error.file, error.line); }`,
  },
  ...["cjs", "mjs"].flatMap((end) => ["f", "deep"].map((name) => [`${name}.dude`, "-o", `${name}.${end}`])),
  ["deep.dude", "--source-map", "none", "-o", "unmapped.js"],
  ["endless.pure", "-o", "endless.cjs"],
);
for (const [filename, source] of Object.entries(MILLIONS))
  writeFileSync(join(folder, `${filename}.js`), compile(source, { filename }).code);
symlinkSync("f.mjs", join(folder, "linked.mjs"));
for (const format of ["cjs", "esm"]) {
  const stdin = { contents: 'import { f } from "./f.mjs"; console.log("only", f(5));', resolveDir: folder };
  buildSync({
    stdin,
    bundle: true,
    format,
    outfile: join(folder, `bundle.${format[0] === "c" ? "c" : "m"}js`),
  });
}

for (const host of HOSTS) {
  const start = (...args) => runHost(host, args, folder, { input: "1000000\n" });

  test(`${host}: a program runs, as CommonJS, as an ES module and through a link`, () => {
    for (const file of ["f.cjs", "f.mjs", "linked.mjs"]) assert.equal(start(file, "2"), FIVE, file);
  });

  test(`${host}: an error has its chain, from near and from 1,000,000 deep`, () => {
    for (const file of ["deep.cjs", "deep.mjs", "unmapped.js"]) {
      for (const depth of [3, 500_000])
        assert.equal(
          start(file, `${depth}`, "0"),
          { status: 1, stdout: "", stderr: reportOfDeep(depth) },
          file,
        );
    }
  });

  test(`${host}: every language recurses 1,000,000 deep`, () => {
    for (const filename of Object.keys(MILLIONS))
      assert.match(start(`${filename}.js`).stdout, /^(\(val )?1000000\b/, filename);
  });

  test(`${host}: an import or a bundle does not start the program`, () => {
    const stdout = "2000003 2000003\ndivision by zero deep.dude 8\n";
    assert.equal(start("import.mjs", "1", "1"), { status: 0, stdout, stderr: "" });
    for (const file of ["bundle.cjs", "bundle.mjs"])
      assert.equal(start(file, "2"), { status: 0, stdout: "only 2\n", stderr: "" }, file);
  });

  test(`${host}: endless recursion is reported before it fills the heap`, () => {
    const limit = { bun: [], deno: ["--v8-flags=--max-old-space-size=128"] }[host] ?? [
      "--max-old-space-size=128",
    ];
    const { status, stderr } = start(...limit, "endless.cjs");
    assert.match(stderr, /^endless\.pure:\d:\d+: error: recursion too deep/);
    assert.is(status, 1);
  });
}

for (const host of HOSTS.filter((name) => name.startsWith("node"))) {
  test(`${host}: the command runs`, () => {
    assert.equal(runHost(host, [COMMAND, "run", "f.dude", "2"], folder), FIVE);
  });

  test(`${host}: the heap's limit is also found in NODE_OPTIONS and in a worker's options`, () => {
    const env = { ...environment, NODE_OPTIONS: "--max-old-space-size=64" };
    assert.match(runHost(host, ["endless.cjs"], folder, { env }).stderr, "recursion too deep");
    const worker =
      'new worker_threads.Worker("./endless.cjs", { resourceLimits: { maxOldGenerationSizeMb: 96 } })';
    assert.match(runHost(host, ["-e", worker], folder).stderr, "recursion too deep");
  });
}

test("the oldest Nodes that are tested are of the oldest minor releases that the package admits", () => {
  const { engines } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const [oldest, next] = ["node-20", "node-22"].map(
    (host) => /^\d+\.\d+/.exec(runHost(host, ["-p", "process.versions.node"]).stdout)[0],
  );
  assert.is(engines.node, `^${oldest}.0 || >=${next}.0`);
});

for (const host of ["node-18", "node-20.12"]) {
  test(`${host} is too old, and gets one line from a program and from the command`, () => {
    for (const args of [
      ["f.cjs", "2"],
      ["f.mjs", "2"],
      [COMMAND, "f.dude"],
    ]) {
      const { status, stdout, stderr } = runHost(host, args, folder);
      assert.match(stderr, /^[^\n]* needs Node 20\.19[^\n]*22\.12[^\n]*\n$/);
      assert.equal([status > 0, stdout], [true, ""]);
    }
  });
}

test("pm2 runs a program of either format, in fork mode and in cluster mode", async () => {
  const env = { ...environment, PM2_HOME: folderWith(), PM2_DISABLE_VERSION_CHECK: "true" };
  // The daemon would hold a pipe open.
  const pm2 = (...args) => runTool("pm2", args, folder, { env, stdio: "ignore" });
  try {
    for (const [index, args] of [["f.cjs"], ["f.mjs"], ["f.cjs", "-i", "1"]].entries()) {
      const log = join(folder, `pm2-${index}.log`);
      writeFileSync(log, "");
      pm2("start", ...args, "--name", `f${index}`, "--no-autorestart", "--merge-logs", "-o", log, "--", "2");
      await waitFor(() => readFileSync(log, "utf8") === "5\n");
    }
  } finally {
    pm2("kill");
  }
});

test.run();
