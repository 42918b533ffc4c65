import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/compiler/index.ts";
import { readCases } from "./support/cases.js";
import { folderWith, node, transpile } from "./support/command.js";
import { execute } from "./support/execute.js";
import { outcomeOf } from "./support/outcome.js";

const FACT = "Alg fact; arg n; if n < 2 then fact = 1; else fact = n * fact(n - 1); end; end;";
const ENDLESS = "Alg f;\narg n;\n  if n = 0 then f = 0; else f = f(n - 2); end;\nend;";

/** Stderr up to an error's report, which must not depend on the optimiser. */
function traceOf(filename, source, options = {}) {
  const run = (optimize) =>
    execute(source, { filename, trace: true, verify: true, optimize, ...options }).stderr;
  const stderr = run(true);
  assert.fixture(run(false), stderr);
  return stderr.split(`${filename}:`)[0].trimEnd().split("\n");
}

const TRACES = {
  "calls nest, and a call that makes none takes one line": [
    ["a.dude", FACT, { args: ["3"] }],
    ["fact(3)", "| fact(2)", "| | fact(1) = 1", "| = 2", "= 6"],
  ],
  "a tail call stands at its caller's depth": [
    ["a.tf", "down <- if(#0, down(sub(#0, 1)), [])\nmap(sqrt, down(2))"],
    ["down(2)", "-> down(1)", "-> down(0) = []"],
  ],
  "a curried function is one call": [
    [
      "a.dl",
      "(let plus = (function a (function b (add (var a) (var b)))) in (call (call (var plus) (val 1)) (val 2)))",
    ],
    ["plus((val 1))((val 2)) = (val 3)"],
  ],
  "a lazy variable's calls appear where it is first used": [
    ["a.sout", "(def id {x} x) (def f {n} (var a (id 1)) (var b (id 2)) (var c (id 3)) (+ b b a a)) (f 0)"],
    ["f(0.000000)", "| id(2.000000) = 2.000000", "| id(1.000000) = 1.000000", "= 6.000000"],
  ],
  "library functions are left out, and what they call is not": [
    ["a.pure", "each = map; f(v) = each(lambda(x) -x, v); f([1, 2]); each(abs, [1])"],
    ["f([1, 2])", "| lambda(1) = -1", "| lambda(2) = -2", "= [-1, -2]"],
  ],
  "calling a class is one step, which gives the instance": [
    ["a.pure", "Box = class { init(self, x) = self.x = x }; b = Box(1)", { maxSteps: 1 }],
    ["Box.init(<Box object>, 1) = <Box object>"],
  ],
  "a memoised function goes by its variable's name": [
    ["a.pure", "fib = memois(lambda(n) if n < 2: n: fib(n - 1) + fib(n - 2)); fib(2); fib(2)"],
    ["fib(2)", "| fib(1) = 1", "| fib(0) = 0", "= 1"],
  ],
  "a raise shows each call that it leaves": [
    ["a.pure", "bad(n) = if n == 0: raise [n]: 1 + bad(n - 1)\nsafe() = try bad(1) catch e: 7\nsafe()"],
    ["safe()", "| bad(1)", "| | bad(0) ! raise [0]", "| ! raise [0]", "= 7"],
  ],
  "so does an error": [
    ["a.dude", "Sub g; arg n; g = 1 / n; end; Alg f; arg; f = 1 + g(0); end;"],
    ["f()", "| g(0) ! error: division by zero", "! error: division by zero"],
  ],
  "so does exit": [
    ["a.pure", "f() = {g(); 1}; g() = exit(); f()"],
    ["f()", "| g() ! exit", "! exit"],
  ],
  "a continuation leaves calls, and goes back into them": [
    ["a.pure", "f() = 1 + call_cc(lambda(c) {k = c; 1})\nf()\ng() = 2 * k(5)\ng()"],
    [
      "f()",
      "| lambda(<function continuation>) = 1",
      "= 2",
      "g() ! jump by continuation, from line 3",
      "back in f() = 6",
    ],
  ],
  "long and cyclic values are cut, and stay on one line": [
    ["a.pure", 'f(x) = 0; v = [1]; push(v, v); f(v); f("a\\n" * 1000000); f([7] * 1000000)'],
    ["f([1, [...]]) = 0", `f('${"a\\n".repeat(18)}a\\...) = 0`, `f([${"7, ".repeat(18)}7,...) = 0`],
  ],
  "a huge integer shows its size": [
    ["a.pure", "f(x) = 0; f(10 ** 3000000)"],
    ["f(<about 3,000,001 digits>) = 0"],
  ],
  "only the chosen functions are shown, and a name that matches none is reported": [
    ["a.pure", "a(n) = b(n); b(n) = if n == 0: 0: 1 + a(n - 1); a(1)", { traceOnly: ["a", "c"] }],
    ["a(1)", "| a(0) = 0", "= 1", "no function named `c` was called"],
  ],
  "calls past the limit are counted": [
    ["a.dude", FACT, { args: ["5"], traceLimit: 2 }],
    ["fact(5)", "| fact(4)", "| = 24", "= 120", "... and 3 more calls"],
  ],
};

