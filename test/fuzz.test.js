// No damaged example may crash or hang the compiler, give invalid JavaScript, or let JavaScript show at run time.
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { mutantsOf } from "./fuzz/mutants.js";
import { Sandbox } from "./fuzz/sandbox.js";
import { sampling } from "./support/sampling.js";

const test = suite("fuzz");
const sandbox = new Sandbox();
test.after(() => sandbox.close());

for (const language of LANGUAGES) {
  test(`mutants of the ${language.name} examples are refused or run cleanly`, async () => {
    const counts = { refused: 0, finished: 0, failed: 0, stopped: 0 };
    const isHandled = fc.asyncProperty(mutantsOf(language), async (mutant) => {
      const { outcome, fault } = await sandbox.examine(mutant);
      assert.is(fault, undefined, fault);
      counts[outcome]++;
    });
    await fc.assert(isHandled, { ...sampling(40), includeErrorInReport: true });
    if (process.env.RUNS) console.log(language.name, counts);
    assert.ok(counts.finished + counts.failed > 0, "no mutant got past the compiler");
  });
}

test.run();
