import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dude } from "../src/compiler/languages/dude/language.ts";
import { completeLine } from "../src/tools/repl/completer.ts";
import { Dialogue } from "../src/tools/repl/dialogue.ts";
import { History } from "../src/tools/repl/history.ts";
import { folderWith, transpile } from "./support/command.js";

/** Gives stdout's lines, and the place of each error. */
function session(language, input, files = {}) {
  const { stdout, stderr } = transpile(["repl", ...language.split(" ")], folderWith(files), { input });
  return [stdout.trimEnd().split("\n"), stderr.match(/^\S+(?=: error)/gm) ?? []];
}

test("dude", () => {
  const input =
    "Sub twice; arg n;\n twice = half(n) * 4;\nend;\ntwice(6)\nSub half; arg n; half = n / 2; end;\nx = twice(6);\nx + y\n1 >\nx\nnothing";
  assert.equal(session("dude", input), [
    ["12", "12"],
    ["<repl>:2:10", "<repl>:8:3", "<repl>:10:1"],
  ]);
});

test("a library function that an entry could replace adds no line to a chain", () => {
  const input = "g(x) = 1 + len(x)\ng(1)\nh(v) = 1 + map(g, v)\nh([1])\nlen(x) = 7\ng(1)";
  const { stdout, stderr } = transpile(["repl", "impure"], folderWith({}), { input });
  assert.equal(stderr.match(/(?<=^ {2}at )\w+|repeated/gm), ["g", "top", "g", "h", "top"]);
  assert.is(stdout, "8\n");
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

const GCD = "// Euclid's way.\nSub gcd; arg a, b; if b = 0 then gcd = a; else gcd = gcd(b, a % b); end; end;";

const converse = (words, input, files = { "gcd.dude": GCD }) =>
  transpile(["repl", ...words.split(" ")], folderWith(files), { input });

test("files are loaded at the start and by :load, and :quit leaves", () => {
  const files = { "gcd.dude": GCD, "my lab.dude": "Alg half; arg n; half = n / (n - n); end;" };
  const input = ":load my lab.dude\ngcd(4, 6)\nhalf(1)\n:load none.dude\n7\n:quit\n8";
  const { stdout, stderr, status } = converse("dude gcd.dude", input, files);
  assert.equal([stdout, status], ["2\n7\n", 1]);
  assert.match(stderr, /^my lab.dude:1:29: error: division by zero[^]*^error: cannot read none.dude/m);
  assert.is(converse("dude none.dude", "1").status, 2);
});

test(":trace reaches functions that were defined before it", () => {
  const input =
    "f(n) = n\ng(n) = 1 + f(n)\ng(1)\n:trace\ng(2)\n:trace f\ng(3)\n:trace off\n:trace f(4)\ng(5)";
  assert.equal(converse("impure", input), {
    status: 0,
    stdout: "2\n3\n4\n4\n6\n",
    stderr: "g(2)\n| f(2) = 2\n= 3\nf(3) = 3\nf(4) = 4\n",
  });
});

test(":help knows the commands, the language and the user's names", () => {
  assert.match(converse("dude gcd.dude", ":help").stdout, /^:load FILE[^]*^Yours: gcd$/m);
  assert.is(converse("dude gcd.dude", ":help gcd").stdout, "gcd(a, b)\n  Euclid's way.\n");
  assert.match(converse("sout", ":help cons\n:help def").stdout, /^\(cons .*\)\n {2}\w[^]*^\(def /m);
});

test("a newcomer's words are answered with the commands", () => {
  const { stdout, stderr } = converse("dude", "help\nexit;\n:halp\n:help gdc");
  assert.is(stdout, "");
  assert.match(
    stderr,
    /:help for help.*\n.*:quit to leave\n.*Did you mean `:help`.*\n.*nothing is named `gdc`/,
  );
});

test("one bad pasted function gives one error", () => {
  const pastes = {
    dude: "Sub f; arg n;\n if n > 0 then\n  f = 1;\n else\n  f = 2;\n end;\nend;\n7",
    dl: "(let f = (function n\n (ad (var n)\n  (val 1))))\n(val 7)",
    thisfunc: "f <- if(#0\n 1,\n 2)\n7",
    sout: "(def f (n)\n (if n 1\n  2))\n7",
    impure: "f(n) = {\n var a = 1 +* 2;\n a + n\n}\n7",
  };
  for (const [language, input] of Object.entries(pastes)) {
    const [[line, ...more], errors] = session(language, input);
    assert.equal([line.includes("7"), more, errors.length], [true, [], 1], language);
  }
});

test("Tab offers commands, and the names in scope", () => {
  const dialogue = new Dialogue(dude, {});
  for (const line of ["Sub total; arg; total = 1; end;", "Sub f; arg top;"]) dialogue.add(line, "");
  assert.equal(completeLine("f = to", dialogue), [["top", "total"], "to"]);
  assert.equal(completeLine(":t", dialogue), [[":trace"], ":t"]);
});

test("a stored history is read, whole entries and all, and sessions add to it side by side", () => {
  const stored = '"1 + 1"\n"Sub f;\\narg n;"\n"cut sho\n"привет"\n';
  const file = join(folderWith({ history: stored }), "history");
  const [first, second] = [new History(file), new History(file)];
  assert.equal(first.entries, ["привет", "Sub f;\narg n;", "1 + 1"]);
  first.add("a\nb");
  second.add("c");
  assert.is(readFileSync(file, "utf8"), `${stored}"a\\nb"\n"c"\n`);
  new History(join(file, "cannot be made")).add("d");
});

test.run();
