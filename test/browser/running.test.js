import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { MOST_CHARACTERS, MOST_LINES } from "../../src/tools/playground/transcript.ts";
import { folderWith, ROOT, transpile } from "../support/command.js";
import { browserSuite } from "./support.js";

const test = browserSuite("playground: running");

const expected = JSON.parse(readFileSync(join(ROOT, "examples/expected.json"), "utf8"));
const ENDLESS = '(def spin {n} (spin (+ n 1)))\n(sout "before")\n(spin 0)';

test("every example is in the picker, and prints what it should unless it needs files", async (visit) => {
  const playground = await visit();
  for (const [path, { prints }] of Object.entries(expected)) {
    await playground.pick(...path.split("/"));
    const usesFiles = /\b(open|readFile|writeFile)\b/.test(
      readFileSync(join(ROOT, "examples", path), "utf8"),
    );
    if (usesFiles) assert.match((await playground.run()).output, "there are no files here", path);
    else assert.equal(await playground.run(), { status: "Finished", output: prints }, path);
    assert.equal(await playground.texts("#problems li"), [], path);
  }
  assert.match(await playground.text("#elapsed"), /^[\d.]+ m?s$/);
});

test("dude takes its arguments from the field, and says when they are wrong", async (visit) => {
  const playground = await visit();
  await playground.pick("dude", "power.dude");
  await playground.fill("#arguments", "  -3   3 ");
  assert.is((await playground.run()).output, "-27\n");
  await playground.fill("#arguments", "2 x");
  const { status, output } = await playground.run();
  assert.is(status, "Not run");
  assert.match(output, /"x" is not an integer\n.* in the Arguments box, for base and exponent/);
  assert.equal(
    [await playground.focused(), await playground.get("#arguments", "ariaInvalid")],
    ["arguments", "true"],
  );
  await playground.fill("#arguments", "");
  assert.is(await playground.get("#arguments", "ariaInvalid"), null);
  assert.match((await playground.run()).output, "Type 2 whole numbers");
});

