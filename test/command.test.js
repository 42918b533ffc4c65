import { spawn } from "node:child_process";
import { once } from "node:events";
import { linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  COMMAND,
  environment,
  FACTORIAL,
  folderWith,
  node,
  ROOT,
  transpile,
  waitFor,
} from "./support/command.js";

const read = (folder, name) => readFileSync(join(folder, name), "utf8");

function assertOneLine({ status, stdout, stderr }, expectedStatus, pattern) {
  assert.equal([status, stdout], [expectedStatus, ""]);
  assert.match(stderr, pattern);
  assert.is(stderr.split("\n").length, 2, stderr);
}

test("the factorial runs under every package type wherever it was compiled", () => {
  const { stdout: code } = transpile(["fact.dude"], folderWith({ "fact.dude": FACTORIAL }));
  for (const manifest of [undefined, "{}", '{"type":"commonjs"}', '{"type":"module"}']) {
    const folder = folderWith({ "fact.js": code, ...(manifest && { "package.json": manifest }) });
    assert.equal(node(["fact.js", "20"], folder), { status: 0, stdout: "2432902008176640000\n", stderr: "" });
  }
});

test("a program runs through a link, without its extension, with source maps on, and from a pipe", () => {
  for (const type of ["commonjs", "module"]) {
    const folder = folderWith({ "a b#/fact.dude": FACTORIAL, "package.json": JSON.stringify({ type }) });
    transpile(["a b#/fact.dude", "-o", "a b#/fact.js"], folder);
    symlinkSync(join(folder, "a b#/fact.js"), join(folder, "link.js"));
    for (const start of [["link.js"], ["a b#/fact"], ["--enable-source-maps", "link.js"]]) {
      assert.is(node([...start, "5"], folder).stdout, "120\n", start.join(" "));
    }
    const input = read(folder, "a b#/fact.js");
    assert.is(node([`--input-type=${type}`, "-", "5"], folder, { input }).stdout, "120\n");
  }
});

test("the format follows the flag, the output's extension, and then the nearest package", () => {
  const folder = folderWith({ "fact.dude": FACTORIAL, "modern/package.json": '{"type":"module"}' });
  const isModule = (output, ...flags) => {
    transpile(["fact.dude", "-o", output, ...flags], folder);
    return /^export /m.test(read(folder, output));
  };
  assert.equal(
    [isModule("a.js"), isModule("a.mjs"), isModule("modern/deep/a.js"), isModule("modern/a.cjs")],
    [false, true, true, false],
  );
  assert.equal(
    [isModule("b.js", "--format", "esm"), isModule("modern/b.js", "--format", "cjs")],
    [true, false],
  );
});

test("the output is the same each time and names no folder of this machine", () => {
  const [first, second] = [0, 1].map(() => {
    const folder = folderWith({ "fact.dude": FACTORIAL });
    return transpile([join(folder, "fact.dude")], folderWith()).stdout;
  });
  assert.is(first, second);
  const map = Buffer.from(/base64,(.*)/.exec(first)[1], "base64").toString();
  assert.equal(JSON.parse(map).sources, ["fact.dude"]);
});

test("run passes on everything after the file, and wrong arguments get the usage", () => {
  const folder = folderWith({ "negate.dude": "Alg f; arg a, b; f = -a - b; end;" });
  assert.is(transpile(["run", "negate.dude", "-5", "-2"], folder).stdout, "7\n");
  assertOneLine(transpile(["run", "negate.dude", "1"], folder), 2, /^usage: negate.dude a b$/m);
  const { status, stderr } = transpile(["run", "negate.dude", "1", "--help"], folder);
  assert.equal([status, stderr], [2, '"--help" is not an integer\nusage: negate.dude a b\n']);
});

