// Reading cases and judging programs, which need no process.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readCases } from "../src/service/marking/cases.ts";
import { Submission } from "../src/service/marking/submission.ts";
import { ROOT } from "./support/command.js";

function marksOf(filename, source, yaml, options = {}) {
  const cases = readCases("cases.yaml", yaml);
  const submission = new Submission(source, cases, { filename, verify: true, ...options });
  return cases.map((_, index) => submission.mark(index));
}

const verdictsOf = (...marking) => marksOf(...marking).map(({ verdict }) => verdict);

test("a stored file of cases means what it did", () => {
  assert.equal(readCases("cases.yaml", readFileSync(join(ROOT, "test/marking/version-1.yaml"))), [
    { name: "five", args: ["5"], output: "120" },
    { name: "text stays as typed", args: ["123456789012345678901234567890", "-007"], output: "120.000000" },
    { name: "sorts", run: "sort([3, 1, 2])", output: "[1, 2, 3]" },
    { name: "x = 1", run: "x = 1\nx", output: "[1, 2, 3]" },
    { name: "reads", input: "3\n", files: new Map([["data.txt", "a b"]]), error: "division by zero" },
    { name: "case 6", output: "null\ntrue\n" },
    { name: "1 2", args: ["1", "2"], output: "", error: "" },
  ]);
});

test("a mistake in the cases is an error at its line", () => {
  const mistakes = {
    "": "1:1: error: this must be a list of cases",
    "name: a": "1:1: error: this must be a list of cases",
    "- output: 1\n- text": "2:3: error: a case must have keys",
    "- output: 1\n-\n": "2:2: error: a case must have keys",
    "- name: a\n  ouput: 1": "2:3: error: a case has no key `ouput`",
    "- name: a\n  args: [1]": "1:3: error: this case checks nothing",
    "- name: a\n  output: [1, 2]": "2:11: error: `output` must be text",
    "- output: 1\n  output: 2": "2:3: error: map keys must be unique",
    "- output: 1\n  run: if x: 1": "2:8: error: nested mappings",
    "- output: *a": "1:11: error: nothing above is named `&a`",
    "- output: 1\n  files: { ../a: b }": "2:12: error: a case's files must lie in",
    "- output: 1\n  files: a": "2:10: error: `files` must give",
    "- output: !important": "1:11: error: unresolved tag",
  };
  for (const [yaml, start] of Object.entries(mistakes))
    assert.throws(
      () => readCases("c", yaml),
      ({ message }) => (assert.match(message, `c:${start}`), true),
      yaml,
    );
});

test("a hint on YAML is about the mistake that was made", () => {
  const hints = {
    "- output: 1\n  run: if x: 1": "needs quotes",
    "- name: a\n\toutput: 1": "not tabs",
    "- name: a\n output: 1": "line up",
    "- name: a\n    output: 1": "line up",
    "- output: 1\n  output: 2": "starts with `- `",
    "- output: 1\n---\n- output: 2": "one list",
  };
  for (const [yaml, hint] of Object.entries(hints))
    assert.throws(
      () => readCases("c", yaml),
      ({ diagnostics }) => diagnostics[0].hint.includes(hint),
      yaml,
    );
});

test("entries run after a program in every language, and only their output counts", () => {
  const programs = {
    "a.dude": ["Sub twice; arg n; twice = 2 * n; end;", "x = twice(\n2)\ntwice(x)", "8"],
    "a.dl": [
      "(let twice = (function n (add (var n) (var n))) in (val 1))",
      "(call (var twice)\n(val 4))",
      "(val 8)",
    ],
    "a.tf": ["twice <- mul(2, #0)\ntwice(1)\nexit", "twice(4)\ntwice(5)", "8\n10"],
    "a.sout": ["(def twice {n} (* 2 n)) (sout 1)", "(twice\n4)", "8.000000"],
    "a.pure": ["twice = macro(e) {e; e}\nn = 6\nn", "if False: 0\n: twice(n += 1)", "8"],
  };
  for (const [filename, [source, run, output]] of Object.entries(programs)) {
    const mark = { verdict: "pass", expected: output, actual: output };
    assert.equal(marksOf(filename, source, JSON.stringify([{ run, output }])), [mark]);
  }
});

test("no case sees what another did", () => {
  const source =
    'n = 0\nf() = 1\nnext() = {var p = open("a", "a"); write(p, "x"); [n += 1, f(), read(open("a"))]}';
  const cases = [
    { run: "next()\nf() = 2\nnext()", output: "[1, 1, 'x']\n[2, 2, 'xx']" },
    { run: "next(", output: "" },
    { run: "next()", files: { a: "y" }, output: "[1, 1, 'yx']" },
    { run: "next()", output: "[1, 1, 'x']" },
  ];
  assert.equal(verdictsOf("a.pure", source, JSON.stringify(cases)), ["pass", "invalid", "pass", "pass"]);
});

test("each outcome has its verdict", () => {
  const outcomes = [
    ['print("a  \\r\\nb\\n\\n")', { output: "a\nb" }, "pass"],
    ['print(" a")', { output: "a" }, "wrong"],
    ["int(input()) * 2", { input: "21", output: "42" }, "pass"],
    ["1; exit(0); 2", { output: "1" }, "pass"],
    ["1; exit(3)", { output: "1" }, "error"],
    ["1; 1 // 0", { output: "1" }, "error"],
    ["1; 1 // 0", { output: "1", error: "division by zero" }, "pass"],
    ["2; 1 // 0", { output: "1", error: "division by zero" }, "wrong"],
    ["1", { error: "division by zero" }, "wrong"],
    ["[][0] # division by zero", { error: "division by zero" }, "wrong"],
    ["f() = 1; 1 // 0", { run: "f()", error: "division by zero" }, "error"],
    ["f() = 1; exit()", { run: "f()", output: "" }, "error"],
    ['open("../cases.yaml")', { output: "" }, "error"],
    ['open("/a", "w")', { output: "" }, "error"],
    ["(", { error: "" }, "invalid"],
    ["\0", { output: "" }, "invalid"],
    ['while True: try print("x" * 999) catch e: 0', { output: "" }, "limit"],
    ['p = open("a", "w"); while True: try write(p, "x" * 999) catch e: 0', { output: "" }, "limit"],
    ["while True: 1", { error: "division" }, "limit"],
    ['"ab" * 10 ** 10', { output: "" }, "limit"],
    ["2 ** (10 ** 10)", { output: "" }, "limit"],
    ["[0] * 10 ** 10", { output: "" }, "limit"],
    ["float(10 ** 400)", { output: "" }, "error"],
    ['raise "(MemoryError)"', { output: "" }, "error"],
  ];
  for (const [source, testCase, verdict] of outcomes)
    assert.equal(
      verdictsOf("a.pure", source, JSON.stringify([testCase]), { maxSteps: 100_000 }),
      [verdict],
      source,
    );
});

test("a malformed line makes a program invalid, even where `run` would go on", () => {
  assert.equal(verdictsOf("a.tf", "1\n)(", "- output: 1"), ["invalid"]);
});

test.run();
