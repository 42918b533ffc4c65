// Source files as students have them: in any encoding, with any name, and importing one another.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { chooseLanguage } from "../src/compiler/languages/choose.ts";
import { Source } from "../src/compiler/source/source.ts";
import { folderWith, node, ROOT, transpile } from "./support/command.js";
import { outcomeOf } from "./support/outcome.js";

/** Node only decodes the legacy encodings, so the table is found by trying every code. */
function encodeLegacy(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code < 256 ? [code] : [code >> 8, code & 255];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Buffer.from([...text].flatMap((character) => codes.get(character)));
}

function formsOf(text, legacy) {
  const wide = Buffer.from(`\ufeff${text}`, "utf16le");
  return {
    "a byte-order mark": Buffer.from(`\ufeff${text}`),
    "UTF-16LE": wide,
    "UTF-16BE": Buffer.from(wide).swap16(),
    "UTF-16 with no mark": wide.subarray(2),
    CRLF: Buffer.from(text.replaceAll("\n", "\r\n")),
    CR: Buffer.from(text.replaceAll("\n", "\r")),
    "no last line end": Buffer.from(text.trimEnd()),
    [legacy]: encodeLegacy(text.replaceAll("\n", "\r\n"), legacy),
  };
}

const GREETINGS = { "windows-1251": "Привет, свят", shift_jis: "こんにちは、世界の表示" };

for (const [legacy, words] of Object.entries(GREETINGS)) {
  const programs = {
    "a.dude": `// ${words}\nAlg f; arg;\n  f = 1 / 0; // ${words}\nend;\n`,
    "a.dl": `; ${words}\n(add (val 1)\n  (arr))\n`,
    "a.tf": `# ${words}\nadd(1,\n 2)\ndiv(1, 0)\n`,
    "a.sout": `$ ${words}\n$ (sout "${words}")\n(head [])\n`,
    "a.pure": `# ${words}\n"${words}"\n["${words}"][1]\n`,
  };
  test(`every form of a source file gives the same result and error: ${legacy}`, () => {
    for (const [filename, text] of Object.entries(programs)) {
      const clean = outcomeOf(text, { filename });
      assert.match(clean.stderr, /^a\.\w+:[34]:\d+: error/);
      for (const [form, bytes] of Object.entries(formsOf(text, legacy))) {
        assert.equal(outcomeOf(bytes, { filename }), clean, `${filename}, ${form}`);
      }
      assert.is(
        outcomeOf(text.replace(/(?<=[\d;]) /g, "\u00a0"), { filename }).stderr.split("\n")[0],
        clean.stderr.split("\n")[0],
      );
    }
  });

  test(`every form of a data file reads the same: ${legacy}`, () => {
    for (const [form, bytes] of Object.entries(formsOf(`${words}\nend\n`, legacy))) {
      const path = JSON.stringify(join(folderWith({ "data.txt": bytes }), "data.txt"));
      assert.is(
        outcomeOf(`[readline(open(${path}))]`, { filename: "a.pure" }).stdout,
        `['${words}\\n']\n`,
        form,
      );
      assert.match(outcomeOf(`(readFile ${path})`, { filename: "a.sout" }).stdout, `"${words}\nend`, form);
    }
  });
}

test("where the encoding cannot be told, the message names the flag that settles it", () => {
  const latin = Buffer.from('"café"', "latin1");
  const folder = folderWith({ "a.pure": latin, "b.pure": 'read(open("a.pure"))' });
  for (const [file, expected] of [
    ["a.pure", "café\n"],
    ["b.pure", '"café"\n'],
  ]) {
    assert.match(transpile(["run", file], folder).stderr, /cannot tell[^]*--encoding/);
    assert.is(transpile(["run", "--encoding", "latin1", file], folder).stdout, expected);
  }
});

