// impure's and Sout's notes, each on several of its kind, and what the quick fixes make of a program.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { languageOfFile } from "../src/compiler/languages/choose.ts";
import { checkedAnalysis } from "./fuzz/analysis.js";
import { ROOT } from "./support/command.js";
import { outcomeOf } from "./support/outcome.js";

function problemsOf(filename, text) {
  const { errors, warnings, notes } = checkedAnalysis(text, languageOfFile(filename));
  return [...errors, ...warnings, ...notes];
}

const codesOf = (filename, text) => problemsOf(filename, text).map(({ code, message }) => code ?? message);

function mended(text, { edits }) {
  const lastFirst = edits.toSorted((first, second) => second.span.start - first.span.start);
  return lastFirst.reduce(
    (text, { span, text: put }) => text.slice(0, span.start) + put + text.slice(span.end),
    text,
  );
}

/** For each code: programs that get just that, and what they print once mended, where there is a fix. */
const KINDS = {
  "a.pure": {
    "never-false": [
      ['v = []\nif len(v): "some": "none"', "none"],
      ["n = 6\nn & 1 && True", "False"],
      ["total(v) = if v: v[0] + total(v[1:]): 0\ntotal([1, 2])"],
      ["x = 3\nif x == 1 || 2: 0"],
      ["{var found; if 1 > 2: found = True; if found: 1}"],
      ["N = class {init(self) = self.next = None}\na = N(); a.next = N()\nif a.next: 1"],
      ["DEBUG = const 0\nif DEBUG: 1"],
    ],
    "assignment-as-test": [
      ["x = 5\nif (x = 3): 1: 2", "2"],
      ["i = 1\nwhile i = 0: i++\ni", "1"],
    ],
    "chained-comparison": [
      ["x = 50\n1 < x <= 10", "False"],
      ["a = 2\na == a == a && True", "True"],
    ],
    "never-equal": [
      ['type("") == "string"', "True"],
      ["A = class {}\ntype(A()) != A", "False"],
      ["n = input()\nn == 5"],
    ],
    "xor-as-power": [
      ["r = 3\nr ^ 2", "9"],
      ["n = 3\n10 ^ n", "1000"],
    ],
    "negated-power": [["x = 3\n0 + -x ** 2", "-9"]],
    "split-fraction": [
      ["9**1/2", "3.0"],
      ["6 / 2/3", "9"],
    ],
    "lost-step": [
      ["counter() = {var n = 0; lambda() n++}\nc = counter(); x = c(); c()", "2"],
      ["A = class {n = 0; up(self) = self.n++}\na = A(); x = a.up(); a.n", "1"],
      ["errors = 0\n{try 1 / 0 catch e: errors++; errors}", "1"],
      ["n = 0\nfor_each(lambda(x) n--, [1, 2])\nn", "-2"],
    ],
    "lost-value": [
      ["{var x = 1; x == 2; x}", "2"],
      ["has(v, y) = {for_int(x, v, if x == y: True); False}"],
      ["f() = 1\n{f; 2}"],
      ["f(v) = {v + [1]; v}"],
      ["f(n) = {if n < 0: {printn(n); 0}; n}"],
    ],
    "endless-loop": [
      ["i = 0\nwhile i < 3: printn(i); i += 1"],
      ["v = [1]; i = 0\nwhile i < len(v): printn(v[i++])"],
    ],
    "endless-recursion": [["f(n, a) = f(n - 1, a + n)"], ["f(n, a) = if n == 0: a: f(n, a + 1)"]],
    "misleading-indentation": [
      ["i = 0\nwhile i < 2:\n    print(i)\n    i += 1\nprintn()", "01"],
      ["f(n) = {\n    if n > 0:\n        print(1);\n        print(2);\n    printn(3)\n}\nf(0)", "3"],
      ["f(a, b) =\n    if a:\n        if b: 1\n    : 2\nf(False, False)", "2"],
      ["x = 5\n    - 1"],
    ],
    "shared-rows": [["g = [[0] * 2] * 2\ng[0][1] += 1"], ["rows = 3 * [[]]\npush(rows[0], 1)"]],
    "format-mismatch": [
      ['printf("%s %.1f\\n", "a", 2.25)', "a 2.2"],
      ['printf("{} {}", 1)'],
      ['n = 1\nprintf("{n}")'],
      ['printn("n = {}", 1)'],
    ],
    "unread-variable": [
      ["total = 0\nadd_up(x) = totl = total + x\nx = add_up(2); total", "2"],
      ["f(count) = {cuont = count + 1; count}\nf(1)", "2"],
      [
        "A = class {init(self) = self.count = 0; up(self) = self.cont = self.count + 1}\na = A(); x = a.up(); a.count",
        "1",
      ],
      ["A = class {__init__(self) = self.x = 1}\nA().x", "1"],
      ["total = 0\nf(x) = {var total = total + x}"],
      ["f(n) = {var reslt = 0; result = n; result}\nf(1)", "1"],
    ],
    "overwritten-function": [
      ["{var len = 3; len([1])}"],
      ["mean(v) = sum(v) / 2\nsum = 0\nmean([1])"],
      ["f() = 1\nf = 2\nf()"],
    ],
    "overwritten-global": [
      ["fib = memois(lambda(n) if n < 2: n: {a = fib(n - 1); fib(n - 2) + a})\nfib(10)", "55"],
      [
        "leaves(n) = if n == 0: 1: {var k = 0; for(i = 0, i < 2, {k += leaves(n - 1); i++}); k}\nleaves(3)",
        "8",
      ],
      ["f(n) = if n == 0: 0: {m = n; g(n) + m}\ng(n) = f(n - 1)\nf(3)", "6"],
      ['row() = for(i = 0, i < 3, {print("*"); i++})\nfor(i = 0, i < 2, {row(); i++})\nprintn()', "******"],
    ],
  },
  "a.sout": {
    "unread-variable": [
      ["(var total 0)\n(def add {x} (put totl (+ total x)))\n(add 5)\n(sout total)", "5.000000"],
      ["(var total 0)\n(def add {x} (var total (+ total x)))\n(add 5)\n(sout total)", "5.000000"],
    ],
    "call-outside-brackets": [
      ["(sout (+ 1 length([7])))", "2.000000"],
      ["(def f {} (sout 1))\nf", "1.000000"],
    ],
    "comparison-as-assignment": [["(var n 0)\n(def up {} (= n (+ n 1)))\n(up)\n(sout n)", "1.000000"]],
    "endless-recursion": [
      ["(def f {n} (* n (f (- n 1))))"],
      ["(def f {l n} (if (empty l) n (f l (+ n 1))))"],
    ],
  },
};