test("DL's dialect is the one that its first line states", async (visit) => {
  const playground = await visit();
  assert.not(await playground.isVisible("#dialect"));
  await playground.write("dl", "(if (val 1) (val 2) then (val 10) else (val 20))");
  assert.not(await playground.isVisible("#arguments"));
  assert.is((await playground.run()).output, "(val 10)\n");
  await playground.page.select("#dialect", "course");
  await playground.compiled();
  assert.is((await playground.run()).output, "(val 20)\n");
  await playground.page.select("#dialect", "standard");
  assert.match(await playground.sourceText(), /^\/\/ dialect: standard\n\(if/);
  await playground.replace("// dialect: course\n(if (val 1) (val 2) then (val 1) else (val 2))");
  assert.is(await playground.get("#dialect", "value"), "course");
  assert.is((await playground.run()).output, "(val 2)\n");
});

test("recursion goes ten million deep, and endless recursion is an error at its line", async (visit) => {
  const playground = await visit();
  await playground.pick("dude", "sum.dude");
  await playground.fill("#arguments", "10000000");
  assert.is((await playground.run()).output, "50000005000000\n");
  await playground.write("dude", "Alg f;\narg;\n  f = 1 + f();\nend;");
  const { output } = await playground.run();
  assert.match(output, "untitled.dude:3:11: error: recursion too deep");
  assert.not.match(output, "--");
});

test("an endless loop shows its output and its clock, leaves the page usable, and stops", async (visit) => {
  const playground = await visit();
  await playground.write("sout", ENDLESS);
  await playground.click("#run");
  await playground.shows("#output", '"before"');
  const elapsed = await playground.text("#elapsed");
  await playground.until((old) => document.getElementById("elapsed").textContent !== old, elapsed);
  await playground.replace("(sout 12345)");
  await playground.click("#javascript-tab");
  await playground.shows("#javascript", "12345");
  assert.is(await playground.text("#status"), "Running");

  assert.ok((await playground.workers()).includes("run"));
  await playground.click("#stop");
  assert.not((await playground.workers()).includes("run"));
  assert.equal(await playground.ended(), { status: "Stopped", output: '"before"\n' });
  assert.equal(await playground.run(), { status: "Finished", output: "12345.000000\n" });
});

test("opening another program stops the running one", async (visit) => {
  const playground = await visit();
  await playground.write("sout", ENDLESS);
  await playground.click("#run");
  await playground.shows("#output", '"before"');
  await playground.pick("dl");
  assert.equal(await playground.ended(), { status: "", output: "" });
});

test("an endless flood is cut to its end, and can be stopped", async (visit) => {
  const playground = await visit();
  await playground.write("sout", "(def count {n} (sout n) (count (+ n 1)))\n(count 1)");
  await playground.click("#run");
  await playground.shows("#output", /^\d{6,}\./);
  await playground.click("#stop");
  const numbers = (await playground.ended()).output.trimEnd().split("\n").map(Number);
  assert.is(numbers.length, MOST_LINES);
  assert.ok(numbers.every((number, index) => number === numbers[0] + index));
  assert.ok(await playground.isVisible("#output-cut"));
});

test("a flood that ends keeps its last line, however long", async (visit) => {
  const playground = await visit();
  await playground.write("sout", "(def count {n} (sout n) (if (< n 200000) (count (+ n 1))))\n(count 1)");
  assert.ok((await playground.run()).output.endsWith("\n199999.000000\n200000.000000\n"));
  await playground.replace(
    '(def grow {s n} (if n (grow (concat s s) (- n 1)) s))\n(sout (concat (grow "x" 24) "end"))',
  );
  assert.is((await playground.run()).output, 'end"\n'.padStart(MOST_CHARACTERS, "x"));
});

for (const depth of [3, 100_000]) {
  test(`an error ${depth} calls deep reads as under Node, and marks its line`, async (visit) => {
    const source = `Sub walk;\narg n;\n  if n then\n    walk = 1 + walk(n - 1);\n  else\n    walk = 1 / n;\n  end;\nend;\nAlg top;\narg;\n  top = 1 + walk(${depth});\nend;`;
    const playground = await visit();
    await playground.write("dude", source);
    const { stderr } = transpile(["run", "untitled.dude"], folderWith({ "untitled.dude": source }));
    assert.match(stderr, `at walk (untitled.dude:4:16), repeated ${depth.toLocaleString("en")} times`);
    assert.equal(await playground.run(), { status: "Failed", output: stderr });
    assert.equal(await playground.texts(".failed-line"), ["    walk = 1 / n;"]);

    await playground.button("untitled.dude:11:13");
    await playground.type("-");
    assert.match(await playground.sourceText(), "top = 1 + -walk");
    assert.equal(await playground.texts(".failed-line"), []);
  });
}

test("ThisFunc goes on after a bad line, and each is marked", async (visit) => {
  const playground = await visit();
  await playground.write("thisfunc", "div(1, 0)\nadd(1, 2)\nadd(1 2)\nmul(2, 4)");
  const { status, output } = await playground.run();
  assert.is(status, "Failed");
  assert.match(output, /division by zero[^]*\n3\nuntitled.tf:3:\d+: error[^]*\n8\n$/);
  assert.equal(await playground.texts(".failed-line"), ["div(1, 0)", "add(1 2)"]);
});

test("ThisFunc's exit ends the program", async (visit) => {
  const playground = await visit();
  await playground.write("thisfunc", "1\nexit\n2");
  assert.equal(await playground.run(), { status: "Finished", output: "1\n" });
});

test("a program with a syntax error is not run", async (visit) => {
  const playground = await visit();
  await playground.write("sout", "(sout 1)\n(sout 2");
  const { status, output } = await playground.run();
  assert.is(status, "Not run");
  assert.match(output, /^untitled.sout:2:\d+: error: /);
});

test("using a file gives a clear message", async (visit) => {
  const playground = await visit();
  await playground.write("sout", '(sout (readFile "in.txt"))');
  assert.match((await playground.run()).output, 'cannot read "in.txt": there are no files here; use Node');
  await playground.replace('(writeFile "out.txt" "text")');
  assert.match((await playground.run()).output, 'cannot write "out.txt": there are no files here; use Node');
  await playground.write("impure", 'open("out.txt", "w")');
  assert.match((await playground.run()).output, 'cannot write "out.txt": there are no files here; use Node');
  await playground.replace('import("lib.pure")');
  await playground.shows("#problems", 'cannot import "lib.pure": the playground has no files');
});

test("impure reads the input field, to its end", async (visit) => {
  const playground = await visit();
  await playground.write("impure", 'print(input("name? "))\nlen(readline(stdin))\nread(stdin) == ""');
  await playground.fill("#input", `世界\n${"é".repeat(70_000)}`);
  assert.equal(await playground.run(), { status: "Finished", output: "name? 世界70000\nTrue\n" });
});

test("missing input points at its box", async (visit) => {
  const playground = await visit();
  await playground.write("impure", 'int(input("how many? "))');
  assert.match((await playground.run()).output, "the end of the Input box");
  assert.is(await playground.focused(), "input");
});

test("impure's exit ends the program, and no handler catches it", async (visit) => {
  const playground = await visit();
  await playground.write("impure", 'print("a")\ntry exit(3) catch e: print("caught")\nprint("b")');
  assert.equal(await playground.run(), { status: "Ended by exit", output: "a" });
});

test("impure's timing is shown, but not as an error", async (visit) => {
  const playground = await visit();
  await playground.write("impure", "timeit(1 + 1)");
  assert.is((await playground.run()).status, "Finished");
  assert.match(await playground.text(".message:not(.error)"), /^time: /);
});

test("markup in a program, its output and its errors stays text", async (visit) => {
  const markup = "<img src=x id=planted></pre><b id=planted>";
  const playground = await visit();
  await playground.write("sout", `(sout "${markup}")\n(readFile "${markup}")`);
  const { output } = await playground.run();
  assert.ok(output.startsWith(`"${markup}"\n`));
  assert.match(output, `cannot read "${markup}"`);
  await playground.click("#javascript-tab");
  await playground.shows("#javascript", "img src=x id=planted");
  assert.equal(await playground.texts("#planted"), []);
});

test.run();
