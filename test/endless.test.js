import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { COMMAND, environment, folderWith, transpile } from "./support/command.js";

/** The watcher starts beside the program and gives no sign of it, so a signal that came too early is tried later. */
async function interrupt(file, source, args = []) {
  const cwd = folderWith({ [file]: source });
  for (let delay = 700; ; delay *= 3) {
    const child = spawn(process.execPath, [COMMAND, "run", file, ...args], { cwd, env: environment });
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    const closed = once(child, "close");
    await setTimeout(delay);
    child.kill("SIGINT");
    const [, signal] = await closed;
    assert.is(signal, "SIGINT", stderr);
    if (stderr.includes("interrupted") || delay > 15_000) return stderr;
  }
}

// Windows cannot send a process Ctrl-C.
const signalTest = process.platform === "win32" ? test.skip : test;

signalTest("Ctrl-C in an endless tail call gives the line and the arguments", async () => {
  const stderr = await interrupt(
    "f.dude",
    "Alg f;\narg n;\n  if n = 0 then f = 0; else f = f(n - 2); end;\nend;",
    ["5"],
  );
  assert.match(stderr, /^f\.dude:3:\d+: error: interrupted$/m);
  assert.match(stderr, /^ {2}at f\(-\d+[13579]\) \(f\.dude:3:\d+\)$/m);
});

signalTest("the arguments are those of the present turn, also in a loop that works on copies", async () => {
  const stderr = await interrupt("a.pure", "up(v, n) = if n == 1: v: up(v, n + 2)\nup(['a'], 0)");
  assert.match(
    stderr,
    /^ {2}at up\(\['a'\], [1-9]\d+\) \(a\.pure:1:\d+\)\n {2}at top level \(a\.pure:2:1\)$/m,
  );
});

signalTest("a loop that lives in the trampoline is found too", async () => {
  const stderr = await interrupt("a.pure", "go() = {\n  call_cc(lambda(c) k = c); k()\n}\ngo()");
  assert.match(stderr, /^a\.pure:2:\d+: error: interrupted$/m);
});

signalTest("Ctrl-C while the program waits for input gives the line and the chain", async () => {
  const stderr = await interrupt("a.pure", "ask() = int(input())\n1 + ask()");
  assert.match(stderr, /^a\.pure:1:13: error: interrupted$/m);
  assert.match(stderr, /^ {2}at ask(\(\))? \(a\.pure:1:13\)$/m);
});

signalTest("Ctrl-C also gives the warnings that have not come true", async () => {
  const stderr = await interrupt("a.tf", "first(1)\nf <- if(eq(#0, 0), second, f(sub(#0, 2)))\nf(5)");
  assert.equal(stderr.match(/(?<=^a\.tf:\d+:\d+: ).*/gm), [
    "error: there is no function named `first`",
    "error: interrupted",
    "warning: there is no function named `second`",
  ]);
});

test("an endless recursion shows its first calls, and prints nothing twice", () => {
  const source = 'print("start")\nf(n) = n * f(n - 1)\nmain() = 1 + f(2)\nmain()';
  const { stdout, stderr } = transpile(
    ["run", "--max-depth", "20000", "a.pure"],
    folderWith({ "a.pure": source }),
  );
  assert.is(stdout, "start");
  assert.match(stderr, "The first calls to go deep are f(2), f(1), f(0), f(-1), f(-2), f(-3), ...");
});

test.run();
