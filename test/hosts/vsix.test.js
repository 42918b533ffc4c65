// The packed VS Code extension holds all that its manifest names, and a command that works away from the clone.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FACTORIAL, folderWith, node, ROOT, run } from "../support/command.js";
import { startServer } from "../support/lsp.js";

const folder = folderWith({ "fact.dude": FACTORIAL });
const inExtension = (path) => join(folder, "extension", path);
const readJson = (path) => JSON.parse(readFileSync(inExtension(path), "utf8"));

function succeed({ status, stderr }) {
  assert.is(status, 0, stderr);
}

test("it is packed", () => {
  const tools = join(ROOT, "editors/vscode");
  if (!existsSync(join(tools, "node_modules"))) succeed(run("npm", ["ci", "--ignore-scripts"], tools));
  succeed(node(["--import", "tsx", "editors/vscode/build.ts"], ROOT));
  succeed(run("python3", ["-m", "zipfile", "--extract", join(tools, "dist/tailspring.vsix"), "."], folder));
  const { main, contributes } = readJson("package.json");
  assert.ok(existsSync(inExtension(main)));
  assert.equal(
    contributes.languages.map(({ configuration }) => readJson(configuration).comments.lineComment),
    ["//", "//", "//", ";", "#"],
  );
  for (const { path, scopeName } of contributes.grammars) assert.is(readJson(path).scopeName, scopeName);
});

test("its server diagnoses and formats, and its command runs a program", async () => {
  const command = inExtension("server/transpile.cjs");
  const server = await startServer({ command });
  assert.is((await server.open("untitled:a", "sqr( 4 )", "thisfunc")).length, 1);
  assert.is((await server.ask("formatting", "untitled:a"))[0].newText, "sqr(4)\n");
  await server.stop();
  assert.is(node([command, "run", "--lang", "dude", "--", "fact.dude", "5"], folder).stdout, "120\n");
});

test.run();