for (const [title, [program, lines]] of Object.entries(TRACES))
  test(title, () => assert.equal(traceOf(...program), lines));

test("a number replaces the bars far down", () => {
  const lines = traceOf("a.dude", FACT, { args: ["23"] });
  assert.equal(lines.slice(20, 23), [`${"| ".repeat(20)}fact(3)`, "[21] fact(2)", "[22] fact(1) = 1"]);
});

test("a step is a call, a turn of a loop or a jump", () => {
  const programs = [
    ["a.dude", FACT, ["5"], 5],
    ["a.pure", "i = 0; while i < 10: i++", [], 10],
    ["a.pure", "n = 0; {call_cc(lambda(c) k = c); n += 1; if n < 4: k()}", [], 4],
    ["a.sout", "(def f {n} (if (= n 0) 0 (f (- n 1)))) (f 3)", [], 4],
    ["a.pure", "sum([1] * 100) + sum(range(3))", [], 3],
  ];
  for (const [filename, source, args, steps] of programs) {
    for (const optimize of [true, false]) {
      const run = (maxSteps) => execute(source, { filename, args, optimize, maxSteps });
      assert.is(run(steps).stderr, "", source);
      assert.match(run(steps - 1).stderr, "error: too many steps", source);
    }
  }
});

test("nothing goes on after too many steps", () => {
  const programs = {
    "a.pure": 'try (try (while True: 1) finally print("finally")) catch e: print("caught")\nprint("next")',
    "a.tf": "loop <- loop(#0)\nloop(1)\n2",
  };
  for (const [filename, source] of Object.entries(programs)) {
    const { stdout, stderr, status } = execute(source, { filename, maxSteps: 100 });
    assert.equal([stdout, stderr.match(/too many steps/g).length, status], ["", 1, 1]);
  }
});

test("a chain shows the arguments of the innermost calls", () => {
  const chain = (...run) => execute(...run).stderr.match(/(?<=^ {2}at ).*/gm);
  assert.equal(chain(ENDLESS, { filename: "f.dude", args: ["5"], maxSteps: 1000 }), [
    "f(-1993) (f.dude:3:33)",
  ]);
  const source = "f(n) = try (if n == 0: 1 // n: 1 + f(n - 1)) finally n\nf(100000)";
  assert.equal(chain(source, { filename: "a.pure", traceLimit: 1 }), [
    "f(0) (a.pure:1:29)",
    ...[1, 2, 3, 4].map((n) => `f(${n}) (a.pure:1:36)`),
    "f (a.pure:1:36), repeated 99,996 times",
    "top level (a.pure:2:1)",
  ]);
});

test("a traced program does what it did", () => {
  const isQuick = ({ source, args, node, rejected }) =>
    !rejected && node.length === 0 && !/\d{5}|open|File/.test(`${source} ${args}`);
  for (const { title, source, filename, args, input, flags, prints, fails } of readCases(
    "test/programs",
  ).filter(isQuick)) {
    if (/too (deep|large|long)/.test(fails?.words)) continue;
    const options = {
      filename,
      args,
      input: input.join("\n"),
      dialect: flags[1],
      trace: true,
      maxDepth: 100_000,
    };
    const { stdout, status } = outcomeOf(source, options);
    assert.equal([stdout, status], [prints, fails ? 1 : 0], title);
  }
});

test("an emitted file traces deep recursion, copied lists and endless tail calls in a small heap", () => {
  const folder = folderWith({
    "a.pure": `deep(n) = if n == 0: 0: 1 + deep(n - 1)
      copies(v) = if len(v) == 0: 0: v[0] + copies(v[1:])
      loop(n, rest..) = if n == 0: 0: apply(loop, [n - 1])
      [deep(1000000), copies([1] * 10000), loop(3000000)]`,
  });
  transpile(["--trace-only", "deep,loop", "a.pure", "-o", "a.js"], folder);
  const { stdout, stderr } = node(["--max-old-space-size=100", "a.js"], folder);
  assert.is(stdout, "[1000000, 10000, 0]\n", stderr.slice(-500));
  assert.ok(stderr.endsWith("= 1000000\n... and 3,999,002 more calls\n"));
});

