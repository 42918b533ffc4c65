import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse } from "junit2json";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderWith, ROOT, transpile } from "./support/command.js";

/** Each file's verdicts. */
function verdictsOf(args, folder) {
  const { stdout, stderr } = transpile(["test", "--reporter", "json", ...args], folder);
  assert.is(stderr, "");
  const verdicts = {};
  for (const { file, verdict } of JSON.parse(stdout))
    (verdicts[file.replaceAll("\\", "/")] ??= []).push(verdict);
  return verdicts;
}

const PATIENT = ["--timeout", "300"];

test("the example class", () => {
  assert.equal(
    verdictsOf(
      ["cases.yaml", "submissions", "--max-steps", "10000", ...PATIENT],
      join(ROOT, "examples/class"),
    ),
    {
      "submissions/accumulator.dude": ["pass", "pass", "pass", "pass"],
      "submissions/correct.dude": ["pass", "pass", "pass", "pass"],
      "submissions/endless.dude": ["pass", "pass", "limit", "pass"],
      "submissions/wrong-base.dude": ["wrong", "wrong", "wrong", "pass"],
    },
  );
});

test("a case that fills the heap, at once or bit by bit, affects no other", () => {
  const folder = folderWith({
    "cases.yaml":
      "[{ run: huge(), output: 1 }, { run: 1, output: 1 }, { run: 'grow([])', output: 1 }, { run: 1, output: 1 }]",
    "a.pure": "huge() = grow([0] * 99000000)\ngrow(v) = while True: push(v, [0] * 1000000)",
  });
  assert.equal(verdictsOf(["cases.yaml", "a.pure", ...PATIENT], folder), {
    "a.pure": ["limit", "pass", "limit", "pass"],
  });
});

test("a case that never ends times out", () => {
  const folder = folderWith({ "cases.yaml": "[{ output: 1 }, { output: 2 }]", "a.pure": "while True: 1" });
  assert.equal(verdictsOf(["cases.yaml", "a.pure", "--timeout", "0.1"], folder), {
    "a.pure": ["timeout", "timeout"],
  });
});

test("a submission imports only from its own folder, and touches no file", () => {
  const folder = folderWith({
    "cases.yaml": "- output: 42",
    "answer.pure": "42",
    "class/a/main.pure": 'import("lib/part.txt")',
    "class/a/lib/part.txt": "42",
    "class/b/main.pure": 'import("../../answer.pure")',
    "class/c/main.pure": 'import("link/answer.pure")',
    "class/d/main.pure": 'read(open("answer.pure"))',
    "class/e/main.pure": 'write(open("new.txt", "w"), "42"); read(open("new.txt"))',
  });
  symlinkSync(folder, join(folder, "class/c/link"), "junction");
  assert.equal(verdictsOf(["cases.yaml", "class", ...PATIENT], folder), {
    "class/a/main.pure": ["pass"],
    "class/b/main.pure": ["invalid"],
    "class/c/main.pure": ["invalid"],
    "class/d/main.pure": ["error"],
    "class/e/main.pure": ["pass"],
  });
  assert.equal(readdirSync(folder).sort(), ["answer.pure", "cases.yaml", "class"]);
});

const ODD = {
  "cases.yaml": `[{ name: "=1+1 <b>&\\"", output: 7/2 }, { name: fine, error: "]]>" }, { name: both, run: 1, output: 1 }]`,
};
const report = (reporter, files) =>
  transpile(["test", "cases.yaml", ".", "--reporter", reporter, ...PATIENT], folderWith(files));

test("a JUnit reader takes the report", async () => {
  const files = { ...ODD, "@a.pure": 'print("<![CDATA[]]>\\x1b\\0&")', "b.pure": "(" };
  const { tests, failures, errors, testsuite } = await parse(report("junit", files).stdout);
  assert.equal(
    [tests, failures, errors, testsuite.map(({ name }) => name)],
    [6, 2, 3, ["@a.pure", "b.pure"]],
  );
  const [{ name, failure }] = testsuite[0].testcase;
  assert.equal(
    [name, failure[0].inner],
    ['=1+1 <b>&"', "expected:\n7/2\nactual:\n<![CDATA[]]>\\u001b\\u0000&"],
  );
});

test("a spreadsheet finds only text in the report", () => {
  assert.equal(report("csv", { ...ODD, "@a.pure": 'print("-1,\\n2")' }).stdout.split("\r\n'@a.pure,"), [
    "file,name,verdict,expected,actual",
    `"'=1+1 <b>&""",wrong,'7/2,"'-1,\n2"`,
    `fine,wrong,error: ]]>,"'-1,\n2"`,
    "both,pass,1,1\r\n",
  ]);
});

test("the table gives scores and failures, and cannot steer the terminal", () => {
  const files = { "cases.yaml": "- output: 1", "a.pure": "1", "long.pure": 'print("\\x1b[2J")' };
  assert.equal(report("table", files), {
    status: 1,
    stdout:
      "a.pure     1/1\nlong.pure  0/1  1 wrong\n\nlong.pure, case 1: wrong\n  expected: 1\n  actual:   \\u001b[2J\n\n1 of 2 passed\n",
    stderr: "",
  });
});

test("all passing is success, and a teacher's slip runs nothing", () => {
  const folder = folderWith({
    "cases.yaml": "- output: 1",
    "bad.yaml": "- output: 1\n  arg: 1",
    "a.pure": "1",
  });
  assert.is(transpile(["test", "cases.yaml", "a.pure", ...PATIENT], folder).status, 0);
  const slips = {
    "bad.yaml a.pure": "bad.yaml:2:3: error:",
    "cases.yaml a.pure b.pure": "cannot read b.pure",
    "cases.yaml a.pure --lang java": "no language",
    "cases.yaml a.pure --timeout 0": "seconds",
  };
  for (const [words, message] of Object.entries(slips)) {
    const { status, stdout, stderr } = transpile(["test", ...words.split(" ")], folder);
    assert.equal([status, stdout], [2, ""], words);
    assert.match(stderr, message);
  }
});

test.run();
