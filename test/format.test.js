// The formatter: its style, its promises on generated programs, the command and the Prettier plugin.
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { analyse } from "../src/compiler/analyse.ts";
import { languageNamed, languageOfFile } from "../src/compiler/languages/choose.ts";
import { frontEndOf } from "../src/compiler/languages/front-ends.ts";
import { Source, textOf } from "../src/compiler/source/source.ts";
import { commentsIn, scan } from "../src/compiler/syntax/scanner.ts";
import { format } from "../src/service/format.ts";
import { programs } from "./generators/choices.js";
import { readCases } from "./support/cases.js";
import { folderWith, ROOT, transpile } from "./support/command.js";
import { sampling } from "./support/sampling.js";
import { LANGUAGES } from "./trials/languages.js";

const formatted = (text, language, width) => format(new Source("case", text), language, width);
const parse = (text, language) => frontEndOf(language).parse(new Source("case", text), "Program");

for (const { title, filename, extension, source, prints } of readCases("test/layouts")) {
  test(`${extension}: ${title}`, () => {
    assert.fixture(formatted(source, languageOfFile(filename)), prints);
    assert.fixture(formatted(prints, languageOfFile(filename)), prints);
  });
}

function assertFaithful(text, language, width) {
  const shapeOf = ({ tree }) =>
    JSON.stringify(tree, (_, value) => (value?.source instanceof Source ? 0 : value));
  const remarksOf = ({ source }) =>
    commentsIn(source, language.tokens).map((comment) => comment.text.trimEnd());
  const once = formatted(text, language, width);
  const [before, after] = [parse(text, language), parse(once, language)];
  assert.is(shapeOf(after), shapeOf(before));
  assert.equal(remarksOf(after), remarksOf(before));
  assert.fixture(formatted(once, language, width), once);
}

/** Puts comments and line ends between tokens, wherever the result still parses. */
function litter(source, language, choices) {
  const { lineComments, blockComment } = language.tokens;
  const fillers = [
    ...["\n", "\n\n\n", "   "],
    ...lineComments.flatMap((mark) => [
      ` ${mark} after ) "\n`,
      `\n${mark} above  \n`,
      ` ${mark} allow: all\n`,
      `\n\n${mark} a\n\n${mark} b\n\n`,
    ]),
    ...(blockComment ? [" inline ", " two\n lines ", " allow: all "] : []).flatMap((text) => {
      const comment = blockComment.join(text);
      return [` ${comment} `, `\n${comment} `, ` ${comment}\n`];
    }),
  ];
  const gaps = [
    ...Array.from(scan(new Source("case", source), language.tokens), ({ start }) => start),
    source.length,
  ];
  const places = choices.map(([place, filler]) => [
    gaps[place % gaps.length],
    fillers[filler % fillers.length],
  ]);
  return places
    .sort(([first], [second]) => second - first)
    .reduce((text, [offset, filler]) => {
      const littered = text.slice(0, offset) + filler + text.slice(offset);
      return parse(littered, language).errors.length === 0 ? littered : text;
    }, source);
}

for (const [name, { Writer }] of Object.entries(LANGUAGES)) {
  test(`generated ${name} programs keep their tree and comments, and are stable`, () => {
    const language = languageNamed(name);
    const sources = programs((choices) => new Writer(choices).program());
    const choices = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat())), { maxLength: 25, size: "max" });
    fc.assert(
      fc.property(sources, choices, fc.constantFrom(80, 30), ({ source }, chosen, width) => {
        assertFaithful(litter(source, language, chosen), language, width);
      }),
      { ...sampling(40), includeErrorInReport: true },
    );
  });
}

test("so do the programs of the other tests", () => {
  for (const { source, filename } of readCases("test/programs")) {
    const language = languageOfFile(filename);
    if (parse(source, language).errors.length === 0) assertFaithful(source, language, 80);
  }
});

