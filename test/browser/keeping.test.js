import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import * as assert from "uvu/assert";
import { compile } from "../../src/compiler/index.ts";
import { folderWith, node } from "../support/command.js";
import { browserSuite } from "./support.js";

const test = browserSuite("playground: links, saving and downloads");

const GREETING = '(sout "привет, 世界 😀")';

test("a link holds the program and its settings, and does not run it", async (visit) => {
  const author = await visit();
  const source = "// привет 😀\n(if (val 1) (val 2) then (val 10) else (val 20))";
  await author.write("dl", source);
  await author.page.selectOption("#dialect", "course");

  const reader = await visit(await author.link());
  await reader.shows("#notice", "came from a link");
  await reader.compiled();
  assert.is(await reader.sourceText(), source);
  assert.equal(await reader.ended(), { status: "", output: "" });
  assert.not(reader.page.workers().some((worker) => worker.url().endsWith("run.js")));
  assert.is((await reader.run()).output, "(val 20)\n");
});

test("Share copies the link", async (visit) => {
  const playground = await visit(undefined, { permissions: ["clipboard-read", "clipboard-write"] });
  const link = await playground.link();
  await playground.page.waitForFunction(() => document.getElementById("link-status").textContent);
  assert.is(await playground.page.evaluate(() => navigator.clipboard.readText()), link);
});

test("a link replaces none of the reader's work, and edits to it survive a reload", async (visit) => {
  const author = await visit();
  await author.write("sout", GREETING);
  const reader = await visit();
  await reader.write("sout", "(sout 1)");
  await reader.page.goto(await author.link());
  await reader.shows("#source", GREETING);
  await reader.replace("(sout 2)");
  await reader.page.reload();
  assert.is(await reader.page.inputValue("#file"), "shared-1.sout");
  assert.is(await reader.sourceText(), "(sout 2)");

  reader.page.once("dialog", (dialog) => dialog.accept());
  await reader.button("Delete").click();
  assert.not((await reader.texts("#file option")).includes("shared-1.sout"));
  await reader.pick("sout", "untitled.sout");
  assert.is(await reader.sourceText(), "(sout 1)");
});

test("a damaged link is refused with a message", async (visit) => {
  const link = await (await visit()).link();
  const linkTo = (fields) =>
    link.replace(/=.*/, `=${deflateSync(JSON.stringify(fields)).toString("base64url")}`);
  const program = { language: "dl", source: "(val 1)", dialect: "", arguments: "", input: "" };
  await (await visit(linkTo(program))).shows("#source", "(val 1)");
  const changes = [
    { language: "cobol" },
    { dialect: "other" },
    { source: 1 },
    { source: " ".repeat(2 ** 25) },
  ];
  for (const damaged of [
    link.slice(0, -10),
    `${link}!`,
    linkTo(null),
    ...changes.map((change) => linkTo({ ...program, ...change })),
  ]) {
    const reader = await visit(damaged);
    await reader.shows("#notice", "damaged");
    assert.is(await reader.page.inputValue("#file"), "fact.dude");
  }
});

test("edits survive a reload and a visit to another program, until they are reverted", async (visit) => {
  const playground = await visit();
  await playground.pick("dude", "sum.dude");
  const original = await playground.sourceText();
  await playground.replace("Alg f; arg n; f = n + 1; end;");
  await playground.page.fill("#arguments", "41");
  await playground.page.reload();
  assert.is(await playground.text("#file option:checked"), "sum.dude (edited)");
  await playground.pick("dl");
  await playground.pick("dude", "sum.dude");
  assert.is((await playground.run()).output, "42\n");

  playground.page.once("dialog", (dialog) => dialog.dismiss());
  await playground.button("Revert").click();
  assert.is.not(await playground.sourceText(), original);
  playground.page.once("dialog", (dialog) => dialog.accept());
  await playground.button("Revert").click();
  await playground.page.reload();
  assert.is(await playground.sourceText(), original);
});

test("where storage is denied, the page says so and still works", async (visit) => {
  const playground = await visit();
  await playground.page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await playground.page.reload();
  await playground.write("sout", "(sout 7)");
  await playground.shows("#notice", "would not save");
  await playground.pick("sout", "lazy.sout");
  await playground.pick("sout", "untitled.sout");
  assert.is((await playground.run()).output, "7.000000\n");
});

test("the download is what compile() gives, and runs under Node", async (visit) => {
  const playground = await visit();
  await playground.write("sout", GREETING);
  const [download] = await Promise.all([
    playground.page.waitForEvent("download"),
    playground.button("Download").click(),
  ]);
  assert.is(download.suggestedFilename(), "untitled.js");
  const folder = folderWith();
  await download.saveAs(join(folder, "untitled.js"));
  assert.is(
    readFileSync(join(folder, "untitled.js"), "utf8"),
    compile(GREETING, { filename: "untitled.sout" }).code,
  );
  assert.is(node(["untitled.js"], folder).stdout, '"привет, 世界 😀"\n');
});

test.run();
