// The language service. In a text, `|` is the cursor.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { languageNamed, languageOfFile } from "../src/compiler/languages/choose.ts";
import { Source, textOf } from "../src/compiler/source/source.ts";
import { complete } from "../src/service/completion.ts";
import { hover } from "../src/service/describe.ts";
import { Document } from "../src/service/document.ts";
import { indentationFor } from "../src/service/indentation.ts";
import { definitionsAt } from "../src/service/navigation.ts";
import { outlineOf } from "../src/service/outline.ts";
import { problemsIn } from "../src/service/problems.ts";
import { nameToRename, rename, RenameRefused } from "../src/service/rename.ts";
import { signatureAt } from "../src/service/signature.ts";
import { readCases } from "./support/cases.js";

function at(language, text, files = {}) {
  const source = new Source("main", text.replace("|", ""));
  return [
    new Document(source, languageNamed(language), { readFile: (path) => files[path] }),
    text.indexOf("|"),
  ];
}

function applied({ name, text }, edits) {
  const own = edits
    .filter(({ span }) => span.source.name === name)
    .sort((a, b) => b.span.start - a.span.start);
  return own.reduce(
    (result, { span, text }) => result.slice(0, span.start) + text + result.slice(span.end),
    text,
  );
}

/** Each row is a language, a text and what is expected of it. */
function table(title, rows, check) {
  test(title, () => {
    for (const [language, text, ...expected] of rows) check(at(language, text), expected, text);
  });
}

table(
  "completion offers what is in scope, in a file that is half typed",
  [
    [
      "dude",
      "Sub g; arg hidden; g = 1; end;\nAlg f; arg count; total = 1; f = c|",
      "count total g f if",
      "hidden",
    ],
    ["dl", "(add (let gone = (val 1) in (val 2)) (let x = (val 1) in (function y (var |", "x y", "gone add"],
    ["dl", "(let x = (val 1) in (a|", "add at", ""],
    ["thisfunc", "square <- mul(#0, #0)\nadd(s|", "square sqrt exit", ""],
    [
      "sout",
      "(def g {hidden} hidden)\n(def f {count} (var total 1) (+ c|",
      "count total f g head if",
      "hidden",
    ],
    [
      "impure",
      "g(hidden) = 1\nf(count) = { var total = 1; 2 * c|",
      "count total f g len for_int while",
      "hidden",
    ],
    [
      "impure",
      "P = class { init(self) = self.width = 1; area(self) = 2 }\nP().|",
      "width area",
      "P len while",
    ],
    ["impure", "try 1 catch error: error.|", "message kind", "error"],
    ["sout", "(def f {} (def early {} (l|)) (def late {} 1))", "late", ""],
    ["impure", "size = 1 # the s|", "", "size"],
    ["sout", '(var size 1) (sout "s|")', "", "size"],
  ],
  ([document, offset], [wanted, unwanted], text) => {
    const names = complete(document, offset).items.map(({ name }) => name);
    assert.equal(wanted.match(/\S+/g)?.filter((name) => !names.includes(name)) ?? [], [], text);
    assert.equal(
      names.filter((name) => unwanted.split(" ").includes(name)),
      [],
      text,
    );
  },
);

