// Generated programs must do what a plain interpreter says, however they are optimised and however often they unwind.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { programs } from "./generators/choices.js";
import { DlWriter } from "./generators/dl.js";
import { DudeWriter } from "./generators/dude.js";
import { ImpureWriter } from "./generators/impure.js";
import { SoutWriter } from "./generators/sout.js";
import { ThisFuncWriter } from "./generators/thisfunc.js";
import { interpretDl } from "./oracles/dl.js";
import { interpretDude } from "./oracles/dude.js";
import { interpretImpure } from "./oracles/impure.js";
import { predict, Unsuitable } from "./oracles/run.js";
import { interpretSout } from "./oracles/sout.js";
import { interpretThisFunc } from "./oracles/thisfunc.js";
import { execute } from "./support/execute.js";
import { sampling } from "./support/sampling.js";
import { withinTime } from "./support/time-limit.js";

const LANGUAGES = [
  ["dude", DudeWriter, interpretDude],
  ["dl", DlWriter, interpretDl],
  ["thisfunc", ThisFuncWriter, interpretThisFunc],
  ["sout", SoutWriter, interpretSout],
  ["impure", ImpureWriter, interpretImpure],
];

const CONFIGURATIONS = [
  { optimize: false },
  { optimize: false, stackBudget: 0 },
  { optimize: true },
  { optimize: true, stackBudget: 0 },
  // Fuel for two calls at first, and more as it is needed.
  { optimize: true, stackBudget: 2560 },
  // A low limit leaves all recursion to the trampoline.
  { optimize: true, stackBudget: 0, maxDepth: 1_000_000 },
];

function compare(lang, { source, args }, expected) {
  let firstStderr;
  for (const configuration of CONFIGURATIONS) {
    const options = { filename: "program", lang, args, ...configuration };
    const { stdout, stderr, status } = withinTime(20_000, () => execute(source, options));
    const reports = stderr.match(/(?<=^program:)\d+:\d+: \w+/gm) ?? [];
    firstStderr ??= stderr;
    const [actual, wanted] = [
      { stdout, status, reports, stderr },
      { ...expected, stderr: firstStderr },
    ];
    // fast-check wraps the error, and uvu then shows no difference, so the message holds it.
    const differing = Object.keys(actual).filter((key) => String(actual[key]) !== String(wanted[key]));
    const details = differing.map(
      (key) => `expected ${key}:\n${wanted[key]}\nactual ${key}:\n${actual[key]}`,
    );
    assert.equal(actual, wanted, [`with ${JSON.stringify(configuration)}`, ...details].join("\n"));
  }
}

for (const [lang, Writer, interpret] of LANGUAGES) {
  test(`generated ${lang} programs agree with the interpreter`, () => {
    const counts = { finished: 0, failed: 0, unsuitable: 0 };
    const agrees = fc.property(
      programs((choices) => new Writer(choices).program()),
      (program) => {
        try {
          const expected = predict(interpret, program);
          counts[expected.status === 0 ? "finished" : "failed"]++;
          compare(lang, program, expected);
        } catch (error) {
          if (!(error instanceof Unsuitable)) throw error;
          counts.unsuitable++;
          fc.pre(false);
        }
      },
    );
    fc.assert(agrees, { ...sampling(15), includeErrorInReport: true });
    if (process.env.RUNS) console.log(lang, counts);
    // A generator whose programs stop at once would pass while testing little.
    assert.ok(
      counts.finished >= counts.failed + counts.unsuitable,
      `too few finish: ${JSON.stringify(counts)}`,
    );
  });
}

test.run();
