// Compiled modules, as JavaScript uses them.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, CompileError } from "../src/compiler/index.ts";
import { FACTORIAL, folderWith, node } from "./support/command.js";

function load(filename, source, format) {
  const file = format === "esm" ? "module.mjs" : "module.cjs";
  const path = join(folderWith({ [file]: compile(source, { filename, format }).code }), file);
  return format === "esm" ? import(pathToFileURL(path)) : createRequire(path)(path);
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    assert.instance(error, Error);
    return `${error.file}:${error.line}:${error.column} ${error.message}`;
  }
  assert.unreachable("it did not fail");
}

/** Runs `action` with about `spare` JavaScript frames left. */
function nearOverflow(spare, action) {
  let left;
  function descend() {
    try {
      const result = descend();
      return left-- === 0 ? action() : result;
    } catch (error) {
      if (left !== undefined) throw error;
      left = spare;
    }
  }
  return descend();
}

for (const format of ["esm", "cjs"]) {
  test(`${format}: dude's integers are numbers while safe, and its arguments are checked`, async () => {
    const { factorial, default: main } = await load("fact.dude", FACTORIAL, format);
    assert.equal(
      [factorial(5), main(5n), factorial(25), [1, 2, 3].map(factorial)],
      [120, 120, 15511210043330985984000000n, [1, 2, 6]],
    );
    for (const wrong of [1.5, "5", 2 ** 53, undefined])
      assert.match(
        failureOf(() => factorial(wrong)),
        /^fact.dude:2:5 argument 1 of `factorial`/,
      );
    assert.match(
      failureOf(() => factorial()),
      "takes 1 argument, but is given 0",
    );
    assert.match(
      failureOf(() => factorial(1, 2)),
      "takes 1 argument, but is given 2",
    );
  });

  test(`${format}: DL exports its value`, async () => {
    const { default: pair } = await load(
      "a.dl",
      "(arr (val 1) (function f (function x (call (var f) (at (var x) (val 0))))))",
      format,
    );
    assert.equal([pair[0], pair[1]((n) => [n, 2n ** 70n])([7])], [1, [7, 2n ** 70n]]);
  });

  test(`${format}: ThisFunc exports last declarations, and runs no expression`, async () => {
    const module = await load(
      "a.tf",
      "f <- 1\nf <- map(#0, #1)\ndiv(1, 0)\nthen <- [1, [2]]\nclass <- sqrt",
      format,
    );
    assert.equal(
      [module.f((n) => n + 1, [1, 2]), module.then_(), module.f(module.class(), [9])],
      [[2, 3], [1, [2]], [3]],
    );
    assert.is(module.then, undefined);
  });

  test(`${format}: Sout's closures keep their state, and a module stays usable after an error`, async () => {
    const source =
      "(def counter {n} (def next {} (put n (+ n 1)) n) next)\n(def default {l} (head l))\n(def name {} (var x 1))";
    const module = await load("a.sout", source, format);
    const next = module.counter(10);
    assert.is(
      failureOf(() => module.default_([])),
      "a.sout:2:18 an empty list has no `head`",
    );
    assert.equal([next(), next(), module.default_(["a"]), module.name()], [11, 12, "a", undefined]);
  });

  test(`${format}: impure's data, functions and classes cross both ways`, async () => {
    const source = `same(x) = x\ndata = {"a": [1, 2.0, 1 / 4, None, True], 2 ** 70: "big"}\ncount(rest..) = len(rest)\nshow = str
Point = class { init(self, x) = self.x = x; twice(self) = self.x * 2 }\nx_of(point) = point.x\n"not printed"`;
    const { same, data, count, show, Point, x_of } = await load("a.pure", source, format);
    assert.equal(
      [...data],
      [
        ["a", [1, 2, 0.25, null, true]],
        [2n ** 70n, "big"],
      ],
    );
    assert.is(show([new Map([["k", 1.5]]), null, 3n]), "[{'k': 1.5}, None, 3]");
    assert.equal([same(Math.max) === Math.max, same(same) === same, count(1, 2, 3)], [true, true, 3]);
    const cycle = [];
    cycle.push(cycle);
    const returned = same(cycle);
    assert.is(returned[0], returned);
    const point = new Point(4);
    point.x = 5;
    assert.equal([point.twice(), x_of(point)], [10, 5]);
    assert.match(
      failureOf(() => same({})),
      "a.pure:1:1 argument 1 of `same`",
    );
  });

  test(`${format}: the program calls what JavaScript has put in a method's place`, async () => {
    const source = `Point = class { init(self, x) = self.x = x; times(self, k) = self.x * k }
total(points) = sum(map(lambda(point) point.times(2), points))
depth(n) = if n == 0: 0: 1 + depth(n - 1)`;
    const { Point, total, depth } = await load("a.pure", source, format);
    const points = [1, 2, 3].map((x) => Point(x));
    points[1].times = (k) => k * 100 + depth(100_000);
    points[2].times = depth;
    assert.is(total(points), 2 + 100_200 + 2);
  });

  test(`${format}: what JavaScript has put in a method's place may recurse deeply, or call a continuation`, async () => {
    const source = `Box = class { size(self) = 0; visit(self, k) = None }
depth(n) = if n == 0: 0: 1 + depth(n - 1)
under(box, n) = if n == 0: box.size(): n + under(box, n - 1) - n + 1
leave(box) = ["outer", call_cc(lambda(k) { box.visit(k); "stayed" })]`;
    const { Box, depth, under, leave } = await load("a.pure", source, format);
    const box = Box();
    box.size = () => depth(100_000);
    box.visit = (k) => k("left");
    assert.equal([under(box, 100_000), leave(box)], [200_000, ["outer", "left"]]);
  });

  test(`${format}: exports are stack-safe from a nearly full stack and from callbacks`, async () => {
    const source =
      "(def down {n bottom} (if (= n 0) (bottom) (+ 1 (down (- n 1) bottom))))\n(def same {x} x)";
    const { down, same } = await load("a.sout", source, format);
    const reenter = (times) => down(50_000, () => (times === 0 ? 0 : reenter(times - 1)));
    assert.is(reenter(20), 21 * 50_000);
    assert.is(
      nearOverflow(1000, () => reenter(2)),
      150_000,
    );
    assert.throws(() => down(50_000, () => JSON.parse("{")), SyntaxError);
    assert.is(
      down(50_000, () => 1),
      50_001,
    );

    let deep = [];
    for (let depth = 0; depth < 200_000; depth++) deep = [deep];
    let depth = 0;
    for (let back = same(deep); back.length > 0; back = back[0]) depth++;
    assert.is(depth, 200_000);
  });
}