table(
  "hover gives a signature, and the comment above or the library's help",
  [
    [
      "dude",
      "// far\n\n// Twice\n// as much.\nSub g; arg k; g = k + k; end;\nAlg f; arg; f = |g(",
      "g(k)",
      /^Twice\nas much\.$/,
    ],
    ["dude", "Alg f; arg; i|f 1 then end; end;", "if test then ... else ... end;", /Any value but 0/],
    [
      "dl",
      "; Adds.\n(let p = (function a (function b (var a))) in (var p|))",
      "(call (call (var p) a) b)",
      /^Adds\.$/,
    ],
    ["thisfunc", "1 // not this\nsq <- mul(#0, #0)\ns|q(2)", "sq(#0)", /^$/],
    ["thisfunc", "he|ad([1])", "head(l)", /first item/],
    ["sout", "$ Squares. $\n(def sq {x} (* x x))\n(s|q 2)", "(sq x)", /^Squares\.$/],
    [
      "impure",
      "/* The sum\n   of two. */\nplus(a, b) = a + b\npl|us(1, 2)",
      "plus(a, b)",
      /^The sum\nof two\.$/,
    ],
    ["impure", "# Adds.\nplus(a, b) = |a + b", "parameter a", /^$/],
    ["dude", "#!/usr/bin/env transpile\n// Main.\nAlg |f; arg; f = 1; end;", "f()", /^Main\.$/],
    ["impure", "# Sums.\nsum_of(v) = {var total = 0; |total}", "variable total", /^$/],
  ],
  ([document, offset], [signature, help], text) => {
    assert.is(hover(document, offset)?.signature, signature, text);
    assert.match(hover(document, offset).help, help, text);
  },
);

table(
  "signature help marks the parameter that is being typed",
  [
    ["dude", "Sub g; arg a, b; g = a; end;\nAlg f; arg; f = g(1, |", "g(a, «b»)"],
    ["dude", "Sub g; arg a, b; g = a; end;\nAlg f; arg; f = g(1, 2)|; end;", undefined],
    ["dude", "Alg f; arg; if g(1, |\nend;\nSub g; arg a, b; g = a; end;", "g(a, «b»)"],
    ["dl", "(let p = (function a (function b (var a))) in (call (var p) |", "(call (call (var p) «a») b)"],
    ["thisfunc", "add(sqrt(4), pow(|), 1)", "pow(«a», b)"],
    ["impure", "A = class { m(self, a) = 1 }\nB = class { m(self, x, y) = 2 }\nf(o) = o.m(1, |", "m(x, «y»)"],
    ["impure", "A = class { m(s, a) = 1 }\nB = class { m(s, x, y) = 2 }\nf(o) = o.m(|", "m(«a»)"],
    ["impure", "A = class { m(self, a) = 1 }\nA.m(A(), |", "m(self, «a»)"],
    ["thisfunc", "add(sqrt(4), |", "add(a, «b»)"],
    ["sout", "(def f {a b} a)\n(f (f 1 2) |", "(f a «b»)"],
    ["impure", "f(a, rest..) = a\nf(1, 2, |)", "f(a, «rest..»)"],
    ["impure", "f(a, b) = a\nx = {f([1, 2|], 3)}", "f(«a», b)"],
    ["impure", "f(a, b) = a\nf(1 |)", "f(«a», b)"],
    ["impure", "f(a) = a\nf(1 |", "f(«a»)"],
    ["dude", "Sub g; arg x, y; g = x; end;\nAlg f; arg n; f = g(n |", "g(«x», y)"],
  ],
  ([document, offset], [expected], text) => {
    const found = signatureAt(document, offset);
    const [start, end] = found?.parameters[found.active] ?? [];
    const marked =
      found &&
      `${found.signature.slice(0, start)}«${found.signature.slice(start, end)}»${found.signature.slice(end)}`;
    assert.is(marked, expected, text);
  },
);

table(
  "a definition is found through the real scopes",
  [
    ["dude", "Sub g; arg n; g = n; end;\nAlg f; arg n; f = |n + ", 2, 12],
    ["dl", "(let x = (val 1) in\n(let x = (add (var |x) (val 1)) in (var x)))", 1, 6],
    ["thisfunc", "f <- |g(1)\ng <- #0", 2, 1],
    ["sout", "(var x 1)\n(def f {x} |x)", 2, 9],
    ["impure", "x = 1\nf() = { var x = 2; lambda() |x }", 2, 13],
    ["impure", "twice = macro(e) e + e\nf(x) = twice(|x)", 2, 3],
  ],
  ([document, offset], [line, column], text) => {
    assert.equal(
      definitionsAt(document, offset).map(({ start }) => document.source.position(start)),
      [{ line, column }],
      text,
    );
  },
);

