import { deflateSync } from "node:zlib";
import * as assert from "uvu/assert";
import { compile } from "../../src/compiler/index.ts";
import { folderWith, node } from "../support/command.js";
import { browserSuite } from "./support.js";
import released from "./version-1.json" with { type: "json" };

const test = browserSuite("playground: links, saving and downloads");

const GREETING = '(sout "привет, 世界 😀")';

test("a link holds the program and its settings, and does not run it", async (visit) => {
  const author = await visit();
  const source = "// привет 😀\n(if (val 1) (val 2) then (val 10) else (val 20))";
  await author.write("dl", source);
  await author.page.select("#dialect", "course");

  const reader = await visit(await author.link());
  await reader.shows("#notice", "came from a link");
  await reader.compiled();
  assert.is(await reader.sourceText(), `// dialect: course\n${source}`);
  assert.equal(await reader.ended(), { status: "", output: "" });
  assert.not((await reader.workers()).includes("run"));
  assert.is((await reader.run()).output, "(val 20)\n");
});

test("Share copies the link", async (visit) => {
  const playground = await visit();
  const link = await playground.link();
  await playground.until(() => document.getElementById("link-status").textContent);
  await playground.fill("#arguments", "");
  await playground.press("Control+v");
  assert.is(await playground.get("#arguments", "value"), link);
});

test("a link replaces none of the reader's work, and edits to it survive a reload", async (visit) => {
  const author = await visit();
  await author.write("sout", GREETING);
  const reader = await visit();
  await reader.write("sout", "(sout 1)");
  await reader.page.goto(await author.link());
  await reader.shows("#source", GREETING);
  await reader.replace("(sout 2)");
  await reader.reload();
  assert.is(await reader.get("#file", "value"), "shared-1.sout");
  assert.is(await reader.sourceText(), "(sout 2)");

  reader.willConfirm(true);
  await reader.button("Delete");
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
    assert.is(await reader.get("#file", "value"), "lesson-1.dude");
  }
});

test("edits survive a reload and a visit to another program, until they are reverted", async (visit) => {
  const playground = await visit();
  await playground.pick("dude", "sum.dude");
  const original = await playground.sourceText();
  await playground.replace("Alg f; arg n; f = n + 1; end;");
  await playground.fill("#arguments", "41");
  await playground.reload();
  assert.is(await playground.text("#file option:checked"), "sum.dude (edited)");
  await playground.pick("dl");
  await playground.pick("dude", "sum.dude");
  assert.is((await playground.run()).output, "42\n");

  playground.willConfirm(false);
  await playground.click("#revert");
  assert.is.not(await playground.sourceText(), original);
  playground.willConfirm(true);
  await playground.click("#revert");
  await playground.reload();
  assert.is(await playground.sourceText(), original);
});

test("where storage is denied, the page says so and still works", async (visit) => {
  const playground = await visit();
  await playground.page.evaluateOnNewDocument(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await playground.reload();
  await playground.write("sout", "(sout 7)");
  await playground.shows("#notice", "would not save");
  await playground.pick("sout", "lazy.sout");
  await playground.pick("sout", "untitled.sout");
  assert.is((await playground.run()).output, "7.000000\n");
});

test("the download is what compile() gives, and runs under Node", async (visit) => {
  const playground = await visit();
  await playground.write("sout", GREETING);
  await playground.click("#javascript-tab");
  const code = await playground.download("#download", "untitled.js");
  assert.is(code, compile(GREETING, { filename: "untitled.sout" }).code);
  assert.is(node(["untitled.js"], folderWith({ "untitled.js": code })).stdout, '"привет, 世界 😀"\n');
});

test("links of version 1 open unchanged", async (visit) => {
  const playground = await visit();
  for (const { fragment, source, output } of released.programs) {
    await playground.page.evaluate((hash) => (location.hash = hash), fragment);
    await playground.shows("#source", source.split("\n")[0]);
    assert.is(await playground.sourceText(), source);
    assert.is((await playground.run()).output, output);
  }
});

test("saved edits of version 1 open unchanged", async (visit) => {
  const playground = await visit();
  await playground.page.evaluate((storage) => void Object.assign(localStorage, storage), released.storage);
  await playground.reload();
  assert.is(await playground.get("#file", "value"), "shared-1.sout");
  for (const { language, file, source, output } of released.programs) {
    await playground.pick(language, file);
    assert.is(await playground.sourceText(), source);
    assert.is((await playground.run()).output, output);
  }
  // The dialect was a setting then. On a disk it must be in the text.
  await playground.pick("dl", "untitled.dl");
  assert.is(await playground.get("#dialect", "value"), "course");
  assert.match(await playground.download("#save", "untitled.dl"), /^\/\/ dialect: course\n\(if/);
});

test("a second tab follows the first, and if both edit one file, both versions are kept", async (visit) => {
  const first = await visit();
  await first.write("sout", "(sout 1)");
  const second = await visit(undefined, { beside: first });
  await first.page.bringToFront();
  await first.replace("(sout 11)");
  await second.page.bringToFront();
  await second.shows("#source", "(sout 11)");
  await second.replace("(sout 22)");
  await first.page.bringToFront();
  await first.shows("#notice", "this tab's version is now untitled-2.sout");
  assert.is(await first.sourceText(), "(sout 11)");
  await first.type(" ; more");

  const third = await visit(undefined, { beside: first });
  await third.pick("sout", "untitled.sout");
  assert.is(await third.sourceText(), "(sout 22)");
  await third.pick("sout", "untitled-2.sout");
  assert.is(await third.sourceText(), "(sout 11) ; more");
});

test("a tab that has not heard of another's edit does not overwrite it", async (visit) => {
  const playground = await visit();
  await playground.write("sout", "(sout 1)");
  // A page's own writes send it no event.
  await playground.page.evaluate((storage) => void Object.assign(localStorage, storage), released.storage);
  await playground.replace("(sout 2)");
  assert.is(await playground.get("#file", "value"), "untitled-2.sout");
  await playground.pick("sout", "untitled.sout");
  assert.is(await playground.sourceText(), '(sout "mine")');
});

test("a file is opened from the disk in any encoding, beside one of the same name, and saved", async (visit) => {
  const playground = await visit();
  const quoting = (hex) =>
    Buffer.concat([Buffer.from('(sout "'), Buffer.from(hex, "hex"), Buffer.from('")\r\n')]);
  const files = [
    ["lazy.sout", "lazy-2.sout", Buffer.from('\ufeff(sout "😀")\r\n', "utf16le"), "😀"],
    ["my lab (1).x", "my lab (1).x", quoting("eff0e8e2e5f2"), "привет"],
    ["notes.txt", "notes.txt", quoting("82b182f182c982bf82cd"), "こんにちは"],
  ];
  for (const [name, filed, bytes, word] of files) {
    await playground.openFromDisk(name, bytes);
    await playground.shows("#source", word);
    assert.equal(
      [await playground.get("#language", "value"), await playground.get("#file", "value")],
      ["sout", filed],
    );
    assert.is(await playground.download("#save", filed), `(sout "${word}")\n`);
  }
  await playground.openFromDisk("unclear.sout", quoting("636166e9"));
  await playground.shows("#question", "café");
  await playground.click('#answers [value="windows-1252"]');
  await playground.shows("#source", "café");
  await playground.openFromDisk("bare", "1");
  await playground.shows("#question", "Which language");
  await playground.button("ThisFunc");
  await playground.shows("#file", "bare");
  await playground.openFromDisk("picture.dude", Buffer.from([137, 80, 0, 1, 0, 0]));
  await playground.shows("#notice", "binary file");
});

test.run();
