// Files, folders and patterns on the command line.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { findInputs } from "../src/tools/system/inputs.ts";
import { COMMAND, environment, FACTORIAL, folderWith, node, transpile, waitFor } from "./support/command.js";

const CLASS = {
  "class/ann/main.dude": FACTORIAL,
  "class/bob/main.dude": FACTORIAL,
  "class/bob/notes.txt": "",
  "class/lab10.TF": "1",
  "class/lab9.tf": "1",
  "class/lab9 (1).tf": "1",
  "class/.old/main.dude": "",
  "class/node_modules/other/main.dude": "",
  "[draft]/a[1].dl": "(val 1)",
  "[draft]/a1.dl": "(val 1)",
};

const folder = folderWith(CLASS);
symlinkSync(join(folder, "class/lab9.tf"), join(folder, "link.tf"));

async function found(...names) {
  const inputs = await findInputs(names.map((name) => `${folder}/${name}`));
  return inputs.map((input) => relative(folder, input));
}

test("a folder stands for its source files, in natural order, less hidden ones and packages", async () => {
  assert.equal(await found("class"), [
    "class/ann/main.dude",
    "class/bob/main.dude",
    "class/lab9 (1).tf",
    "class/lab9.tf",
    "class/lab10.TF",
  ]);
});

test("a pattern matches what a shell's would", async () => {
  const mains = ["class/ann/main.dude", "class/bob/main.dude"];
  assert.equal(await found("class/*/main.dude"), mains);
  assert.equal(await found("**/*.dude"), mains);
  assert.equal(await found("class/{ann,bob}"), mains);
  assert.equal(await found("class/[!a]??/*.txt"), ["class/bob/notes.txt"]);
  assert.equal(await found("class/* (1).tf"), ["class/lab9 (1).tf"]);
});

test("a name that exists is never a pattern", async () => {
  assert.equal(await found("[draft]/a[1].dl"), ["[draft]/a[1].dl"]);
  assert.equal(await found("[draft]/*1.dl"), ["[draft]/a1.dl"]);
});

test("one file named twice is one input", async () => {
  assert.equal(await found("class/lab9.tf", "class/ann/../lab9.tf", "link.tf", "class/lab?.tf"), [
    "class/lab9.tf",
  ]);
});

test("a pattern that matches nothing is a wrong call, and the other files are still read", () => {
  const stderr = "error: cannot read *.sout: no file matches it\n";
  assert.equal(transpile(["*.sout"], folder), { status: 2, stdout: "", stderr });
  const both = transpile(["check", "*.sout", "*.tf"], folderWith({ "slip.tf": "ad(1, 2)" }));
  assert.is(both.status, 2);
  assert.match(both.stderr, `${stderr}slip.tf:1:1: warning`);
});

test("a folder's outputs keep its shape, however many there are", () => {
  const project = folderWith(CLASS);
  assert.is(transpile(["class", "-o", "all"], project).status, 0);
  assert.equal(readdirSync(join(project, "all/bob")), ["main.js"]);
  assert.is(transpile(["class/ann", "-o", "one"], project).status, 0);
  assert.equal(readdirSync(join(project, "one")), ["main.js"]);
});

test("--watch on a folder compiles a file that is added to it, and then follows that too", async () => {
  const project = folderWith({ "src/part/one.tf": "1" });
  const words = [COMMAND, "src", "--watch", "-o", "out"];
  const watcher = spawn(process.execPath, words, { cwd: project, env: environment });
  let log = "";
  watcher.stderr.on("data", (text) => (log += text));
  try {
    await waitFor(() => log.includes("one.js"));
    for (const text of ["2", "33"]) {
      log = "";
      writeFileSync(join(project, "src/part/two.tf"), text);
      await waitFor(() => log.includes("two.js"));
      assert.is(node(["out/part/two.js"], project).stdout, `${text}\n`);
    }
  } finally {
    watcher.kill();
    await once(watcher, "close");
  }
});

test("run says what it does not use", () => {
  const project = folderWith({ "one.dl": "(val 1)", "fact.dude": FACTORIAL });
  const run = (...words) => transpile(["run", ...words], project);
  assert.equal(run("one.dl", "5"), {
    status: 0,
    stdout: "(val 1)\n",
    stderr: "warning: `5` is unused, since DL programs take no arguments; flags go before the file\n",
  });
  assert.is(
    run("one.dl", "--dialect", "course").stderr,
    "warning: `--dialect course` is unused after one.dl; flags go before the file\n",
  );
  assert.match(run("fact.dude", "5", "--trace").stderr, "flags go before the file");
});

test("types declares each file beside it, and goes on past one that it cannot", () => {
  const project = folderWith({
    "a.txt": FACTORIAL,
    "bad.sout": "(",
    "part.dude": "Sub one; arg; one = 1; end;",
  });
  assert.is(transpile(["types", "a.txt", "."], project).status, 2);
  assert.equal(readdirSync(project).sort(), ["a.txt", "bad.sout", "part.d.dude.ts", "part.dude"]);
  assert.match(readFileSync(join(project, "part.d.dude.ts"), "utf8"), "function one(): Result;");
});

test.run();