const SHAPES = `A = class {
  # Of A.
  m(self, a) = 1
}
B = class {
  # Of B.
  m(self, x, y) = 2
}
`;

table(
  "a name with several declarations leads to the one that is meant, or to all that may be",
  [
    ["impure", SHAPES.replace("m(self, x", "|m(self, x"), [7], "m(x, y)", "Of B."],
    ["impure", `${SHAPES}B().|m(1, 2)`, [7], "m(x, y)", "Of B."],
    ["impure", `${SHAPES}A.|m(A(), 1)`, [3], "m(self, a)", "Of A."],
    ["impure", `${SHAPES}f(o) = o.|m(1)`, [3, 7], "m(a)\nm(x, y)", "Of A.\n\nOf B."],
    ["impure", "f(a) = 1\n|f(1)\nf(a, b) = 2", [1], "f(a)", ""],
    ["impure", "f(a) = 1\nf(a, b) = 2\n|f(1, 2)", [2], "f(a, b)", ""],
    ["impure", "f(a) = 1\nif False: f(a, b) = 2\n|f(1)", [1, 2], "f(a)\nf(a, b)", ""],
    ["impure", "A = class {\nm(s) = 1;\nm(s, x) = 2 }\nA().|m(1)", [3], "m(x)", ""],
    ["impure", "x = 1\nx = 2\n|x", [1], "variable x", ""],
    ["thisfunc", "f <- #0\nf <- add(#0, #1)\n|f(1, 2)", [2], "f(#0, #1)", ""],
    ["thisfunc", "g <- |f(1)\nf <- #0\ng\nf <- add(#0, #1)", [2, 4], "f(#0)\nf(#0, #1)", ""],
  ],
  ([document, offset], expected, text) => {
    const lines = definitionsAt(document, offset).map(({ start }) => document.source.position(start).line);
    const { signature, help } = hover(document, offset);
    assert.equal([lines, signature, help], expected, text);
  },
);

table(
  "a rename changes just the mentions of one thing",
  [
    ["impure", `${SHAPES}B().|m(1, 2)`, `${SHAPES}B().m(1, 2)`.replaceAll("m(", "z(")],
    [
      "thisfunc",
      "|sq <- #0\ng <- if(eq(#0 0),\n  sq(1),\n  sq(2))",
      "z <- #0\ng <- if(eq(#0 0),\n  z(1),\n  z(2))",
    ],
    [
      "dude",
      "Alg f; arg n; f = |f(n) + g(n); end; Sub g; arg f; g = f; end;",
      "Alg z; arg n; z = z(n) + g(n); end; Sub g; arg f; g = f; end;",
    ],
    ["dude", "Alg f; arg |n; f = n + ; // n\n x = n", "Alg f; arg z; f = z + ; // n\n x = z"],
    [
      "dl",
      "(let |add = (val 1) in (add (var add) (function add (var add))))",
      "(let z = (val 1) in (add (var z) (function add (var add))))",
    ],
    ["dude", "Alg f; arg |n; x n; f = n n + n; end;", "Alg f; arg z; x z; f = z z + z; end;"],
    ["thisfunc", "|f <- #0\nf(1 2) f", "z <- #0\nz(1 2) z"],
    ["thisfunc", "f <- 1\nf <- add(|f, 1)\nmap(f, [])", "z <- 1\nz <- add(z, 1)\nmap(z, [])"],
    [
      "sout",
      '(var |x 1) (def f {x} x) (put x (f x)) (sout "x")',
      '(var z 1) (def f {x} x) (put z (f z)) (sout "x")',
    ],
    [
      "impure",
      "inc = macro() n += 1\nf(|n) = inc()\ng(n) = inc()\nh(n) = n",
      "inc = macro() z += 1\nf(z) = inc()\ng(z) = inc()\nh(n) = n",
    ],
    ["impure", "f() = abs(-1); |abs(x) = 7; f()", "f() = z(-1); z(x) = 7; f()"],
    [
      "impure",
      'P = class {|x = 1}; attrgetter("x")(P); printf("x {0.x:>2}.x", P)',
      'P = class {z = 1}; attrgetter("z")(P); printf("x {0.z:>2}.x", P)',
    ],
    ["impure", "for_int(|i, [1], print(i))\ni = 2", "for_int(z, [1], print(z))\ni = 2"],
  ],
  ([document, offset], [expected]) =>
    assert.is(applied(document.source, rename(document, offset, "z")), expected),
);