test("a callback's error meets impure's handlers, and a continuation escapes through a callback", async () => {
  const source = `kind(f) = try f() catch e: e.kind
tidy(f, after) = try f() finally after()
escape(f) = call_cc(lambda(k) {f(k); "stayed"})
ping(f, n) = 1 + f(n)`;
  const { kind, tidy, escape, ping } = await load("a.pure", source, "esm");
  const broken = () => JSON.parse("{");
  let tidied = 0;
  assert.is(kind(broken), "SyntaxError");
  assert.throws(() => tidy(broken, () => tidied++), /JSON/);
  assert.is(tidied, 1);
  assert.equal([escape((k) => k(5)), escape((k) => escape(() => k(6))), escape(() => {})], [5, 6, "stayed"]);
  const pong = (n) => ping(pong, n);
  assert.is(
    failureOf(() => pong(0)),
    "a.pure:4:18 recursion too deep",
  );
});

test("Node's import finds CommonJS exports, and importing runs effects but not the program", () => {
  const folder = folderWith({
    "fact.js": compile(FACTORIAL, { filename: "fact.dude" }).code,
    "noisy.js": compile('(sout "effect") (def дважды {n} (* 2 n)) "value"', { filename: "noisy.sout" }).code,
    "app.mjs":
      'import main, { factorial } from "./fact.js"; import { дважды } from "./noisy.js"; console.log(main(3), factorial(4), дважды(1));',
  });
  assert.equal(node(["app.mjs", "5"], folder), { status: 0, stdout: '"effect"\n6 24 2\n', stderr: "" });
});

test("with no Node in sight, a module prints to the console and says that it has no files", () => {
  const [module, lines] = [{}, []];
  const { code } = compile('printn("a", 1)\nload(path) = read(open(path))', { filename: "a.pure" });
  runInNewContext(code, { module, console: { log: (line) => lines.push(line) } });
  assert.equal(lines, ["a 1"]);
  assert.throws(
    () => module.exports.load("a.txt"),
    (error) => /a browser has no files/.test(error.message),
  );
});

test("compile gives warnings, throws CompileError, and reads only through readFile", () => {
  assert.equal(
    compile("ad(1, 2)", { lang: "thisfunc" }).diagnostics.map(({ severity, hint }) => [severity, hint]),
    [["warning", "Did you mean `add`?"]],
  );
  assert.throws(
    () => compile("(", { filename: "a.sout" }),
    (error) => error instanceof CompileError && error.diagnostics[0].line === 1,
  );
  assert.throws(() => compile('import("b.pure")', { filename: "a.pure" }), /cannot import/);
  const { map } = compile('import("b.pure")\nprintn(f(1))', {
    filename: "src/a.pure",
    readFile: (path) => `f(x) = x + len("${path}")`,
  });
  assert.equal(map.sources.toSorted(), ["src/a.pure", "src/b.pure"]);
  assert.throws(() => compile("1", { lang: "c" }), TypeError);
});

test.run();
