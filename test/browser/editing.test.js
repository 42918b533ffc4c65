import * as assert from "uvu/assert";
import { HIGHLIGHTS } from "../support/highlights.js";
import { browserSuite } from "./support.js";

const test = browserSuite("playground: editing");

for (const [language, [source, tokens]] of Object.entries(HIGHLIGHTS)) {
  test(`${language} is highlighted`, async (visit) => {
    const playground = await visit();
    await playground.write(language, source);
    for (const [kind, words] of Object.entries(tokens)) {
      const found = await playground.texts(`#source .token-${kind}`);
      assert.is(found.join("").replaceAll(" ", ""), words.join("").replaceAll(" ", ""), kind);
    }
  });
}

test("a mistake is underlined as it is typed, and cleared when mended", async (visit) => {
  const playground = await visit();
  await playground.write("dl", "(val 1)");
  await playground.press("End");
  await playground.type(")");
  await playground.shows("#problems", "1:8");
  assert.equal(await playground.texts(".cm-lintRange-error"), [")"]);
  assert.ok(await playground.get("#download", "disabled"));
  await playground.press("Backspace");
  await playground.compiled();
  assert.equal(await playground.texts("#problems li, .cm-lintRange"), []);
  assert.not(await playground.get("#download", "disabled"));
});

test("a warning is underlined in the right columns after an emoji, with its hint", async (visit) => {
  const playground = await visit();
  await playground.write("sout", '(sout "😀😀") (sout (lenght "abc"))');
  assert.equal(await playground.texts(".cm-lintRange-warning"), ["lenght"]);
  assert.match(await playground.text("#problems"), "Did you mean `length`?");
});

test("an empty file shows no error and no JavaScript", async (visit) => {
  const playground = await visit();
  await playground.pick("dude", "untitled.dude");
  assert.equal(await playground.texts("#problems li"), []);
  assert.is(await playground.text("#javascript .cm-content"), "");
});

test("the runtime is folded away until it is asked for", async (visit) => {
  const playground = await visit();
  await playground.pick("dude", "fact.dude");
  await playground.click("#javascript-tab");
  await playground.shows("#javascript", "function factorial(");
  assert.not.match(await playground.text("#javascript"), "const $codeEnd");
  await playground.button("Show runtime");
  await playground.shows("#javascript", "const $codeEnd");
  await playground.button("Hide runtime");
  await playground.click(".fold");
  await playground.shows("#runtime", "Hide runtime");
});

test("pointing at either side lights up the other", async (visit) => {
  const playground = await visit();
  await playground.click("#javascript-tab");
  const lit = async (editor) => (await playground.texts(`${editor} .mapped`)).join("");
  await playground.write("sout", '(sout "😀") (sout "first")\n(sout "second")');
  await playground.pointAt("#source", "first");
  await playground.shows("#source .mapped", '"first"');
  assert.match(await lit("#javascript"), '"first"');
  assert.not.match(await lit("#javascript"), /second|😀/);

  await playground.pointAt("#javascript", "second");
  await playground.shows("#source .mapped", '"second"');
  assert.not.match(await lit("#source"), "first");
  await playground.pointAt("#javascript", "Compiled by");
  await playground.has("main:not(:has(.mapped))");
});

test("the cursor lights up its match too, and scrolls to it", async (visit) => {
  const playground = await visit();
  await playground.click("#javascript-tab");
  await playground.write(
    "sout",
    Array.from({ length: 300 }, (_, index) => `(sout "line ${index}")`).join("\n"),
  );
  await playground.page.mouse.move(0, 0);
  await playground.press("ArrowLeft");
  await playground.shows("#javascript .mapped", "line 299");
});

test("nothing is lit from a map that is out of date", async (visit) => {
  const playground = await visit();
  await playground.click("#javascript-tab");
  await playground.write("sout", '(sout "first")');
  await playground.replace('(sout "first"');
  await playground.compiled();
  await playground.pointAt("#source", "first");
  assert.equal(await playground.texts(".mapped"), []);
});

test("a huge program compiles and runs, and a later edit overtakes it", async (visit) => {
  const playground = await visit();
  await playground.click("#javascript-tab");
  const huge = Array.from({ length: 30_000 }, (_, index) => `(sout ${index})`).join("\n");
  await playground.write("sout", huge);
  assert.ok((await playground.run()).output.endsWith("\n29999.000000\n"));
  await playground.replace(`${huge}\n${huge}`);
  await playground.replace('(sout "small")');
  await playground.compiled();
  await playground.shows("#javascript", '"small"');
});

test("a note is listed with its code, and a quick fix mends the text", async (visit) => {
  const playground = await visit();
  await playground.write("dude", "Alg fact; arg n; if n < 1 then fact = 1; else fakt = n; end; end;");
  assert.equal(await playground.texts(".cm-lintRange-info"), ["fakt"]);
  assert.match(await playground.text("#problems"), /note: .*\[unread-variable\]/);
  await playground.click("#problems .fix");
  await playground.compiled();
  assert.match(await playground.sourceText(), "else fact = n;");
  assert.equal(await playground.texts("#problems li"), []);
});

test("a name is completed, described under the pointer, and followed to its definition", async (visit) => {
  const playground = await visit();
  await playground.write("impure", "# Twice as much.\ndoubled(x) = 2 * x\n1 + ");
  await playground.type("doub");
  await playground.shows(".cm-completionInfo", "doubled(x)Twice as much.");
  await playground.click(".cm-tooltip-autocomplete li");
  await playground.type("(len([]))");
  assert.match(await playground.sourceText(), "1 + doubled(len([]))");
  await playground.pointAt("#source", "len");
  await playground.shows(".cm-tooltip .signature", "len(");
  await playground.press("Home", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "F12");
  await playground.until(() => String(getSelection()) === "doubled");
  await playground.type("2");
  assert.match(await playground.sourceText(), "\n2(x) = 2 * x");
});

test("new lines are indented as they are typed", async (visit) => {
  const playground = await visit();
  await playground.write("dude", "Alg f;\narg n;");
  await playground.type("\nif n then\nending = 1;\nelse\nf = 2;\nend;\nend;");
  const lines = (await playground.sourceText()).split("\n").slice(2);
  assert.equal(
    lines.map((line) => line.search(/\S/)),
    [4, 8, 4, 8, 4, 0],
  );
});

test("Format lays out the program in one edit, unless it has a syntax error", async (visit) => {
  const playground = await visit();
  await playground.write("sout", "(def f{x}(* x x)) ; square");
  await playground.click("#format");
  await playground.shows("#source", "(def f {x}");
  assert.is(await playground.sourceText(), "(def f {x}\n  (* x x)\n) ; square\n");
  await playground.page.focus("#source .cm-content");
  await playground.press("Control+z");
  assert.is(await playground.sourceText(), "(def f{x}(* x x)) ; square");
  await playground.replace("\n(def f");
  await playground.press("Shift+Alt+F");
  await playground.shows("#notice", "Mend line 2");
});

test.run();