table(
  "a rename that would change what a name means is refused",
  [
    ["dude", "Alg f; arg |a, b; f = a + b; end;", "b", "is taken"],
    ["dude", "Alg f; arg a; |x = 1; f = a + x; end;", "f", "is taken"],
    ["dude", "Alg f; arg |a; f = a; end;", "then", "cannot be a name"],
    ["dl", "(let |x = (val 1) in (function y (var x)))", "y", "is taken"],
    ["thisfunc", "|f <- add(#0, 1)", "add", "is taken"],
    ["thisfunc", "g <- add(1, 2)\ng\n|add <- mul(#0, #1)\ng", "times", "library"],
    ["thisfunc", "|add(1, 2)", "plus", "library"],
    ["thisfunc", "f <- |#0", "x", "no name here"],
    ["sout", "(var y 1) (def f {|x} (+ x y))", "y", "is taken"],
    ["sout", "(def f {|x} (+ x missing))", "missing", "is taken"],
    ["impure", "show = macro() print(total)\ntotal = 1\nf(|n) = show()", "total", "is taken"],
    ["impure", "|a = 1\nb = 2", "b", "is taken"],
    ["impure", "f() = abs(-1); f(); |abs(x) = 7; f()", "size", "library"],
    ["impure", "|a = 1", "two words", "cannot be a name"],
    ["impure", "P = class { |init(self) = 1 }\nP()", "start", "library"],
  ],
  ([document, offset], [name, words], text) => {
    const isRefusal = (error) => error instanceof RenameRefused && error.message.includes(words);
    assert.throws(() => rename(document, offset, name), isRefusal, text);
  },
);

table(
  "a quick fix mends the text",
  [
    ["impure", "x = “a” + 'b'", `x = "a" + 'b'`],
    ["impure", "f(n) = {\n    print([n] # why\n", "f(n) = {\n    print([n]) # why\n"],
    ["impure", "f(n) = {\n    print(n);\ng() = 1", "f(n) = {\n    print(n)};\ng() = 1"],
    ["impure", 'printn("😀);', 'printn("😀");'],
    ["sout", "(def f {n}\n  (* n n)\n(sout 1)", "(def f {n}\n  (* n n))\n(sout 1)"],
    ["sout", "(sout [1 2))", "(sout [1 2])"],
    ["sout", "(def f (a b) a)", "(def f {a b} a)"],
    ["dl", "(block\n  (add (val 1) (val 2)\n  (val 3))", "(block\n  (add (val 1) (val 2))\n  (val 3))"],
    ["dl", "(let x = (val 1) in (val x))", "(let x = (val 1) in (var x))"],
    ["dude", "Alg f; arg n; f = 2n; end;", "Alg f; arg n; f = 2 * n; end;"],
    ["dude", "Alg f; arg; f = 1; end;end;", "Alg f; arg; f = 1; end;"],
    ["thisfunc", "f <- head(#0)\nf(1, 2)", "f <- head(#0)\nf([1, 2])"],
    ["thisfunc", "add(\n  sqrt(4,\n  1\n)", "add(\n  sqrt(4),\n  1\n)"],
  ],
  ([document], [expected], text) =>
    assert.is(applied(document.source, problemsIn(document)[0].fix?.edits ?? []), expected, text),
);

