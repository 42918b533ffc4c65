// Each pass by itself: the IR before and after it, for a few small programs. `UPDATE=1` rewrites the snapshots.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../src/compiler/compile.ts";
import { PASSES } from "../src/compiler/passes/pipeline.ts";
import { printProgram } from "../src/compiler/passes/print.ts";
import { EXAMPLES } from "./passes/examples.js";
import { assertSnapshot } from "./support/snapshots.js";

/** The procedures of one printed program that another lacks. */
function onlyIn(text, other) {
  const proceduresOf = (printed) => printed.split(/(?<=^\}\n)/m);
  return proceduresOf(text)
    .filter((procedure) => !proceduresOf(other).includes(procedure))
    .join("");
}

/** Shows the first change that the pass makes, and adds all of its rewrites to `fired`. */
function showChange(pass, [lang, source, options], fired) {
  let [previous, change] = ["", undefined];
  build(source, {
    ...options,
    lang,
    library: true,
    mapName: false,
    verify: true,
    onRewrite: (name, rewrite) => name === pass && fired.add(rewrite),
    afterPass(name, program) {
      const printed = printProgram(program);
      if (name === pass && printed !== previous)
        change ??= `--- before\n${onlyIn(previous, printed)}--- after\n${onlyIn(printed, previous)}`;
      previous = printed;
    },
  });
  return `=== ${lang}\n${source}\n${change ?? "--- unchanged\n"}`;
}

for (const [name, { rewrites }] of new Map(PASSES.map((pass) => [pass.name, pass]))) {
  test(name, () => {
    const fired = new Set();
    assert.ok(EXAMPLES[name], "every pass needs examples in test/passes/examples.js");
    const changes = EXAMPLES[name].map((example) => showChange(name, example, fired));
    assertSnapshot(`passes/${name}.txt`, changes.join("\n"));
    assert.equal([...fired].sort(), rewrites.toSorted(), "the examples must show every rewrite");
  });
}

test("an optimisation can be left out, and a required pass cannot", () => {
  const ran = new Set();
  const without = ["twins", "insert-trampoline"];
  build("f(n) = n", { lang: "impure", without, afterPass: (name) => ran.add(name) });
  assert.equal(
    without.map((name) => ran.has(name)),
    [false, true],
  );
});

test("`debug` runs only the required passes", () => {
  const ran = [];
  build("f(n) = n", { lang: "impure", debug: true, afterPass: (name) => ran.push(name) });
  const required = PASSES.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  assert.equal(
    ran.filter((name) => name !== "translate" && name !== "lower"),
    required,
  );
});

test.run();
