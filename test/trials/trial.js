// A generated program must do what its oracle says, however it is optimised and however often it unwinds.
import { rmSync } from "node:fs";
import fc from "fast-check";
import { PASSES } from "../../src/compiler/passes/pipeline.ts";
import { programs } from "../generators/choices.js";
import { SCRATCH_FILE } from "../generators/impure/ports.js";
import { predict, Unsuitable } from "../oracles/run.js";
import { execute } from "../support/execute.js";
import { withinTime } from "../support/time-limit.js";
import { LANGUAGES } from "./languages.js";

/** With no fuel, every call goes through the heap. With 2560 there is enough for two calls at first. */
const BUDGETS = [{ stackBudget: 0 }, { stackBudget: 2560 }];

/** As in a very large program, only the first hot procedures are tuned. */
const PARTLY_PLAIN = { tuningBudget: 30 };

/** A low limit leaves all recursion to the trampoline. */
const LOW_LIMIT = { stackBudget: 0, maxDepth: 1_000_000 };

const WATCHED = { trace: true, maxSteps: 1e15 };

/** Unoptimised too, with a debugger's stops and a source map. */
const DEBUGGED = { debug: true, mapName: undefined };

const OPTIMISATIONS = [...new Set(PASSES.filter(({ isRequired }) => !isRequired).map(({ name }) => name))];

/** The ways in which one program is compiled. */
function configurationsFor(choices) {
  return [
    { ...choices.pick([{ optimize: false }, DEBUGGED]), ...choices.pick([{}, ...BUDGETS]) },
    {},
    choices.pick([LOW_LIMIT, ...BUDGETS, ...BUDGETS, WATCHED]),
    { without: [choices.pick(OPTIMISATIONS)], ...choices.pick([{}, PARTLY_PLAIN, ...BUDGETS]) },
  ];
}

function outcomeOf({ source, args, input, files }, options) {
  const readFile = (path) => files[path];
  const { stdout, stderr, status } = withinTime(60_000, () =>
    execute(source, { filename: "program", args, input, readFile, ...options }),
  );
  const reports = stderr.match(/^\S+:\d+:\d+: \w+/gm) ?? [];
  return { stdout, status, reports, stderr: stderr.replace(/^time: .*\n/gm, "") };
}

/** A fault of the compiler's, and the configuration that showed it. */
class Disagreement extends Error {
  constructor(configuration, details) {
    super([`with ${JSON.stringify(configuration)}`, ...details].join("\n"));
    this.configuration = configuration;
  }
}

/** The oracle words no messages and keeps no call chains, so those are compared with the first configuration's. */
function compare(program, expected, configurations, options) {
  let stderr;
  for (const configuration of configurations) {
    let actual;
    try {
      actual = outcomeOf(program, { ...options, ...configuration });
    } catch (error) {
      throw new Disagreement(configuration, [error.stack]);
    }
    stderr ??= actual.stderr;
    const differences = Object.entries(configuration === WATCHED ? expected : { ...expected, stderr })
      .filter(([key, wanted]) => String(actual[key]) !== String(wanted))
      .map(([key, wanted]) => `expected ${key}:\n${wanted}\nactual ${key}:\n${actual[key]}`);
    if (differences.length > 0) throw new Disagreement(configuration, differences);
  }
}

/**
 * Tries `numRuns` programs. Gives how many finished, ended in an error as they should, or were of no use, and
 * the report of a `failure`, shrunk, if there was one.
 */
export function tryPrograms(lang, { numRuns, seed }, { onProgram, onRewrite } = {}) {
  const { Writer, interpret } = LANGUAGES[lang];
  const counts = { finished: 0, erring: 0, unsuitable: 0 };
  /** After a failure, the few configurations that shrinking needs. */
  let suspects;
  const count = (kind) => (counts[kind] += suspects ? 0 : 1);
  const write = (choices) => ({
    configurations: configurationsFor(choices),
    ...new Writer(choices).program(),
  });
  const agrees = fc.property(programs(write), (program) => {
    try {
      const expected = predict(interpret, program);
      count(expected.reports.some((report) => report.endsWith("error")) ? "erring" : "finished");
      onProgram?.(lang, program.source);
      compare(program, expected, suspects ?? program.configurations, { lang, verify: true, onRewrite });
    } catch (error) {
      if (error instanceof Unsuitable) return void count("unsuitable");
      const baseline = /^with .*\nexpected stderr/.test(error.message) && program.configurations[0];
      suspects ??= [baseline, error.configuration].filter(Boolean);
      throw error;
    }
  });
  const { failed, counterexample, errorInstance: error } = fc.check(agrees, { numRuns, seed });
  rmSync(SCRATCH_FILE, { force: true });
  if (!failed) return { counts };
  const details = error instanceof Disagreement ? error.message : error.stack;
  return { counts, failure: `${fc.stringify(counterexample[0])}\n${details}` };
}