for (const [filename, kinds] of Object.entries(KINDS)) {
  for (const [code, programs] of Object.entries(kinds)) {
    test(`${filename}: ${code}`, () => {
      for (const [text, prints] of programs) {
        assert.equal(codesOf(filename, text), [code], text);
        if (prints === undefined) continue;
        const better = mended(text, problemsOf(filename, text)[0].fix);
        assert.equal(
          [codesOf(filename, better), outcomeOf(better, { filename }).stdout],
          [[], `${prints}\n`],
          better,
        );
      }
    });
  }
}

test("ordinary programs that come close to a note get none", () => {
  const folder = join(ROOT, "test/ordinary");
  for (const filename of readdirSync(folder))
    assert.equal(codesOf(filename, readFileSync(join(folder, filename), "utf8")), [], filename);
});

test("the fix of a syntax error leaves none", () => {
  for (const [filename, text] of [
    ["a.pure", "{1 > 2 && printn(1)\n 2}"],
    ["a.pure", "printn((1 + 2) * 3\nprintn(4)"],
    ["a.pure", "if 1 < 2 and True: 3"],
    ["a.pure", "if True 3"],
    ["a.pure", "f(x): x"],
    ["a.pure", "x = 1; x =+ 1"],
    ["a.pure", "m = [[1, 2]\n     [3, 4]]"],
    ["a.sout", "(def pi 3.14)"],
    ["a.sout", "(var x = 5)"],
    ["a.sout", "(sout length([1]))"],
  ])
    assert.equal(codesOf(filename, mended(text, problemsOf(filename, text)[0].fix)), [], text);
});

test.run();
