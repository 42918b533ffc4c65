// The verifier must reject bad IR. Each test spoils a good program after one pass, as a faulty pass would.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../src/compiler/compile.ts";
import { walk } from "../src/compiler/core/traverse.ts";
import { divide } from "../src/compiler/core/integers.ts";
import { constant, evaluate, operation } from "../src/compiler/flat/build.ts";
import { mapStatements, mapValues } from "../src/compiler/flat/traverse.ts";

const CALLS = "f(g) = { var x = g(1); var y = g(x); [x, y] }\nh(g) = f(g) + 1";
const RESTARTS = "i = int(input())\nwhile i != 7: i++";
const RESUMES = "clear(v, i) = while i < 10: { v[i] = 0; i++ }";

function rejects(fault, source, pass, spoil) {
  test(fault, () => {
    const afterPass = (name, program) => name === pass && spoil(program);
    assert.throws(
      () => build(source, { lang: "impure", verify: true, afterPass }),
      ({ message }) => message.startsWith(`after ${pass}: `) && message.includes(fault),
    );
  });
}

const rebuilding = (map) => (replace) => (program) => {
  for (const procedure of program.procedures) procedure.body = map(procedure.body, replace);
};
const inStatements = rebuilding(mapStatements);
const inValues = rebuilding(mapValues);
const replacing = (kind, replace) => inStatements((one) => (one.kind === kind ? replace(one) : one));
const inNodes = (kind, spoil) => (program) => walk(program.body, (node) => node.kind === kind && spoil(node));

rejects(
  "is used outside its scope",
  CALLS,
  "translate",
  inNodes("scope", (node) => (node.variables = [])),
);
rejects(
  "is declared twice",
  CALLS,
  "translate",
  inNodes("lambda", (node) => (node.parameters = [...node.parameters, ...node.parameters])),
);
rejects("stands in two places", CALLS, "translate", (program) => {
  program.body = { ...program.body, items: [...program.body.items, ...program.body.items] };
});

rejects(
  "before it is set",
  CALLS,
  "lower",
  replacing("assign", (one) => (one.variable.name === "x" ? [] : one)),
);
rejects(
  "has one assign in two places",
  CALLS,
  "lower",
  replacing("assign", (one) => [one, one]),
);
rejects(
  "may end without a result",
  CALLS,
  "lower",
  replacing("return", () => []),
);
rejects(
  "has a break with no target",
  RESUMES,
  "lower",
  replacing("break", (one) => ({ ...one, target: { name: "lost" } })),
);
rejects(
  "the wrong number of operands",
  CALLS,
  "lower",
  inValues((one) => (one.kind === "call" ? { ...one, operands: [] } : one)),
);
rejects("which is not in the program", CALLS, "lower", (program) => (program.procedures = [program.main]));
rejects(
  "has a call inside an expression",
  CALLS,
  "lower",
  inValues((one) =>
    one.kind === "call" ? { kind: "choice", operands: [constant(true), one, constant(0)] } : one,
  ),
);

rejects(
  "has an effect before a commit",
  RESUMES,
  "speculate-loops",
  replacing("commit", () => []),
);
rejects(
  "is left before a commit",
  RESTARTS,
  "speculate-loops",
  replacing("speculate", (one) => ({ ...one, fast: [] })),
);
rejects(
  "bails after a commit",
  RESUMES,
  "speculate-loops",
  replacing("checkpoint", () => []),
);
rejects(
  "may fail while a global is out of date",
  RESTARTS,
  "speculate-loops",
  replacing("bail", (one) => [
    evaluate(operation(divide, [constant(1), constant(0)], one.span), one.span),
    one,
  ]),
);

const isUnwindingTest = ({ consequent: [first] }) => first?.value?.operands?.[0]?.kind === "frame";
rejects(
  "does not test a call that may unwind",
  CALLS,
  "insert-trampoline",
  replacing("if", (one) => (isUnwindingTest(one) ? [] : one)),
);

test.run();
