// impure's numeric and text functions must give what Python's do, or fail with the same kind of error.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { APPROXIMATE, EXACT } from "./python/arguments.js";
import { execute } from "./support/execute.js";
import { sampling } from "./support/sampling.js";

const REFERENCE = fileURLToPath(new URL("python/reference.py", import.meta.url));

const hasPython = spawnSync("python3", ["-c", "from math import cbrt"]).status === 0;
if (!hasPython) console.warn("skipped: the comparison with Python, which needs python3 3.11 or later");
const testWithPython = hasPython ? test : test.skip;

/** For each name of each row, some lists of arguments. */
function samplesOf(rows) {
  return rows.flatMap(([names, ...given]) => {
    const parameters = given.filter(Boolean);
    const count = fc.integer({
      min: given.includes(null) ? given.indexOf(null) : given.length,
      max: parameters.length,
    });
    const operands = fc
      .tuple(count, ...parameters)
      .map(([length, ...all]) => all.slice(0, length).join(", "));
    const lists = fc.sample(operands, sampling(60));
    return names.split(" ").map((name) => ({ name, lists }));
  });
}

function disagreements(rows, agree) {
  const samples = samplesOf(rows);
  const calls = samples.flatMap(({ name, lists }) => lists.map((list) => `${name}(${list})`));
  const python = spawnSync("python3", ["-X", "utf8", REFERENCE], {
    input: calls.join("\n"),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const program = [
    "percent(template, values) = template % values",
    "each(f, lists) = for_int(values, lists, printn(try [f(values..)] catch error: error.kind))",
    ...samples.map(({ name, lists }) => `each(${name}, [${lists.map((list) => `[${list}]`).join(", ")}])`),
  ];
  const impure = execute(program.join("\n"), { filename: "library.pure", optimize: false });
  assert.is(python.stderr + impure.stderr, "");
  const [expected, actual] = [python, impure].map(({ stdout }) => stdout.split("\n"));
  assert.is(expected.length, calls.length + 1);
  return calls.flatMap((call, index) =>
    agree(actual[index], expected[index], call) ? [] : `${call} is ${actual[index]}, not ${expected[index]}`,
  );
}

function areClose(actual, expected, call) {
  const [first, second] = [actual, expected].map((text) => Number(text.slice(1, -1)));
  // Python's own `lgamma` has only an absolute accuracy near its zeros.
  const scale = Math.max(Math.abs(second), call.startsWith("lgamma") ? 1 : 1e-305);
  return actual === expected || (first !== second && Math.abs(first - second) <= 1e-14 * scale);
}

testWithPython("exact functions agree with Python", () => {
  assert.is(disagreements(EXACT, Object.is).join("\n"), "");
});

testWithPython("transcendental functions agree with Python to 14 digits", () => {
  assert.is(disagreements(APPROXIMATE, areClose).join("\n"), "");
});

test.run();
