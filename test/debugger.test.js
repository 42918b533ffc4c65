// `--debug` output in a real debugger: V8's, driven through the inspector protocol as an editor drives it.
import { Session } from "node:inspector";
import { compileFunction } from "node:vm";
import { allGeneratedPositionsFor, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/compiler/index.ts";

let scripts = 0;

/**
 * Runs a program with a breakpoint on each of `lines`, and goes on from every pause with `action`. Like an editor, it
 * shows no pause in code that the map does not cover. Gives each stop's line, variables and the lines of its callers.
 */
function debug(source, filename, lines, action = "resume") {
  const { code, map } = compile(source, { filename, debug: true, program: true });
  const [traceMap, url] = [new TraceMap(map), `debugged-${++scripts}.js`];
  const session = new Session();
  function ask(method, parameters) {
    let answer;
    session.post(method, parameters, (error, result) => (answer = error ?? result));
    return answer;
  }
  session.connect();
  ask("Debugger.enable");
  for (const line of lines) {
    const [first] = allGeneratedPositionsFor(traceMap, { source: filename, line, column: 0 });
    ask("Debugger.setBreakpointByUrl", { url, lineNumber: first.line - 1, columnNumber: first.column });
  }

  const stops = [];
  let scriptId;
  const lineOf = ({ location }) =>
    location.scriptId === scriptId &&
    originalPositionFor(traceMap, { line: location.lineNumber + 1, column: location.columnNumber }).line;
  session.on("Debugger.paused", ({ params: { callFrames } }) => {
    scriptId ??= callFrames[0].location.scriptId;
    const [line, ...callers] = callFrames.map(lineOf);
    if (line) {
      const { objectId } = callFrames[0].scopeChain.find(({ type }) => type === "local").object;
      const { result } = ask("Runtime.getProperties", { objectId });
      const variables = Object.fromEntries(result.map(({ name, value }) => [name, value?.value]));
      stops.push({ line, variables, callers: callers.filter(Boolean) });
    }
    if (!callFrames.some(({ functionName }) => functionName === "main")) ask("Debugger.resume");
    else ask(callFrames[0].location.scriptId === scriptId ? `Debugger.${action}` : "Debugger.stepOut");
  });
  const quiet = { log() {}, error: assert.unreachable };
  const host = { process: { argv: ["node", filename, "2"], stderr: {} } };
  try {
    compileFunction(code.replace(/^#!.*/, ""), ["globalThis", "console"], { filename: url })(host, quiet);
  } finally {
    session.disconnect();
  }
  return stops;
}

const linesOf = (stops) => stops.map(({ line }) => line);

/** Each adds up 2 + 1 + 0. `steps` are the lines from the breakpoint `start` on, and `test` is the line of the `if`. */
const PROGRAMS = {
  "sum.dude": {
    source: `Alg sum; arg n;
  twice = n * 2 - n * 0;
  if 0 < n then
    rest = sum(n - 1);
    sum = n + rest * 1;
  else
    sum = 0;
  end;
end;`,
    start: 2,
    test: 3,
    steps: [2, 3, 4, 2, 3, 4, 2, 3, 7, 5, 5],
    name: "n",
  },
  "sum.dl": {
    source: `(let sum = (function n
    (if (var n) (val 0)
     then (val 0)
     else (add (var n)
               (call (var sum) (add (var n) (val -1))))))
 in (block
      (val 7)
      (call (var sum) (val 2))))`,
    start: 7,
    test: 2,
    steps: [7, 8, 2, 4, 2, 4, 2, 3],
    name: "n",
  },
  "sum.tf": {
    source: `sum <- if(le(#0, 0),
  0,
  add(#0, sum(sub(#0, 1))))
sum(2)`,
    start: 4,
    test: 1,
    steps: [4, 1, 3, 1, 3, 1, 2],
    name: "_0",
  },
  "sum.sout": {
    source: `(def sum {n}
  (sout n)
  (if (< n 1)
    0
    (+ n (sum (- n 1)))))
(sout (sum 2))`,
    start: 6,
    test: 3,
    steps: [6, 2, 3, 5, 2, 3, 5, 2, 3, 4],
    name: "n",
  },
  "sum.pure": {
    source: `sum(n) = {
  var total = 0, left = n;
  while left > 0: {
    total += left * 1;
    left--
  };
  total
}
for_int(n, [2, 1, 0],
  printn(sum(n)))`,
    start: 10,
    test: 2,
    steps: [10, 2, 3, 4, 5, 3, 4, 5, 3, 7, 10, 2, 3, 4, 5, 3, 7, 10, 2, 3, 7],
    name: "n",
  },
};

for (const [filename, { source, start, test: line, steps, name }] of Object.entries(PROGRAMS)) {
  test(`${filename}: stepping in stops once at each statement, and never in the runtime`, () => {
    assert.equal(linesOf(debug(source, filename, [start], "stepInto")), steps);
  });

  test(`${filename}: a breakpoint stops each time that its line runs, with the user's variables`, () => {
    const stops = debug(source, filename, [line]);
    assert.equal(
      stops.map((stop) => [stop.line, stop.variables[name]]),
      [2, 1, 0].map((value) => [line, value]),
    );
  });
}

test("stepping over a call stays in the caller", () => {
  const source = "f(n) = if n > 0: 1 + f(n - 1): 0\na = f(500) + f(2)\nb = a * 2\nprintn(a, b)";
  assert.equal(linesOf(debug(source, "a.pure", [2], "stepOver")), [2, 3, 4]);
});

test("the call stack shows each waiting call's line, and a dude result has its function's name", () => {
  const [stop] = debug(PROGRAMS["sum.dude"].source, "sum.dude", [7]);
  assert.equal(stop.callers.slice(0, 2), [4, 4]);
  assert.equal(Object.keys(stop.variables).sort(), ["$", "fuel", "n", "rest", "sum", "twice"]);
});

test("a breakpoint on a function of one line stops in its body", () => {
  assert.equal(linesOf(debug("f(n) = n + 1\ng(n) = f(n) * 2\ng(1)\ng(2)", "a.pure", [1, 2])), [2, 1, 2, 1]);
});

test("stepping goes through a macro at each use", () => {
  const source = "bump = macro() {\n  a += 1\n}\na = 0\n{ bump(); a *= 2; bump(); None }";
  assert.equal(linesOf(debug(source, "a.pure", [4], "stepOver")), [4, 2, 5, 2, 5]);
});

test.run();
