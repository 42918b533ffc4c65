// A short, seeded run of generated programs. `npm run soak` is the long one.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sampling } from "./support/sampling.js";
import { LANGUAGES } from "./trials/languages.js";
import { Reach } from "./trials/reach.js";
import { tryPrograms } from "./trials/trial.js";

const MOST_EXTRA_ROUNDS = 30;

const reach = new Reach();

function trial(lang, parameters) {
  const { counts, failure } = tryPrograms(lang, parameters, reach);
  if (failure) assert.unreachable(`${JSON.stringify(parameters)}\n${failure}`);
  return counts;
}

for (const [lang, { share }] of Object.entries(LANGUAGES)) {
  test(`generated ${lang} programs agree with the interpreter`, () => {
    const counts = trial(lang, sampling(12 * share));
    // A generator whose programs stop at once would pass while testing little.
    assert.ok(
      counts.finished >= counts.erring + counts.unsuitable,
      `too few finish: ${JSON.stringify(counts)}`,
    );
  });
}

// Any change to a generator changes its programs, so a rare rewrite is given more than one chance.
test("they reach every kind of syntax node, and every rewrite of every pass", () => {
  for (let round = 1; round <= MOST_EXTRA_ROUNDS && reach.unreached.size > 0; round++) {
    for (const [lang, { share }] of Object.entries(LANGUAGES))
      trial(lang, { numRuns: 2 * share, seed: -round });
  }
  assert.is([...reach.unreached].join("\n"), "", "teach a generator in test/generators to reach these");
});

test.run();