test("a run-time error shows its line and folded call chain, with the source gone and in every map mode", () => {
  const source = `Alg average; arg n;
    average = 0 + walk(n);
end;
Sub walk; arg n;
    if n then walk = 1 + walk(n - 1); else walk = 1 + mean(1, n); end;
end;
Sub mean; arg total, count;
    mean = total / count;
end;`;
  for (const mode of ["inline", "file", "none"]) {
    const folder = folderWith({ "average.dude": source });
    transpile(["average.dude", "--source-map", mode, "-o", "out.js"], folder);
    const { status, stderr } = node(["out.js", "99999"], folderWith({ "out.js": read(folder, "out.js") }));
    assert.is(status, 1);
    assert.fixture(
      stderr,
      `average.dude:8:20: error: division by zero
  8 |     mean = total / count;
    |                    ^^^^^
  at mean (average.dude:8:20)
  at walk (average.dude:5:55)
  at walk (average.dude:5:26), repeated 99,999 times
  at average (average.dude:2:19)
`,
    );
  }
});

test("a chain counts the calls that wait in a heap loop, on the way down and on the way back", () => {
  const source = `Sub walk; arg n, down, back;
  if n then walk = 1 / (n - down) + walk(n - 1, down, back) + 1 / (n - back); end;
end;
Alg main; arg down, back; main = 1 + walk(100000, down, back); end;`;
  const folder = folderWith({ "walk.dude": source });
  const chain = (...args) => transpile(["run", "walk.dude", ...args], folder).stderr.match(/at .*/g);
  const waiting = (count) => [
    `at walk (walk.dude:2:37), repeated ${count} times`,
    "at main (walk.dude:4:38)",
  ];
  assert.equal(chain("10", "0"), ["at walk (walk.dude:2:24)", ...waiting("99,990")]);
  assert.equal(chain("0", "40000"), ["at walk (walk.dude:2:67)", ...waiting("60,000")]);
});

test("--max-depth is the number of calls that may wait", () => {
  const sum = join(ROOT, "examples/dude/sum.dude");
  assert.is(transpile(["run", "--max-depth", "1000", sum, "1000"]).stdout, "500500\n");
  assert.match(
    transpile(["run", "--max-depth", "1000", sum, "1002"]).stderr,
    /sum.dude:5:19: error: recursion too deep/,
  );
});

test("a file that is missing, a folder, empty, binary or too large gets one line, and the old output stays", () => {
  const folder = folderWith({
    "out.js": "old",
    "folder.dude/inside": "",
    "empty.dude": "",
    "binary.dude": Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0xff, 0xfe, 0]),
    "large.dude": " ".repeat(17 * 2 ** 20),
  });
  const compile = (name) => node(["--max-old-space-size=512", COMMAND, name, "-o", "out.js"], folder);
  assertOneLine(compile("missing.dude"), 2, /cannot read missing.dude: there is no such file/);
  assertOneLine(compile("folder.dude"), 2, /it is a folder/);
  assertOneLine(compile("empty.dude"), 1, /empty.dude:1:1: error: this file is empty/);
  assertOneLine(compile("binary.dude"), 1, /binary file/);
  assertOneLine(compile("large.dude"), 1, /limit of 16 MB/);
  assert.is(read(folder, "out.js"), "old");
});

test("an input is never overwritten", () => {
  const folder = folderWith({
    "input.txt": FACTORIAL,
    "main.pure": 'import("library.txt")',
    "library.txt": "x = 1",
  });
  linkSync(join(folder, "input.txt"), join(folder, "same.js"));
  assertOneLine(transpile(["input.txt", "-o", "same.js"], folder), 2, /is an input/);
  assertOneLine(transpile(["main.pure", "-o", "library.txt"], folder), 2, /is an input/);
  assertOneLine(transpile(["input.txt", "-o", "main.pure"], folder), 2, /named like a source file/);
  assert.equal([read(folder, "input.txt"), read(folder, "library.txt")], [FACTORIAL, "x = 1"]);
});

