// A compiled file in the hands of Node's flags, importers, formatters and minifiers. test/hosts has the other hosts.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { format } from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/compiler/index.ts";
import { compiled, DEEP, DIVIDE, reportOfDeep } from "./hosts/support.js";
import { folderWith, node, run, transpile } from "./support/command.js";

const FIVE = { status: 0, stdout: "5\n", stderr: "" };

const codeOf = (source, filename, options) => compile(source, { filename, ...options }).code;
const runCode = (code, args, flags = [], options = {}) =>
  node([...flags, "a.cjs", ...args], folderWith({ "a.cjs": code }), options);

test("a file knows that it is the program whatever the stack traces are like, or says that it cannot", () => {
  const [code, frozen] = [codeOf(DIVIDE, "f.dude"), ["--frozen-intrinsics", "--no-warnings"]];
  for (const flags of [["--stack-trace-limit=0"], frozen, ["--enable-source-maps"]])
    assert.equal(runCode(code, ["2"], flags), FIVE, flags[0]);
  assert.match(runCode(code, ["2"], [...frozen, "--stack-trace-limit=0"]).stderr, "compile with --program");
  const folder = folderWith({ "f (1).cjs": code, "a.cjs": 'console.log(require("./f (1).cjs")(2))' });
  assert.equal(node([...frozen, "a.cjs"], folder), FIVE);
  assert.equal(node(["f (1).cjs", "2"], folder), FIVE);
  assert.equal(node(["-", "2"], folder, { input: code }), FIVE);
});

test("--program gives a script that runs by itself, minified and bundled", () => {
  const folder = compiled({ "f.dude": `#!/usr/bin/env transpile\n${DIVIDE}` }, [
    "f.dude",
    "--program",
    "-o",
    "f",
  ]);
  const code = readFileSync(join(folder, "f"), "utf8");
  assert.ok(code.startsWith("#!/usr/bin/env node\n"));
  if (process.platform !== "win32") assert.equal(run("./f", ["2"], folder), FIVE);
  const stdin = { contents: 'require("./f")', resolveDir: folder };
  const bundle = buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
  for (const changed of [transformSync(code, { minify: true }).code, bundle])
    assert.equal(runCode(changed, ["2"]), FIVE);
  assert.is(transpile(["f.dude", "--program", "--library"], folder).status, 2);
});

test("a header leaves a chain as it was, and other changes leave it plainly absent", async () => {
  const code = codeOf(DEEP, "deep.dude");
  for (const depth of [3, 5000])
    assert.is(
      runCode(`// A licence\n// of two lines\n${code}`, [`${depth}`, "0"]).stderr,
      reportOfDeep(depth),
    );
  const formatted = await format(code, { parser: "babel", printWidth: 50 });
  for (const changed of [formatted, code.replace("function h(", "\nfunction h(")]) {
    assert.equal(runCode(changed, ["3", "0"]).stderr.split("\n").slice(3), [
      "  at g (deep.dude:8:14)",
      "  (other calls are unknown: the compiled file has been changed)",
      "",
    ]);
  }
});

test("an import's output keeps its place behind what the importer has yet to get into a pipe", () => {
  const main = 'console.log("a".repeat(5e6)); require("./b.cjs"); console.log("c");';
  const { stdout } = node(["a.cjs"], folderWith({ "a.cjs": main, "b.cjs": codeOf('printn("B")', "b.pure") }));
  assert.is(stdout.slice(5e6 - 1), "a\nB\nc\n");
});

test("a worker's output can be captured, whether the file is its program or an import", () => {
  const main = `for (const file of ["./b.cjs", "./c.cjs"])
    new (require("worker_threads").Worker)(file, { stdout: true }).stdout.on("data", (text) => console.log("got " + text));`;
  const files = { "a.cjs": main, "b.cjs": codeOf('print("B")', "b.pure"), "c.cjs": 'require("./b.cjs")' };
  assert.is(node(["a.cjs"], folderWith(files)).stdout, "got B\ngot B\n");
});

test("a line of 10 MB is read in a small heap", () => {
  const input = `${"x".repeat(10_000_000)}\nend`;
  const result = runCode(codeOf("len(input())\ninput()", "a.pure"), [], ["--max-old-space-size=64"], {
    input,
  });
  assert.equal(result, { status: 0, stdout: "10000000\nend\n", stderr: "" });
});

test("lines of input are whole across chunks, and each is decoded by itself", () => {
  const lines = Array.from({ length: 30_000 }, (_, index) => `é${index}`);
  const legacy = Buffer.from([0xef, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2, 10]);
  const input = Buffer.concat([Buffer.from(`${lines.join("\r\n")}\n`), legacy]);
  const { stdout } = runCode(codeOf("for_int(i, range(30001), printn(input()))", "a.pure"), [], [], {
    input,
  });
  assert.is(stdout, `${lines.join("\n")}\nпривет\n`);
});

const framesOf = (folder, script) =>
  node(["--enable-source-maps", "-e", script], folder).stderr.match(
    /(?<=^ +at (.* \()?)[^(]+:\d+(?=:\d+\)?$)/gm,
  );

test("with source maps on, an importer's error starts at the user's line, and no runtime frame is mapped", () => {
  const endless = "a(n) = 1 + b(n)\nb(n) = 1 + a(n)";
  const folder = compiled(
    { "deep.dude": DEEP, "endless.pure": endless },
    ["deep.dude", "-o", "deep.cjs"],
    ["endless.pure", "--max-depth", "5000", "-o", "endless.cjs"],
  );
  const frames = framesOf(folder, 'require("./deep.cjs").f(1, 0)');
  // The call on line 6 is inlined, so it has no native frame.
  assert.equal(
    frames.filter((frame) => frame.includes("deep.dude")),
    [8, 12, 2].map((line) => `${join(folder, "deep.dude")}:${line}`),
  );
  assert.match(frames[0], "deep.dude:8");
  assert.match(framesOf(folder, 'require("./endless.cjs").a(0)')[0], /endless\.pure:[12]$/);
});

test("a map finds a source whatever its name, and from a folder that is a link", () => {
  for (const source of ["lab#2.dude", "100%.dude", "C#/a b.dude"]) {
    const folder = folderWith({ [source]: DIVIDE });
    mkdirSync(join(folder, "build/deeper"), { recursive: true });
    symlinkSync("build/deeper", join(folder, "dist"), "junction");
    transpile([source, "-o", "dist/f.cjs"], folder);
    writeFileSync(join(folder, "f.cjs"), transpile([source], folder).stdout);
    for (const output of ["./dist/f.cjs", "./f.cjs"])
      assert.is(framesOf(folder, `require("${output}")(0)`)[0], `${join(folder, source)}:2`);
  }
});

test.run();
