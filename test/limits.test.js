import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../src/compiler/compile.ts";
import { folderWith, transpile } from "./support/command.js";
import { FLAT, NESTED } from "./support/large-programs.js";
import { outcomeOf } from "./support/outcome.js";

/** `SIZE=100000 npm test` runs the flat programs at their full size, which takes some minutes. */
const size = Number(process.env.SIZE ?? 2000);

for (const [name, programOf] of Object.entries(NESTED)) {
  // In a process of its own, where the compiler is not yet optimised and its frames are at their largest.
  test(`1,000 levels: ${name}`, () => {
    const [filename, source, prints] = programOf(1000);
    assert.equal(transpile(["run", filename], folderWith({ [filename]: source })), {
      status: 0,
      stdout: `${prints}\n`,
      stderr: "",
    });
  });

  test(`20,000 levels are refused: ${name}`, () => {
    const [filename, source] = programOf(20_000);
    assert.match(outcomeOf(source, { filename }).stderr, /^p\.\w+:\d+:\d+: error: .*limit is 1,100 levels/);
  });
}

for (const [name, programOf] of Object.entries(FLAT)) {
  test(`flat source, with output in proportion: ${name}`, () => {
    const [filename, source, prints] = programOf(size);
    const { stdout, stderr } = outcomeOf(source, { filename });
    assert.equal([stdout, stderr], [`${prints}\n`, ""]);
    const [half, whole] = [size / 2, size].map(
      (n) => build(programOf(n)[1], { filename, mapName: false }).code.length,
    );
    assert.ok(whole < half * 2.4, `${half} bytes grew to ${whole}`);
  });
}

test("100,000 arguments, more than a JavaScript call can take", () => {
  const [filename, source, prints] = FLAT["impure arguments"](100_000);
  assert.is(outcomeOf(source, { filename }).stdout, `${prints}\n`);
});

test("recursion through a function with 500 locals", () => {
  const names = Array.from({ length: 500 }, (_, index) => `x${index}`);
  const source = `Alg f; arg n; if n then ${names.map((name) => `${name} = n;`).join("")} f = f(n - 1) + ${names.join(" + ")}; end; end;`;
  assert.is(outcomeOf(source, { filename: "p.dude", args: ["20000"] }).stdout, `${500 * 10_000 * 20_001}\n`);
});

test("recursion through a function whose frame V8 widens by inlining", () => {
  const names = Array.from({ length: 30 }, (_, index) => `x${index}`);
  const source = `wide(n) = {var ${names.map((name, index) => `${name} = n * ${index}.5`).join(", ")}; str(n); ${names.join(" + ")}}
down(n) = if n == 0: 0: {wide(n); 1 + down(n - 1)}
sum(map(down, [100] * 2000 + [300000]))`;
  assert.equal(transpile(["run", "--no-notes", "p.pure"], folderWith({ "p.pure": source })), {
    status: 0,
    stdout: "500000\n",
    stderr: "",
  });
});

test.run();
