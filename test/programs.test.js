import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../src/compiler/compile.ts";
import { readCases } from "./support/cases.js";
import { folderWith, node, transpile } from "./support/command.js";
import { outcomeOf } from "./support/outcome.js";

function assertMessage(stderr, filename, severity, { place, words }) {
  const first = stderr.split("\n").find((line) => line.includes(`: ${severity}: `)) ?? "";
  assert.ok(first.startsWith(`${filename}:${place}:`), `no ${severity} at ${place}:\n${stderr}`);
  assert.ok(first.split(`: ${severity}: `)[1].includes(words), `no "${words}" in ${first}`);
}

function assertOutcome({ stdout, stderr, status }, { filename, prints, fails, warns }) {
  assert.fixture(stdout, prints, stderr);
  assert.is(status, fails ? 1 : 0, stderr);
  if (fails) assertMessage(stderr, filename, "error", fails);
  if (warns) assertMessage(stderr, filename, "warning", warns);
}

function runInThisProcess(testCase) {
  const { source, filename, args, flags, input } = testCase;
  const options = {
    filename,
    args,
    input: input.join("\n"),
    dialect: flags[0] === "--dialect" ? flags[1] : undefined,
  };
  const home = process.cwd();
  process.chdir(folderWith());
  try {
    for (const optimize of [true, false])
      assertOutcome(outcomeOf(source, { ...options, optimize }), testCase);
  } finally {
    process.chdir(home);
  }
}

function runWithNode(testCase) {
  const { source, filename, flags, args } = testCase;
  const compiled = transpile([...flags, filename], folderWith({ [filename]: source }));
  assertOutcome(
    node([...testCase.node, "out.js", ...args], folderWith({ "out.js": compiled.stdout })),
    testCase,
  );
}

function assertRejected({ source, filename, rejected }) {
  assert.throws(
    () => build(source, { filename }),
    (error) => (assertMessage(error.message, filename, "error", rejected), true),
  );
}

for (const testCase of readCases("test/programs")) {
  const run = testCase.rejected ? assertRejected : testCase.node.length > 0 ? runWithNode : runInThisProcess;
  test(`${testCase.extension}: ${testCase.title}`, () => run(testCase));
}

test.run();
