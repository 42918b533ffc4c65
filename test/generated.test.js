// A short, seeded run of generated programs. `npm run soak` is the long one.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "./trials/languages.js";
import { tryPrograms } from "./trials/trial.js";
import { sampling } from "./support/sampling.js";

for (const lang of Object.keys(LANGUAGES)) {
  test(`generated ${lang} programs agree with the interpreter`, () => {
    const { counts, failure } = tryPrograms(lang, sampling(15));
    assert.not(failure, failure);
    // A generator whose programs stop at once would pass while testing little.
    assert.ok(
      counts.finished >= counts.erring + counts.unsuitable,
      `too few finish: ${JSON.stringify(counts)}`,
    );
  });
}

test.run();
