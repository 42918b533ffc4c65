import * as assert from "uvu/assert";
import { browserSuite } from "./support.js";

const test = browserSuite("playground: editing");

const HIGHLIGHTS = {
  dude: [
    "Alg дума; // note\narg ending; дума = дума(12); end;",
    { keyword: ["Alg", "arg", "end"], comment: ["// note"], number: ["12"], function: ["дума", "дума"] },
  ],
  dl: [
    "(let add = (val -5) in (var add)) ; note",
    { keyword: ["let", "val", "in", "var"], comment: ["; note"], number: ["-5"] },
  ],
  thisfunc: [
    "f2 <- if(#0, g(.5), 1e3) # note",
    {
      keyword: ["<-", "if"],
      atom: ["#0"],
      comment: ["# note"],
      number: [".5", "1e3"],
      function: ["f2", "g"],
    },
  ],
  sout: [
    '$ one\ntwo $ (def f {} (g "a;\\"b" true -2.5))',
    {
      keyword: ["def"],
      comment: ["$ one", "two $"],
      string: ['"a;\\"b"'],
      atom: ["true"],
      number: ["-2.5"],
      function: ["f", "g"],
    },
  ],
  impure: [
    "/* one\ntwo */ f(v..) = if 0x1f // 2.5: '#' : None # note",
    {
      keyword: ["if"],
      comment: ["/* one", "two */", "# note"],
      string: ["'#'"],
      atom: ["None"],
      number: ["0x1f", "2.5"],
      function: ["f"],
    },
  ],
};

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
  await playground.source.press("End");
  await playground.page.keyboard.type(")");
  await playground.shows("#problems", "1:8");
  assert.equal(await playground.texts(".cm-lintRange-error"), [")"]);
  assert.ok(await playground.button("Download").isDisabled());
  await playground.page.keyboard.press("Backspace");
  await playground.compiled();
  assert.equal(await playground.texts("#problems li, .cm-lintRange"), []);
  assert.ok(await playground.button("Download").isEnabled());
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
  assert.match(await playground.text("#javascript"), "function factorial(");
  assert.not.match(await playground.text("#javascript"), "const $sourceFile");
  await playground.button("Show runtime").click();
  await playground.shows("#javascript", "const $sourceFile");
  await playground.button("Hide runtime").click();
  await playground.page.click(".fold");
  await playground.button("Hide runtime").waitFor();
});

test("pointing at either side lights up the other", async (visit) => {
  const playground = await visit();
  const lit = async (editor) => (await playground.texts(`${editor} .mapped`)).join("");
  await playground.write("sout", '(sout "😀") (sout "first")\n(sout "second")');
  await playground.pointAt("#source", "first");
  assert.match(await lit("#source"), '"first"');
  assert.match(await lit("#javascript"), '"first"');
  assert.not.match(await lit("#javascript"), /second|😀/);

  await playground.pointAt("#javascript", "second");
  assert.match(await lit("#source"), '"second"');
  assert.not.match(await lit("#source"), "first");
  await playground.pointAt("#javascript", "Compiled by");
  assert.equal(await playground.texts(".mapped"), []);
});

test("the cursor lights up its match too, and scrolls to it", async (visit) => {
  const playground = await visit();
  await playground.write(
    "sout",
    Array.from({ length: 300 }, (_, index) => `(sout "line ${index}")`).join("\n"),
  );
  await playground.page.mouse.move(0, 0);
  await playground.source.press("ArrowLeft");
  await playground.shows("#javascript .mapped", "line 299");
});

test("nothing is lit from a map that is out of date", async (visit) => {
  const playground = await visit();
  await playground.write("sout", '(sout "first")');
  await playground.replace('(sout "first"');
  await playground.compiled();
  await playground.pointAt("#source", "first");
  assert.equal(await playground.texts(".mapped"), []);
});

test("a huge program compiles and runs, and a later edit overtakes it", async (visit) => {
  const playground = await visit();
  const huge = Array.from({ length: 30_000 }, (_, index) => `(sout ${index})`).join("\n");
  await playground.write("sout", huge);
  assert.ok((await playground.run()).output.endsWith("\n29999.000000\n"));
  await playground.replace(`${huge}\n${huge}`);
  await playground.replace('(sout "small")');
  await playground.compiled();
  assert.match(await playground.text("#javascript"), '"small"');
});

test.run();
