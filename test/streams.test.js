// Pipes, prompts and files: nothing that a program wrote is lost.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { COMMAND, environment, FACTORIAL, folderWith, transpile, waitFor } from "./support/command.js";

function start(filename, source, ...args) {
  const child = spawn(process.execPath, [COMMAND, "run", filename, ...args], {
    cwd: folderWith({ [filename]: source }),
    env: environment,
  });
  const seen = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (text) => (seen[stream] += text));
  return { child, seen };
}

test("output and open ports are whole after exit and after an error", () => {
  for (const [ending, status] of [
    ["exit(3)", 3],
    ["1 / 0", 1],
  ]) {
    const source = `port = open("out.txt", "w")\nwrite(port, "kept")\nfor_int(i, range(100000), printn(i))\n${ending}`;
    const folder = folderWith({ "a.pure": source });
    const result = transpile(["run", "a.pure"], folder);
    assert.equal([result.status, result.stdout.split("\n").length], [status, 100_001]);
    assert.is(readFileSync(join(folder, "out.txt"), "utf8"), "kept");
  }
});

test("a reader that goes away ends the program quietly", async () => {
  const programs = [
    ["a.pure", "while True: printn(1)"],
    ["a.sout", "(def f {n} (sout n) (if (> n 0) (f (+ n 1)))) (f 1)"],
    ["a.dude", FACTORIAL, "60000"],
  ];
  for (const program of programs) {
    const { child, seen } = start(...program);
    await once(child.stdout, "data");
    child.stdout.destroy();
    const [status] = await once(child, "close");
    assert.equal([status, seen.stderr], [0, ""], program[0]);
  }
});

test("output that cannot be written is an error", () => {
  if (!existsSync("/dev/full")) return assert.is.not(process.platform, "linux");
  const folder = folderWith({ "a.dude": "Alg f; arg; end;", "a.sout": "(sout 1)" });
  for (const file of ["a.dude", "a.sout"]) {
    const { status, stderr } = transpile(["run", file], folder, {
      stdio: ["ignore", openSync("/dev/full", "w"), "pipe"],
    });
    assert.equal([status, stderr], [1, "cannot write the output: ENOSPC: no space left on device, write\n"]);
  }
});

test("a prompt appears before its input is read", async () => {
  const { child, seen } = start("a.pure", 'name = input("name? ")\n"hello " + name');
  await waitFor(() => seen.stdout === "name? ");
  child.stdin.end("Ada\r\n");
  await once(child, "close");
  assert.is(seen.stdout, "name? hello Ada\n");
});

test.run();
