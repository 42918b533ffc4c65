// The emitted JavaScript itself: its text, as snapshots, and its source map.
import { readFileSync } from "node:fs";
import { Session } from "node:inspector";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { SourceMapConsumer } from "source-map";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/compiler/index.ts";
import { FACTORIAL, ROOT } from "./support/command.js";
import { assertSnapshot } from "./support/snapshots.js";

const RUNTIME = /^\/\/ The parts of the runtime/m;

const SNAPSHOTS = [
  "examples/dude/fact.dude",
  "examples/dude/next-prime.dude",
  "examples/dl/factorial.dl",
  "examples/dl/counters.dl",
  "examples/thisfunc/sort.tf",
  "examples/sout/lists.sout",
  "examples/sout/lazy.sout",
  "examples/impure/shapes.pure",
  "bench/programs/kernels/fib/program.dude",
  "bench/programs/kernels/ackermann/program.dl",
  "bench/programs/kernels/sum-loop/program.dude",
  "bench/programs/kernels/bubble-sort/program.pure",
  "bench/programs/kernels/even-odd/program.tf",
  "bench/programs/kernels/float-series/program.pure",
];

for (const path of SNAPSHOTS) {
  test(path, () => {
    const source = readFileSync(join(ROOT, path), "utf8");
    const filename = path.replace("/program.", ".").split("/").at(-1);
    const [code] = compile(source, { filename, format: "esm" }).code.split(RUNTIME);
    assertSnapshot(`emitted/${filename}.txt`, `${source}\n---\n\n${code.trimEnd()}\n`);
  });
}

test("a program links no continuations, exceptions, classes or files that it does not use", () => {
  const { code } = compile("f(n) = if n: 1 + f(n - 1): 0\nprintn(f(3))", { filename: "a.pure" });
  assert.not.match(code, /\$(callWithContinuation|protect|runWithHandlers|Class|Instance|Port|decodeText)\b/);
  assert.not.match(
    compile(FACTORIAL, { filename: "a.dude", library: true }).code,
    /\$(runAlg|report|listing|isEntry)\b/,
  );
});

test("only a program in which something unwinds links the trampoline", () => {
  const branching = "Alg f; arg n; if n then f = f(n - 1) + f(n - 1); end; end;";
  assert.match(compile(branching, { filename: "a.dude" }).code, /function \$drive\b/);
  assert.not.match(compile(FACTORIAL, { filename: "a.dude" }).code, /\$(drive|save|UNWIND)\b/);
});

test("the source map leads each operation back to its line and column, and the runtime nowhere", async () => {
  const { code, map } = compile(FACTORIAL, { filename: "fact.dude" });
  const lines = code.split("\n");
  await SourceMapConsumer.with(map, null, (consumer) => {
    function originOf(text) {
      const index = lines.findIndex((line) => line.includes(text));
      const { source, line, column } = consumer.originalPositionFor({
        line: index + 1,
        column: lines[index].indexOf(text),
      });
      return source && FACTORIAL.split("\n")[line - 1].slice(column);
    }
    assert.is(consumer.sourceContentFor("fact.dude"), FACTORIAL);
    assert.equal(["$subtract(", "factorial(n$", ", fuel -", "$multiply(", "const $keep"].map(originOf), [
      "n - 1);",
      "factorial(n - 1);",
      "factorial(n - 1);",
      "n * factorial(n - 1);",
      null,
    ]);
  });
});

test("a long map of several files is right to its end", async () => {
  const linesOf = (name) =>
    Array.from({ length: 1200 }, (_, index) => `${name}${index}(n) = printn(n, "${name}")`);
  const [own, imported] = [linesOf("f").join("\n"), linesOf("g").join("\n")];
  const { code, map } = compile(`${own}\nimport("b.pure")`, { filename: "a.pure", readFile: () => imported });
  await SourceMapConsumer.with(map, null, (consumer) => {
    const places = code.split("\n").flatMap((text, index) => {
      const site = /^ +return \$print.*"(\d+):(\d+)-\d+ ?(.*)"/.exec(text);
      if (!site) return [];
      const { source, line, column } = consumer.originalPositionFor({
        line: index + 1,
        column: text.indexOf("$"),
      });
      assert.equal([source, line, column + 1], [site[3] || "a.pure", Number(site[1]), Number(site[2])]);
      return source;
    });
    assert.is(places.length, 2400);
  });
});

test("the user's functions come first, in their order, and their variants after the top level", () => {
  const source =
    "b(n) = if n > 0: 1 + a(n - 1): 0\na(n) = 2 * b(n) + b(n)\nkeep(f) = lambda(x) lambda(y) f(x, y)\nb(3)";
  const [code] = compile(source, { filename: "a.pure", debug: true }).code.split(RUNTIME);
  assert.equal(code.match(/(?<=^function )[\w$]+/gm).slice(0, 8), [
    ...["b", "a", "keep", "lambda", "lambda$line3", "main"],
    ...["lambda$code", "lambda$line3$code"],
  ]);
});

test("a breakpoint set through the map stops each time its line runs, with the user's variables in sight", async () => {
  const { code, map } = compile(FACTORIAL, { filename: "fact.dude", library: true });
  const inspector = new Session();
  inspector.connect();
  inspector.post("Debugger.enable");
  await SourceMapConsumer.with(map, null, (consumer) => {
    for (const line of [5, 7]) {
      const place = consumer.generatedPositionFor({
        source: "fact.dude",
        line,
        column: 0,
        bias: SourceMapConsumer.LEAST_UPPER_BOUND,
      });
      inspector.post("Debugger.setBreakpointByUrl", {
        url: "debugged.js",
        lineNumber: place.line - 1,
        columnNumber: place.column,
      });
    }
  });
  const stops = [];
  inspector.on("Debugger.paused", ({ params: { callFrames } }) => {
    const [{ callFrameId }] = callFrames;
    inspector.post("Debugger.evaluateOnCallFrame", { callFrameId, expression: "n" }, (_, { result }) =>
      stops.push(result.value),
    );
    inspector.post("Debugger.resume");
  });
  const module = {};
  compileFunction(code, ["module"], { filename: "debugged.js" })(module);
  assert.is(module.exports.factorial(3), 6);
  inspector.disconnect();
  assert.equal(stops.toSorted(), [1, 2, 3]);
});

test.run();