test("columns count characters, and carets line up after tabs, wide characters and emoji", () => {
  const before = '\t["日本", "👨‍👩‍👧", "e\u0301"] + ';
  const blank = `\t${" ".repeat('["1234", "12", "1"] + '.length)}`;
  for (const [rest, carets] of [
    ["名前", "^^^^"],
    ["?", "^"],
  ]) {
    const lines = outcomeOf(before + rest, { filename: "a.pure" }).stderr.split("\n");
    const error = lines.findIndex((line) => line.includes("error"));
    assert.match(lines[error], `a.pure:1:${[...before].length + 1}:`);
    assert.is(lines[error + 2], `    | ${blank}${carets}`);
  }
});

test("no file name, comment or string changes the emitted JavaScript", () => {
  const name = "*`${x}`\n\u2028<script>.pure";
  const folder = folderWith({ [name]: '# */ </script> \u2028 ` \n"\u2028</script><!--"\n1 / 0' });
  const { stdout: code } = transpile([name], folder);
  assert.not.match(code, /<\/?script|<!--|\u2028/);
  const { stdout, stderr } = node(["out.js"], folderWith({ "out.js": code }));
  assert.is(stdout, "\u2028</script><!--\n");
  assert.ok(stderr.startsWith(`${name}:3:5: error: division by zero`));
});

test("the text tells the language of every example", () => {
  for (const path of Object.keys(JSON.parse(readFileSync(join(ROOT, "examples/expected.json"), "utf8")))) {
    const source = new Source("input.txt", readFileSync(join(ROOT, "examples", path), "utf8"));
    assert.is(chooseLanguage(source, {}).name, path.split("/")[0], path);
  }
});

test("standard input is recognised too, and text that could be several languages asks for --lang", () => {
  assert.is(transpile(["run", "-"], ROOT, { input: "(add (val 1) (val 2))" }).stdout, "(val 3)\n");
  const { status, stderr } = transpile(["run", "-"], ROOT, { input: "7" });
  assert.is(status, 2);
  assert.match(stderr, "--lang");
  assert.is(transpile(["run", "--lang", "sout", "-"], ROOT, { input: "7" }).stdout, "7.000000\n");
});

test("a heading in another language's style of comment is an error of the recognised language", () => {
  for (const input of [
    "// Sums\n(sout (+ 1 2))",
    "# Sums\n(add (val 1) (val 2))",
    "# One\nAlg f; arg; f = 1; end;",
  ]) {
    const { status, stderr } = transpile(["check", "-"], ROOT, { input });
    assert.is(status, 1, stderr);
    assert.match(stderr, /^\S+:1:1: error: [^]*comment/);
  }
});

test("an import is found beside its importer, and its errors name it", () => {
  const folder = folderWith({
    "main.pure": 'import("lib/a.pure")\nhalf(4)\nbroken(1)',
    "lib/a.pure": 'import("b.pure")\nbroken(x) = 1 + inverse(x - 1)',
    "lib/b.pure": "half = macro(x) x / 2\ninverse(x) = 1 / x",
  });
  const { stdout, stderr } = transpile(["run", "main.pure"], folder);
  assert.is(stdout, "2\n");
  assert.equal(stderr.match(/(?<=at ).*/g), [
    "inverse (lib/b.pure:2:18)",
    "broken (lib/a.pure:2:17)",
    "top level (main.pure:3:1)",
  ]);
});

test("a macro, and a library function that is passed as a value, have their names in a call chain", () => {
  const chainOf = (source) => outcomeOf(source, { filename: "a.pure" }).stderr.match(/(?<=at )\w+( level)?/g);
  assert.equal(chainOf("bad = macro(x) x / 0\nf(n) = bad(n)\nf(3)"), ["bad", "top level"]);
  assert.equal(chainOf("use(f) = 1 + f(-1)\nuse(sqrt)"), ["sqrt", "use", "top level"]);
});

test("an import that is missing or goes round in a cycle is an error at the import", () => {
  const folder = folderWith({
    "a.pure": 'import("b.pure")',
    "b.pure": '\nimport("./a.pure")',
    "c.pure": 'import("d.pure")',
  });
  assert.match(
    transpile(["a.pure"], folder).stderr,
    "b.pure:2:1: error: import cycle: a.pure -> b.pure -> a.pure",
  );
  assert.match(
    transpile(["c.pure"], folder).stderr,
    'c.pure:1:8: error: cannot import "d.pure": there is no such file',
  );
});

test.run();