test("a wrong call exits 2", () => {
  const folder = folderWith({ "a.dude": FACTORIAL, "a.tf": "1" });
  const calls = [
    "",
    "a.dude --nope",
    "a.dude --format amd",
    "a.dude --lang c",
    "a.dude --dialect course",
    "a.dude --max-depth 0",
  ];
  for (const call of [
    ...calls,
    "a.dude --encoding x",
    "a.dude a.tf",
    "a.dude a.tf -o out",
    "a.dude --dts",
    "repl c",
    "run",
  ]) {
    const { status, stdout } = transpile(call.split(" ").filter(Boolean), folder);
    assert.equal([status, stdout], [2, ""], call);
  }
});

test("--help points out DL's dialect, and --version is the package's", () => {
  assert.match(transpile(["--help"]).stdout, /DL has\s+`standard` and `course`/);
  assert.is(transpile(["--version"]).stdout, `${JSON.parse(read(ROOT, "package.json")).version}\n`);
});

test("check reports every file, as text or JSON, and exits 1 for a warning too", () => {
  const folder = folderWith({ "good.dude": FACTORIAL, "slip.tf": "ad(1, 2)", "bad.tf": "f(\n1 1" });
  assert.equal(transpile(["check", "good.dude"], folder), { status: 0, stdout: "", stderr: "" });
  assert.is(transpile(["check", "slip.tf"], folder).status, 1);
  const { status, stdout } = transpile(["check", "--json", "good.dude", "slip.tf", "bad.tf"], folder);
  const places = JSON.parse(stdout).map(
    ({ file, line, column, severity }) => `${file}:${line}:${column} ${severity}`,
  );
  assert.equal([status, places], [1, ["slip.tf:1:1 warning", "bad.tf:2:3 error"]]);
});

test("ThisFunc's malformed lines all stop a compile, and are reported in their turn by run", () => {
  const folder = folderWith({ "a.tf": "add(1, 2)\nadd(1\nb$d <- 1\nmul(2, 3)\n" });
  const [compiled, ran] = [transpile(["a.tf"], folder), transpile(["run", "a.tf"], folder)];
  assert.equal([compiled.status, compiled.stdout, ran.status, ran.stdout], [1, "", 1, "3\n6\n"]);
  for (const { stderr } of [compiled, ran]) assert.equal(stderr.match(/^a.tf:\d/gm), ["a.tf:2", "a.tf:3"]);
});

test("several inputs go to a folder, and one that fails does not stop the rest", () => {
  const folder = folderWith({ "bad.sout": "(", "fact.dude": FACTORIAL, "one.TF": "1" });
  assert.is(
    transpile(["bad.sout", "fact.dude", "one.TF", "-o", "out", "--dts", "--source-map", "file"], folder)
      .status,
    1,
  );
  assert.equal(readdirSync(join(folder, "out")).sort(), [
    "fact.d.ts",
    "fact.js",
    "fact.js.map",
    "one.d.ts",
    "one.js",
    "one.js.map",
  ]);
  assert.equal(JSON.parse(read(folder, "out/fact.js.map")).sources, ["../fact.dude"]);
});

test("--watch survives an error, and follows imports", async () => {
  const folder = folderWith({ "main.pure": 'import("part.pure")\nvalue', "part.pure": "value = 1" });
  const watcher = spawn(process.execPath, [COMMAND, "main.pure", "--watch", "-o", "out.js"], {
    cwd: folder,
    env: environment,
  });
  let log = "";
  watcher.stderr.on("data", (text) => (log += text));
  async function afterSaving(name, text, sign) {
    log = "";
    writeFileSync(join(folder, name), text);
    await waitFor(() => log.includes(sign));
    return node(["out.js"], folder).stdout;
  }
  try {
    await waitFor(() => log.includes("wrote"));
    assert.is(await afterSaving("part.pure", "value = (", "part.pure:1"), "1\n");
    assert.is(await afterSaving("part.pure", "value = 22", "wrote"), "22\n");
    assert.is(await afterSaving("main.pure", "333", "wrote"), "333\n");
  } finally {
    watcher.kill();
    await once(watcher, "close");
  }
});

test.run();