test("mutual recursion by an irregular path is traced in a small heap", () => {
  const folder = folderWith({
    "a.pure": `a(n) = if n == 0: 0: if n * n % 1009 < 500: 1 + a(n - 1): 1 + b(n - 1)
      b(n) = if n == 0: 0: 1 + a(n - 1)
      a(1000000)`,
  });
  transpile(["--trace-limit", "1", "a.pure", "-o", "a.js"], folder);
  const { stdout, stderr } = node(["--max-old-space-size=80", "a.js"], folder);
  assert.equal([stdout, stderr], ["1000000\n", "a(1000000)\n= 1000000\n... and 1,000,000 more calls\n"]);
});

test("--trace-only with no name is a wrong call", () => {
  const { status, stderr } = transpile(["run", "--trace-only", "", "a.pure"], folderWith({ "a.pure": "1" }));
  assert.is(status, 2);
  assert.match(stderr, "must name a function");
});

test("a long trace into a pipe is not held in memory", () => {
  const folder = folderWith({ "f.dude": ENDLESS });
  transpile(["--trace-limit", "300000", "f.dude", "-o", "f.js"], folder);
  const { stdout, stderr } = node(["--max-old-space-size=24", "f.js", "599998"], folder);
  assert.equal([stdout, stderr.split("\n").length], ["0\n", 300_001]);
});

test("far down, a chain still counts every call, on the way back too", () => {
  const source = "g(n) = 1 // n\nf(n) = if n == 0: 0: f(n - 1) + g(n - 5000)\nf(50000)";
  assert.equal(execute(source, { filename: "a.pure", maxSteps: 1e6 }).stderr.match(/(?<=^ {2}at ).*/gm), [
    "g(0) (a.pure:1:13)",
    "f(...) (a.pure:2:33)",
    ...Array(3).fill("f(...) (a.pure:2:22)"),
    "f (a.pure:2:22), repeated 44,997 times",
    "top level (a.pure:3:1)",
  ]);
});

test("far down, calls keep their order and their levels", () => {
  const source = `a(n) = if n == 0: 0: b(n - 1) + 1 // (n - 5001)
b(n) = 1 + (if n == 20000: shown: c)(n - 1)
c(n) = 1 + a(n - 1)
shown(n) = 1 + a(n - 1)
a(60000)`;
  const { stderr } = execute(source, { filename: "a.pure", traceOnly: ["shown"] });
  assert.ok(stderr.startsWith("shown(19999) ! error: division by zero\n"), stderr);
  assert.equal(stderr.match(/(?<=^ {2}at )\w+|(?<=repeated )\S+/gm), [
    ...["a", "c", "b", "a", "c"],
    ...["b", "18,332", "a", "18,332", "c", "18,330", "shown", "top"],
  ]);
});

test("a host can take the events, and each call of an export has the limits to itself", () => {
  const { code } = compile(FACT, { filename: "a.dude", library: true, trace: true, maxSteps: 2 });
  const [module, events] = [{}, []];
  new Function("module", "globalThis", code)(module, { onTailspringTrace: (event) => events.push(event) });
  assert.throws(() => module.exports(3), /too many steps/);
  events.length = 0;
  assert.is(module.exports(2), 2);
  const place = { file: "a.dude", line: 1, column: 58, endColumn: 69 };
  assert.equal(events, [
    { kind: "call", depth: 0, name: "fact", text: "fact(2)", isTail: false, place: undefined },
    { kind: "call", depth: 1, name: "fact", text: "fact(1)", isTail: false, place },
    { kind: "return", depth: 1, value: "1" },
    { kind: "return", depth: 0, value: "2" },
  ]);
});

test("other programs hold nothing of this", () => {
  const { code } = compile("f(k) = try k(1) catch e: exit(); call_cc(f)", { filename: "a.pure" });
  assert.not.match(code, /\$(watch|trace|countStep|glimpse)/);
});

test("wrong options are refused", () => {
  for (const options of [{ maxSteps: 0 }, { traceLimit: "5" }, { traceOnly: "fact" }])
    assert.throws(
      () => compile(FACT, options),
      (error) => error instanceof TypeError,
    );
});

test.run();
