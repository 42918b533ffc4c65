// When a note fires and how it is shown. The wording is in the snapshots of test/mistakes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { analyse } from "../src/compiler/analyse.ts";
import { check } from "../src/compiler/compile.ts";
import { compile } from "../src/compiler/index.ts";
import { languageOfFile } from "../src/compiler/languages/choose.ts";
import { Source } from "../src/compiler/source/source.ts";
import { folderWith, ROOT, transpile } from "./support/command.js";
import { outcomeOf } from "./support/outcome.js";

const codesOf = (filename, text, options) =>
  check(text, { filename, ...options }).map(({ code, message }) => code ?? message);
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name));

const alg = (body) => `Alg f; arg n;\n${body}\nend;\n`;
const CHAINED = alg("f = 0 < n < 10;");
const IF = "(if (val 1) (val 2) then (val 3) else (val 4))";

test("no example or benchmark has a note or a warning", () => {
  const files = ["examples", "bench"].flatMap(filesIn).filter(languageOfFile);
  assert.ok(files.length > 100);
  for (const filename of files)
    assert.equal(codesOf(filename, readFileSync(filename), { readFile: readFileSync }), [], filename);
});

for (const [filename, text, code] of [
  ["a.dude", alg("f = n = 1 = 2;"), "chained-comparison"],
  ["a.dude", alg("f = n < 1 = 0;")],
  ["a.dude", alg("f = (0 < n) * (n < 10);")],
  ["a.dude", alg("if 1 < n then f = n * f(n - 1); end;"), "unset-result"],
  ["a.dude", alg("if n < 1 then f = 1; end;"), "unset-result"],
  ["a.dude", alg("if n < 5 then f = 5; end; if 5 < n then f = n; end;"), "unset-result"],
  ["a.dude", alg("if 0 < n then f = 1; end; if n < 0 then f = -1; end;")],
  ["a.dude", alg("if n < 0 then f = -n; else if 0 < n then f = n; end; end;")],
  ["a.dude", alg("if n = 0 then f = 1; end; if 0 < n then f = n * f(n - 1); end;")],
  ["a.dude", alg("if 0 < n then f = n + f(n - 1); end;")],
  ["a.dude", alg("if 0 < n then rest = f(n / 2); f = rest * 10 + n % 2; end;")],
  ["a.dude", alg("f = 1; if 1 < n then f = n * f(n - 1); end;")],
  ["a.dude", alg("if n < 0 then f = f + 1; end; if n % 2 then f = f + 1; end;")],
  ["a.dude", `${alg("f = even(n);")}Sub even; arg n; if n % 2 = 0 then even = 1; end; end;`],
  ["a.dude", alg("if n < 0 then f = -n; end; f = n;"), "overwritten-result"],
  ["a.dude", alg("if n < 0 then f = -n; end; f = f + 1;")],
  ["a.dude", alg("n = n - 1; if 0 < n then f = 2 * f(n); else f = 1; end;")],
  ["a.dude", alg("total = 0; totl = total + n; f = total;"), "unread-variable"],
  ["a.dude", alg("x1 = n; x2 = n; f = x1;")],
  ["a.dl", `// dialect: standard\n${IF}`],
  ["a.dl", `#!/bin/sh\n// dialect: course\n${IF}`],
  ["a.dl", `// A title\n// dialect: course\n${IF}`, "unstated-dialect"],
  ["a.dl", `(block ${IF.replace("(val 3)", IF)})`, "unstated-dialect"],
  ["a.dl", "(let x = (val 1) in (block (add (var x) (val 1)) (var x)))", "lost-value"],
  ["a.dl", "(let x = (val 1) in (block (set x (val 2)) (var x)))"],
  ["a.dl", "(let total = (val 1) in (let totl = (val 2) in (var total)))", "unread-variable"],
  ["a.tf", "second <- #1\nsecond(1, 2)"],
  ["a.tf", "f <- nand(#0, f(sub(#0, 1)))\nf(2)"],
  ["a.tf", "f <- add(1, f(sub(#0, 1)))", "endless-recursion"],
]) {
  test(`${code ?? "no note"}: ${text.replaceAll("\n", " ")}`, () =>
    assert.equal(codesOf(filename, text), code ? [code] : []));
}

