import { test } from "uvu";
import * as assert from "uvu/assert";
import { folderWith, transpile } from "./support/command.js";

/** Gives stdout's lines, and the place of each error. */
function session(language, input, files = {}) {
  const { stdout, stderr } = transpile(["repl", ...language.split(" ")], folderWith(files), { input });
  return [stdout.trimEnd().split("\n"), stderr.match(/^\S+(?=: error)/gm) ?? []];
}

test("dude", () => {
  const input =
    "Sub twice; arg n;\n twice = half(n) * 4;\nend;\ntwice(6)\nSub half; arg n; half = n / 2; end;\nx = twice(6);\nx + y\n1 >\nx\nhelp";
  assert.equal(session("dude", input), [
    ["12", "12"],
    ["<repl>:2:10", "<repl>:8:3", "<repl>:10:1"],
  ]);
});

test("DL", () => {
  const input =
    "(let x = (val 1))\n(let x = (add (var x)\n (val 1)))\n(let x = (var nowhere))\n(if (var x) (val 1) then (var x) else (val 0))";
  assert.equal(session("dl --dialect course", input), [["(val 2)"], ["<repl>:4:15"]]);
});

test("ThisFunc", () => {
  const input = "f <- add(g(),\n #0)\ng <- 1\nf(1)\ng <- 10\nb@d\nf(1)\nadd <- mul(#0, #1)\nf(2)\nexit\nf(3)";
  assert.equal(session("thisfunc", input), [["2", "11", "20"], ["<repl>:6:2"]]);
});

test("Sout", () => {
  const input =
    '(var n 1)\n(var double (* n 2))\n(def get {} (later))\n(def later {}\n n)\n(put n 5)\n(var n (head []) )\n[(get) double]\n(+ 1 "a")\n"end"';
  assert.equal(session("sout", input), [["[5.000000 2.000000]", '"end"'], ["<repl>:9:6"]]);
});

test("impure keeps macros, imports, classes and continuations, and shares its input with the program", () => {
  const input = `import("lib.pure")
twice = macro(e) {e;
 e}
n = 0
twice(n += 1)
if n > 5: "big"
: "small"
10 + call_cc(lambda(c) {k = c; 0})
k(5)
Box(input()).item
typed
broken()
sum_to(n) = if n == 0: 0: n + sum_to(n - 1)
sum_to(1000000)`;
  const files = { "lib.pure": "Box = class { init(self, item) = self.item = item }\nbroken() = 1 / 0" };
  assert.equal(session("impure", input, files), [
    ["2", "small", "10", "15", "typed", "500000500000"],
    ["lib.pure:2:16"],
  ]);
});

test("an entry that is never finished is reported", () => {
  assert.equal(session("sout", "1\n(+ 1\n"), [["1.000000"], ["<repl>:2:1"]]);
});

test.run();