test("an allow: comment hides the same notes afterwards", () => {
  const long = "a_name_that_is_long_enough_to_break_the_line";
  const texts = {
    dude: `Alg f; arg ${long};\n// allow: chained-comparison\nf = 0; f = f + (1 < ${long} < 3);\nf = f + (4 < ${long} < 5); end;`,
    dl: "(block (val 1) // allow: lost-value\n(val 2) (val 3)\n(val 4) (val 5))",
    thisfunc: `${long} <- #0\n// allow: extra-arguments\nadd(${long}(1, 2), ${long}(3, 4))\nadd(1,\n${long}(5, 6))`,
    sout: "(def f {x} (= x (+ x 1))) ; allow: comparison-as-assignment\n(def g {x} (= x (+ x 1)))\n(def h {x} (= x (+ x 1)))",
    impure:
      "# allow: xor-as-power\nx = 1; print(x ^ 2,\nx ^ 3); /* allow: xor-as-power */ print(x)\nprint(x,\n2 ^ x)",
  };
  for (const [name, text] of Object.entries(texts)) {
    const language = languageNamed(name);
    const notesOn = (text) =>
      analyse(new Source("case", text), language).notes.map(({ span }) => textOf(span));
    assert.is(notesOn(text).length, 1, name);
    assert.equal(notesOn(formatted(text, language)), notesOn(text));
    assertFaithful(text, language, 80);
  }
});

test("source that is nested to the limit is formatted", () => {
  const nested = {
    dude: `Alg f; arg; f = ${"f(".repeat(1000)}1${")".repeat(1000)}; end;`,
    dl: `${"(let x = (val 1) in ".repeat(1000)}(val 1)${")".repeat(1000)}`,
    thisfunc: `${"sin(".repeat(1000)}1${")".repeat(1000)}`,
    sout: `${"(- ".repeat(1000)}1${")".repeat(1000)}`,
    impure: `${"[".repeat(1000)}1${"]".repeat(1000)}`,
  };
  for (const [name, source] of Object.entries(nested)) {
    const { stdout, stderr } = transpile(["format", "--lang", name, "-"], ROOT, { input: source });
    assert.is(stderr, "", name);
    assert.is(stdout.replace(/\s/g, ""), source.replace(/\s/g, ""), name);
  }
});

test("examples/ is formatted", () => {
  assert.equal(transpile(["format", "--check", "examples"], ROOT), { status: 0, stdout: "", stderr: "" });
});

test("the command rewrites files, and leaves one with a syntax error as it is", () => {
  const folder = folderWith({ "a.tf": "add( 1,2 )", "in/b.sout": "(sout  1", "in/c.pure": "x = 1\n" });
  const read = (name) => readFileSync(join(folder, name), "utf8");
  assert.equal(transpile(["format", "--check", "a.tf", "in/c.pure"], folder), {
    status: 1,
    stdout: "a.tf\n",
    stderr: "",
  });
  assert.is(read("a.tf"), "add( 1,2 )");
  const { status, stderr } = transpile(["format", "."], folder);
  assert.is(status, 1);
  assert.match(stderr, /b\.sout:1:\d+: error: /);
  assert.equal([read("a.tf"), read("in/b.sout")], ["add(1, 2)\n", "(sout  1"]);
});

test("a file keeps its encoding, its byte-order mark and its line ends", () => {
  const legacy = (hex) => (text) =>
    Buffer.from(text.replace("@", Buffer.from(hex, "hex").toString("latin1")), "latin1");
  const encoders = {
    "utf-8": (text) => Buffer.from(text.replace("@", "é😀")),
    "utf-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
    "utf-16le": (text) => Buffer.from(`\ufeff${text.replace("@", "😀")}`, "utf16le"),
    "utf-16be with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
    "windows-1251": legacy("eff0e8e2e5f2"),
    shift_jis: legacy("82b182f182c9955c"),
  };
  const files = (text) =>
    Object.entries(encoders).flatMap(([name, encode]) =>
      ["\n", "\r\n", "\r"].map((end, index) => [`${name} ${index}.tf`, encode(text.replaceAll("\n", end))]),
    );
  const folder = folderWith(Object.fromEntries(files("// @\nadd( 1,2 )")));
  assert.equal(transpile(["format", "."], folder), { status: 0, stdout: "", stderr: "" });
  for (const [name, bytes] of files("// @\nadd(1, 2)\n")) {
    assert.is(readFileSync(join(folder, name)).toString("hex"), bytes.toString("hex"), name);
  }
});

test("the Prettier plugin gives the same, at Prettier's width and with its line ends", async () => {
  const options = { filepath: "a.tf", plugins: [await import("tailspring/prettier")] };
  assert.is(await prettier.format("add( 1,2 ) // sum", options), "add(1, 2) // sum\n");
  const narrow = { ...options, printWidth: 10, endOfLine: "crlf" };
  assert.is(await prettier.format("add(#0,#1000)", narrow), "add(\r\n  #0,\r\n  #1000\r\n)\r\n");
  const error = await prettier.format("add(1 2)", options).catch((thrown) => thrown);
  assert.equal(error.loc.start, { line: 1, column: 7 });
});

test.run();