test("compile() gives notes apart from diagnostics", () => {
  const { diagnostics, notes } = compile(CHAINED, { lang: "dude" });
  assert.equal(
    [diagnostics, notes.map(({ severity, code, line }) => [severity, code, line])],
    [[], [["note", "chained-comparison", 2]]],
  );
  assert.equal(compile(CHAINED, { lang: "dude", notes: false }).notes, []);
});

test("a comment allows one kind of note, on its line and the next", () => {
  const remains = (body) => codesOf("a.dude", alg(body)).length;
  const [line, comment] = ["f = 0 < n < 10;", "// allow: lost-value, chained-comparison"];
  const bodies = [
    `${line} ${comment}`,
    `${comment}\n${line}`,
    `${comment}\n\n${line}`,
    `${line}\n${comment}`,
    `${line} // allow: lost-value`,
  ];
  assert.equal(bodies.map(remains), [0, 0, 1, 1, 1]);
  assert.equal(codesOf("a.pure", '"allow: xor-as-power"\n2 ^ 3'), ["xor-as-power"]);
});

test("either dialect can be stated by an option or by the first line, which wins", () => {
  const printed = (text, dialect) => outcomeOf(text, { filename: "a.dl", dialect }).stdout;
  assert.equal(codesOf("a.dl", IF, { dialect: "standard" }), []);
  assert.equal(
    [printed(IF, "standard"), printed(IF, "course"), printed(`// dialect: standard\n${IF}`, "course")],
    ["(val 3)\n", "(val 4)\n", "(val 3)\n"],
  );
});

test("a fix mends what its message names", () => {
  for (const [filename, text] of [
    ["a.dude", CHAINED],
    ["a.dude", alg("f = n // 10;")],
    ["a.dude", alg("f = (n + 1;")],
    ["a.dude", alg("if n == 1 then f = 1; else f = 2; end;")],
    ["a.dude", alg("f(n) = n;")],
    ["a.dude", alg("n * 2;")],
    ["a.dl", `#!/bin/sh\n${IF}`],
    ["a.dl", "(add -1 (val 2))"],
    ["a.dl", "(let total = (val 1) in (var totl))"],
    ["a.tf", "f <- add(# 0, 1)"],
    ["a.tf", "twice -> add(#0, #0)"],
    ["a.tf", "add(1, −2)"],
  ]) {
    const { errors, warnings, notes } = analyse(new Source(filename, text), languageOfFile(filename));
    const [{ span, text: inserted }] = [...errors, ...warnings, ...notes][0].fix.edits;
    assert.equal(codesOf(filename, text.slice(0, span.start) + inserted + text.slice(span.end)), [], text);
  }
});

test("the command shows notes, and counts them only under --strict", () => {
  const folder = folderWith({ "a.dude": CHAINED });
  const seen = (...words) => {
    const { status, stdout, stderr } = transpile(words, folder);
    return [
      status,
      /^a\.dude:2:5: note: .* \[chained-comparison\]$/m.test(stderr),
      stdout.includes('"note"'),
    ];
  };
  assert.equal(seen("a.dude", "-o", "a.js"), [0, true, false]);
  assert.equal(seen("run", "a.dude", "5"), [0, true, false]);
  assert.equal(seen("run", "--no-notes", "a.dude", "5"), [0, false, false]);
  assert.equal(seen("check", "a.dude"), [0, true, false]);
  assert.equal(seen("check", "--json", "a.dude"), [0, false, false]);
  assert.equal(seen("check", "--json", "--strict", "a.dude"), [1, false, true]);
});

test("run says a warning that comes true only as its error", () => {
  const { stderr } = transpile(["run", "a.tf"], folderWith({ "a.tf": "first(1)\nif(1, 2, second)" }));
  assert.equal(stderr.match(/^a\.tf\S+ \w+/gm), ["a.tf:1:1: error", "a.tf:2:10: warning"]);
});

test("the manual lists the code of every note", () => {
  const sources = filesIn("src/compiler").filter((file) => file.endsWith(".ts"));
  const codes = sources.flatMap(
    (file) => readFileSync(file, "utf8").match(/(?<=(\bcode:|CODE =) ")[a-z]+-[-a-z]+/g) ?? [],
  );
  const section = readFileSync(join(ROOT, "docs/command.md"), "utf8")
    .split(/^## /m)
    .find((text) => text.startsWith("Notes"));
  assert.equal(section.match(/(?<=^\| `)[-a-z]+/gm).sort(), [...new Set(codes)].sort());
});

test.run();
