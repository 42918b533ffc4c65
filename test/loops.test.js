// However a loop is left, what it did is done once, and its variables are as its last turn left them.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { execute } from "./support/execute.js";

/** Each ends the loop when `i` is 5, and what it prints after the loop's own line. */
const WAYS_OUT = {
  exit: ["exit(0)", ""],
  raise: ['raise "stop"', "5 15"],
  error: ["1 // (i - 5)", "5 15"],
  continuation: ["leave(0)", "5 15"],
  "a function that raises": ["fail()", "5 15"],
  "a function that exits": ["quit()", ""],
};

const SETTINGS = {
  globals: (code) => `i = 0; s = 0\nx = ${code}`,
  locals: (code) => `main() = { var i = 0, s = 0; ${code} }\nx = main()`,
};

for (const [way, [leave, after]] of Object.entries(WAYS_OUT)) {
  for (const [setting, within] of Object.entries(SETTINGS)) {
    test(`a loop over ${setting} that is left by ${way}`, () => {
      const loop = `while i < 10: { s += i; if i == 5: { printn("found", i, s); ${leave} }; i++ }`;
      const code = way === "continuation" ? `call_cc(lambda(leave) ${loop})` : `try ${loop} catch e: 0`;
      const source = `fail() = raise 0\nquit() = exit(0)\n${within(`{ ${code}; printn(i, s) }`)}`;
      const { stdout } = execute(source, { filename: "loop.pure", verify: true });
      assert.is(stdout.trim(), `found 5 15\n${after}`.trim());
    });
  }
}

const PROGRAMS = {
  "a variable that is first set in a turn is read after the loop": [
    "f(n) = { var last, i = 0; call_cc(lambda(stop) while True: { last = i * 3; if last > n: stop(0); i++ }); last }\n[f(10), f(1000)]",
    "[12, 1002]",
  ],
  "an error in the turn itself leaves the globals as they were then": [
    'v = [1, 2, "x"]; i = 0; s = 0\ntry while i < 3: { i++; s += abs(v[i - 1]) } catch e: None\n[i, s]',
    "[3, 3]",
  ],
  "a function that the loop calls sees its globals": [
    "i = 0; s = 0\nnow() = i * 2\nwhile i < 5: { i++; s += now() }\ns",
    "30",
  ],
  "a guess that fails midway repeats no effect": [
    "v = [1, 2, 0.5, 4]; log = []; i = 0; s = 0\nwhile i < 4: { s += v[i]; push(log, s); i++ }\nlog",
    "[1, 3, 3.5, 7.5]",
  ],
  "a counter reaches an end that lies past the safe integers": [
    "f(n) = if n == 9007199254740994: n + 4: f(n + 1)\nf(9007199254740948)\ni = 9007199254740990\nwhile i < 9007199254740995: i++\ni",
    "9007199254740998\n9007199254740995",
  ],
  "a sum that overflows is exact on every way out": [
    "f(s) = { var i = 0; while True: { s += i; if i == 9: raise s; i++ } }\ntry f(9007199254740980) catch e: e",
    "9007199254741025",
  ],
};

for (const [title, [source, expected]] of Object.entries(PROGRAMS)) {
  test(title, () =>
    assert.is(execute(source, { filename: "loop.pure", verify: true }).stdout.trim(), expected),
  );
}

test.run();
