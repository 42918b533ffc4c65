// What naming a function of impure's library adds to a program.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../src/compiler/compile.ts";

const codeOf = (source) => build(source, { filename: "a.pure", mapName: false }).code;

/** Each is a program, and a helper that only it should need. */
const USES = [
  ['split("a b")', "$splitText"],
  ["sorted([2, 1])", "$sortItems"],
  ["round(2.5)", "$roundToInteger"],
  ["gamma(0.5)", "$gammaFunction"],
  ["randf()", "$randomWord"],
  ["pow(2, 3, 5)", "$modularPower"],
  ['"%d" % 1', "$percentFormat"],
];

test("a program links only the functions that it names", () => {
  const helpers = USES.map(([, helper]) => helper);
  for (const [source, helper] of USES) {
    const code = codeOf(source);
    assert.equal(
      helpers.filter((other) => code.includes(other)),
      [helper],
    );
  }
});

test("a remainder, a plain power and a program's own `split` link none of them", () => {
  const code = codeOf("split(a, b) = pow(a, b) % b\nsplit(2, 3)");
  for (const [, helper] of USES) assert.not.match(code, helper);
});

test.run();
