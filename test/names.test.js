// What impure's and Sout's names refer to, where that is least plain: through macros, imports and conditional declarations.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { analyse } from "../src/compiler/analyse.ts";
import { BUILTINS, CONSTANTS } from "../src/compiler/languages/impure/library.ts";
import { impure } from "../src/compiler/languages/impure/language.ts";
import { sout } from "../src/compiler/languages/sout/language.ts";
import { Session } from "../src/compiler/session.ts";
import { Source } from "../src/compiler/source/source.ts";
import { folderWith, transpile } from "./support/command.js";

function placeOf({ source, start }) {
  const { line, column } = source.position(start);
  return `${source.name === "main" ? "" : `${source.name}:`}${line}:${column}`;
}

/** Each symbol of that name: its kind, its declaration, and then its references. */
function mentionsOf(name, language, text, files = {}) {
  const { symbols, references } = analyse(new Source("main", text), language, {
    readFile: (path) => files[path],
  }).names();
  return symbols
    .filter((symbol) => symbol.name === name)
    .map((symbol) => {
      const places = references.filter(({ target }) => target === symbol).map(({ span }) => placeOf(span));
      return [symbol.kind, placeOf(symbol.span), ...[...new Set(places)].sort()].join(" ");
    })
    .sort();
}

for (const [title, name, text, expected, files] of [
  [
    "a free name in a macro is the variable at each use",
    "t",
    "m = macro() t\nt = 1\nm()\n{var t = 2; m()}",
    ["variable 2:1 1:13", "variable 4:6 1:13"],
  ],
  [
    "a macro's parameter",
    "a",
    "m = macro(a) a + a\na = 1\nm(a)",
    ["parameter 1:11 1:14 1:18", "variable 2:1 3:3"],
  ],
  [
    "a macro, and a local that hides it",
    "N",
    "N = const 5\n{var N = N + 1; N}",
    ["constant 1:1 2:10", "variable 2:6 2:17"],
  ],
  ["a variable that a macro declares", "x", "let = macro(v) var v = 0\n{let(x); x}", ["variable 2:6 2:10"]],
  ["an operand that is never used", "x", "first = macro(a, b) a\nx = 1\nfirst(0, x)", ["variable 2:1 3:10"]],
  [
    "a macro that is never used",
    "x",
    "x = 1\nm = macro() [x, lambda(x) x]",
    ["parameter 2:24 2:27", "variable 1:1 2:14"],
  ],
  [
    "a function of another file",
    "f",
    '{var f; import("lib")}\nf(1)',
    ["function lib:1:1 2:1 lib:2:1", "variable 1:6"],
    { lib: "f(x) = x\nf(2)" },
  ],
  [
    "an attribute",
    "n",
    "A = class {n = 1; m = n; f(self) = self.n}\nA().n += 1",
    ["attribute 1:12 1:23 1:41 2:5"],
  ],
  ["a library name, until it is assigned", "max", "max = max(1, 2)\nmax", ["variable 1:1 2:1"]],
  [
    "a parameter in a function that is half typed",
    "n",
    "f(n) = {\n    g(n, \n}\nh(n) = n",
    ["parameter 1:3 2:7", "parameter 4:3 4:8"],
  ],
]) {
  test(`impure: ${title}`, () => assert.equal(mentionsOf(name, impure, text, files), expected));
}

for (const [title, name, text, expected] of [
  ["a variable of both branches", "x", "(if true (var x 1) (var x 2))\n(sout x)", ["variable 1:15 1:25 2:7"]],
  ["a second var", "x", "(var x 1)\n(var x (+ x 1))\n(sout x)", ["variable 1:6 2:11", "variable 2:6 3:7"]],
  ["a function that is declared later", "g", "(def f {} (g))\n(def g {} 1)", ["function 2:6 1:12"]],
  [
    "a function after one that is not closed",
    "g",
    "(def f {n}\n  (g n\n(def g {n} n)\n(g 1)",
    ["function 3:6 2:4 4:2"],
  ],
]) {
  test(`Sout: ${title}`, () => assert.equal(mentionsOf(name, sout, text), expected));
}

test("a file that is imported in a block defines globals and macros, and prints no values", () => {
  const files = {
    "a.pure": '{var n = 1; {import("b.pure")}; n}\ntwice(n)',
    "b.pure": "var n = 5\nn\ntwice = macro(x) 2 * x",
  };
  assert.equal(transpile(["run", "a.pure"], folderWith(files)), { status: 0, stdout: "1\n10\n", stderr: "" });
});

test("an entry that is only analysed leaves a session as it was", () => {
  for (const [language, definition, use] of [
    [impure, "x = 1; N = const 2", "x + N"],
    [sout, "(var x 1) (def N {} 2)", "(+ x (N))"],
  ]) {
    const session = new Session(language, {});
    const entry = (text) => session.analyse(new Source("entry", text));
    session.accept(entry("0"));
    const defining = entry(definition);
    assert.is(entry(use).warnings.length, 2);
    session.accept(defining);
    assert.equal(entry(use).warnings, []);
  }
});

test("impure's library is described as it is built", () => {
  const described = [...impure.library.values()].filter(({ group }) => group !== "Macros");
  assert.equal(described.map(({ name }) => name).sort(), [...BUILTINS.keys(), ...CONSTANTS.keys()].sort());
  for (const { name, parameters } of described.filter(({ parameters }) => parameters)) {
    const { required, optional, collects } = BUILTINS.get(name);
    const count = (pattern) => parameters.filter((parameter) => pattern.test(parameter)).length;
    assert.equal([count(/\w$/), count(/\?$/), count(/\.\.$/)], [required, optional, Number(collects)], name);
  }
});

test.run();