table(
  "each slip gives one error",
  [
    ["impure", "v = 😀\nv.x(1)", "😀"],
    ["sout", '//"\n(sout', "//", ""],
    ["impure", "{ { N = const 1 2 }; 3 }", ""],
  ],
  ([document], expected) =>
    assert.equal(
      problemsIn(document).map(({ span }) => textOf(span)),
      expected,
    ),
);

test("an import leads to its file, and its errors stand where it is named", () => {
  const files = { "lib.pure": "# Helps.\nhelp(x) = x\n1 +* 2" };
  const [document, offset] = at("impure", 'import("lib.pure")\n|help(1)', files);
  assert.is(definitionsAt(document, offset)[0].source.name, "lib.pure");
  assert.is(definitionsAt(document, "import('".length)[0].source.name, "lib.pure");
  assert.is(hover(document, offset).help, "Helps.");
  const [{ span, message }] = problemsIn(document);
  assert.is(textOf(span), '"lib.pure"');
  assert.match(message, /^lib\.pure:3:/);
});

table(
  "the outline nests what a function or class declares",
  [
    ["dude", "Alg f; arg n; x = n; f = x; end; Sub g; arg; g = ", "f(x) g"],
    ["impure", SHAPES, "A(m) B(m)"],
    ["thisfunc", "f <- 1\nf <- 2", "f f"],
    [
      "dl",
      "(let f = (function a (let b = (var a) in (var b))) in (let g = (function c (var c)) in (var g)))",
      "f(b) g",
    ],
    ["thisfunc", "f <- #0\ng <- add(", "f g"],
    ["sout", "(var x 1) (def f {a} (def g {} a) g)", "x f(g)"],
    ["impure", "P = class { area(self) = 1 }\nN = const 2\nf() = { var y = 1; y }", "P(area) N f(y)"],
  ],
  ([document], [expected]) => {
    const shown = (headings) =>
      headings
        .map(({ symbol, children }) => symbol.name + (children.length > 0 ? `(${shown(children)})` : ""))
        .join(" ");
    assert.is(shown(outlineOf(document)), expected);
  },
);

table(
  "a new line is indented under what is open",
  [
    ["dude", "Alg f;\narg n;\n    if n then\n|", 8],
    ["dude", "Alg f;\narg n;\n    if n then\n        f = 1;\n|else", 4],
    ["dude", "Alg f;\narg n;\n    if n then f = 1; else f = 2; end;\n|", 4],
    ["dude", "Alg f;\narg n;\n|   end;", 0],
    ["sout", '(def f {}\n  (if ")" ; )\n|', 4],
    ["sout", '(sout "a\n|b")', undefined],
    ["impure", "f() = {\n\twhile x: {\n|}", 4],
  ],
  ([{ source, language }, offset], [expected], text) =>
    assert.is(indentationFor(source, language.tokens, offset), expected, text),
);

test("every question has an answer wherever a program is cut off", () => {
  for (const [index, { source, filename }] of readCases("test/programs").entries()) {
    for (let end = index % 97; end < Math.min(source.length, 600); end += 97) {
      const document = new Document(new Source(filename, source.slice(0, end)), languageOfFile(filename));
      const spans = [
        ...problemsIn(document).flatMap(({ span, fix }) => [
          span,
          ...(fix?.edits.map((edit) => edit.span) ?? []),
        ]),
        ...outlineOf(document).map(({ symbol }) => symbol.definition),
        ...definitionsAt(document, end),
        ...[complete(document, end), hover(document, end)].flatMap((answer) => answer?.span ?? []),
      ];
      signatureAt(document, end);
      for (const span of spans)
        assert.ok(0 <= span.start && span.start <= span.end && span.end <= end, source.slice(0, end));
      try {
        assert.match(textOf(nameToRename(document, end)), /^\p{ID_Continue}+$/u);
      } catch (error) {
        if (!(error instanceof RenameRefused)) throw error;
      }
    }
  }
});

test.run();
