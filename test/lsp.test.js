// `transpile lsp`, over the protocol. test/service.test.js has each language's answers.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TextDocument } from "vscode-languageserver-textdocument";
import { folderWith } from "./support/command.js";
import { startServer } from "./support/lsp.js";

const LIBRARY = "twice(x) = 2 * x\n";
const folder = folderWith({
  "lib/my lib.pure": LIBRARY,
  "middle.pure": 'import("lib/my lib.pure")\n',
  "closed.pure": 'import("middle.pure")\nf(double) = twice(double)\n',
  "apart.pure": "twice = 2\n",
});
const uriOf = (name) => pathToFileURL(join(folder, name)).href;
const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
const edited = (text, edits) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

let server;
test.before(async () => void (server = await startServer({ rootUri: pathToFileURL(folder).href })));

test("diagnostics follow each edit, in UTF-16 columns and with CRLF, and a quick fix mends the text", async () => {
  const [uri, text] = [uriOf("a.sout"), '(sout 1)\r\n(sout "😀") (sout (lenght "abc"))\r\n'];
  const [warning] = await server.open(uri, text);
  assert.equal([warning.severity, warning.range], [2, range(1, 19, 25)]);
  const [fix] = await server.ask("codeAction", uri, 0, 0, {
    range: range(1, 20, 20),
    context: { diagnostics: [warning] },
  });
  const [edit] = fix.edit.changes[uri];
  assert.is(edited(text, [edit]), text.replace("lenght", "length"));
  assert.equal(await server.change(uri, { range: edit.range, text: edit.newText }), []);
  const [error] = await server.change(uri, { range: range(0, 8, 8), text: ")" });
  assert.equal([error.severity, error.range.start.line], [1, 0]);
});

test("a note has its code, and the language can come from the editor", async () => {
  const [note] = await server.open("untitled:One", "Alg f; arg n; f = 0 < n < 9; end;", "dude");
  assert.equal([note.severity, note.code], [3, "chained-comparison"]);
});

test("hover, completion, signature help, highlights and symbols", async () => {
  const uri = uriOf("b.tf");
  await server.open(uri, "// Squares.\r\nsq <- mul(#0, #0)\r\nadd(sq(2), s");
  assert.is((await server.ask("hover", uri, 2, 5)).contents.value, "```thisfunc\nsq(#0)\n```\nSquares.");
  const [first] = await server.ask("completion", uri, 2, 12);
  assert.equal(first.textEdit, { range: range(2, 11, 12), newText: "sq" });
  const { signatures, activeParameter } = await server.ask("signatureHelp", uri, 2, 12);
  assert.equal([signatures[0].label, activeParameter], ["add(a, b)", 1]);
  assert.equal(
    (await server.ask("documentHighlight", uri, 2, 5)).map((one) => one.range),
    [range(1, 0, 2), range(2, 4, 6)],
  );
  assert.equal(
    (await server.ask("documentSymbol", uri)).map(({ name, range }) => [name, range]),
    [["sq", range(1, 0, 17)]],
  );
  assert.is(await server.ask("formatting", uri), null);
});

test("formatting keeps the line ends", async () => {
  const [uri, text] = [uriOf("c.dude"), "Alg f;\r\narg;f=1;end; // 😀"];
  await server.open(uri, text);
  assert.is(
    edited(text, await server.ask("formatting", uri)),
    "Alg f;\r\narg;\r\n    f = 1;\r\nend; // 😀\r\n",
  );
});

test("so does a quick fix that adds a line", async () => {
  const [uri, text] = [uriOf("c.dl"), "(if (val 1) (val 2)\r\n then (val 3) else (val 4))"];
  const [note] = await server.open(uri, text);
  const [fix] = await server.ask("codeAction", uri, 0, 0, {
    range: note.range,
    context: { diagnostics: [] },
  });
  assert.is(edited(text, fix.edit.changes[uri]), `// dialect: course\r\n${text}`);
});

test("definition, references and rename reach through imports, to files that are not open", async () => {
  const [uri, library] = [uriOf("main.pure"), uriOf("lib/my lib.pure")];
  assert.equal(await server.open(uri, 'import("lib/my lib.pure")\ntwice(1)'), []);
  assert.equal(await server.ask("definition", uri, 1, 0), [{ uri: library, range: range(0, 0, 5) }]);
  const references = await server.ask("references", uri, 1, 0, { context: { includeDeclaration: false } });
  assert.equal(
    references.map((one) => one.uri),
    [uriOf("closed.pure"), uri],
  );

  await server.open(library, LIBRARY);
  const { changes } = await server.ask("rename", library, 0, 0, { newName: "doubled" });
  assert.equal(Object.keys(changes).sort(), [uriOf("closed.pure"), library, uri]);
  const refusal = await server.ask("rename", library, 0, 0, { newName: "double" }).catch((error) => error);
  assert.match(refusal.message, /line 2 of .*closed\.pure/);

  const importer = server.published(uri);
  await server.change(library, { text: "thrice(x) = 3 * x" });
  assert.match((await importer)[0].message, "twice");
});

test("an imported file that has changed on the disk is read again, though the editor does not tell of it", async () => {
  const [uri, file] = [uriOf("user.pure"), join(folder, "changing.pure")];
  writeFileSync(file, "sq(x) = x * x");
  await server.open(uri, 'import("changing.pure")\nsq(2)');
  writeFileSync(file, "cube(x) = x ** 3\nsq(x) = x * x");
  const { changes } = await server.ask("rename", uri, 1, 0, { newName: "square" });
  assert.equal(changes[uriOf("changing.pure")], [{ range: range(1, 0, 2), newText: "square" }]);
});

test("no input ends the server", async () => {
  const texts = [
    "(".repeat(50_000),
    "\0\x01",
    "\ud800",
    "",
    " ".repeat(17 << 20),
    'import("a.pure")\nm = macro() m()\nm()',
  ];
  for (const extension of ["dude", "dl", "tf", "sout", "pure", "txt"]) {
    for (const text of extension === "pure" ? texts : texts.slice(0, 4)) {
      const uri = uriOf(`a.${extension}`);
      const diagnostics = await server.open(uri, text);
      assert.is(
        diagnostics.length > 0,
        extension !== "txt" && text !== "",
        `${extension} ${text.slice(0, 9)}`,
      );
      assert.not.match(JSON.stringify(diagnostics), "the compiler failed");
      for (const method of ["hover", "completion", "signatureHelp", "documentSymbol", "formatting"])
        await server.ask(method, uri, 99, 99);
    }
  }
  assert.is(await server.ask("hover", "file:///never-opened.dude"), null);
  server.child.stdin.write("Content-Length: 5\r\n\r\n{oops");
  const broken = { textDocument: null };
  assert.instance(await server.ask("hover", "", 0, 0, broken).catch((error) => error), Error);
  assert.equal(await server.open(uriOf("last.tf"), "1"), []);
  assert.is(await server.stop(), 0);
});

test("nor does a file that would fill the heap, or the import of what is no file", async () => {
  const small = await startServer({ flags: ["--max-old-space-size=100"] });
  try {
    const [tooLarge] = await small.open(uriOf("large.pure"), "x;".repeat(1_000_000));
    assert.match(tooLarge.message, "too large to check in an editor");
    const [noFile] = await small.open(uriOf("folder.pure"), 'import("lib")');
    assert.is(noFile.message, 'cannot import "lib": this is not a file');
  } finally {
    small.child.kill();
  }
});

test.after(() => server.child.kill());

test.run();
