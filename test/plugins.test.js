// What an import may ask of a plugin, and the plugins' options, in the real bundlers.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BUNDLERS } from "./support/bundlers.js";
import { FACTORIAL, folderWith, node } from "./support/command.js";

const TEXT = "(def twice {n} (* 2 n))\r\n";

const DEPENDENCY = {
  "node_modules/maths/package.json": '{ "type": "module", "exports": "./index.js" }',
  "node_modules/maths/index.js": 'export { factorial } from "./fact.dude";',
  "node_modules/maths/fact.dude": FACTORIAL,
};

const WITH_NOTE = "Alg between; arg n; between = 1 < n < 9; end;";

const printed = (folder) => node(["out.js"], folder).stdout;

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name}: a query changes nothing, but ?raw gives the text`, async () => {
    const folder = folderWith({
      "twice.sout": TEXT,
      "main.js": `import { twice } from "./twice.sout?v=1"; import text from "./twice.sout?raw";
console.log(twice(2), text);`,
    });
    await bundle(folder);
    assert.is(printed(folder), `4 ${TEXT}\n`);
  });

  test(`${name}: compiles a dependency's files, and declares only the project's own`, async () => {
    const folder = folderWith({
      ...DEPENDENCY,
      "twice.sout": TEXT,
      // Rollup finds no package by its name.
      "main.js": `import { factorial } from "./node_modules/maths/index.js"; import { twice } from "./twice.sout";
console.log(factorial(twice(2)));`,
    });
    await bundle(folder, { options: { dts: true } });
    assert.is(printed(folder), "24\n");
    const declarations = join(folder, "twice.d.sout.ts");
    assert.match(readFileSync(declarations, "utf8"), "function twice(");
    assert.not.ok(existsSync(join(folder, "node_modules/maths/fact.d.dude.ts")));

    const { ino } = statSync(declarations);
    await bundle(folder, { options: { dts: true } });
    assert.is(statSync(declarations).ino, ino, "a watcher would build again for ever");
  });

  test(`${name}: names a source file in the map as it names a script`, async () => {
    const folder = folderWith({
      "100% a/twice.sout": TEXT,
      "100% a/twice.js": 'import { twice } from "./twice.sout"; console.log(twice(2));',
      "main.js": 'import "./100% a/twice.js";',
    });
    await bundle(folder);
    const { sources } = JSON.parse(readFileSync(join(folder, "out.js.map"), "utf8"));
    const named = (extension) => sources.find((source) => source.endsWith(`twice${extension}`));
    assert.is(named(".sout"), named(".js").replace(/js$/, "sout"));
  });

  test(`${name}: passes on the compiler's options`, async () => {
    const folder = folderWith({
      "fact.dude": FACTORIAL,
      "main.js":
        'import f from "./fact.dude"; f(2); try { f(99) } catch (error) { console.log(error.message) }',
    });
    await bundle(folder, { options: { debug: true, trace: true, traceLimit: 2, maxSteps: 50 } });
    const { stdout, stderr } = node(["out.js"], folder);
    assert.match(stdout, "too many steps");
    assert.match(stderr, "factorial(2)\n| factorial(1) = 1\n= 2\n");
  });

  test(`${name}: shows notes, unless told not to`, async () => {
    const folder = folderWith({
      "a.dude": WITH_NOTE,
      "main.js": 'import a from "./a.dude"; console.log(a);',
    });
    assert.match((await bundle(folder)).messages.join(), "[chained-comparison]");
    assert.equal((await bundle(folder, { options: { notes: false } })).messages, []);
  });
}

// A minifier inlines the most where there is one function, and webpack's has gone wrong there.
for (const [file, source, imported] of [
  ["twice.dude", "Alg twice; arg n; twice = 2 * n; end;", "twice"],
  ["twice.dl", "(function n (add (var n) (var n)))", "twice"],
  ["twice.tf", "twice <- mul(2, #0)", "{ twice }"],
  ["twice.sout", TEXT, "{ twice }"],
  ["twice.pure", "twice(n) = 2 * n", "{ twice }"],
]) {
  test(`webpack: ${file} survives minifying`, async () => {
    const folder = folderWith({
      [file]: source,
      "main.js": `import ${imported} from "./${file}"; console.log(twice(2));`,
    });
    await BUNDLERS.webpack(folder);
    assert.is(printed(folder), "4\n");
  });
}

for (const name of ["esbuild", "rollup", "webpack"]) {
  test(`${name}: with { type: "text" } gives the text, beside the module`, async () => {
    const folder = folderWith({
      "twice.sout": TEXT,
      "main.js": `import { twice } from "./twice.sout"; import text from "./text.js"; console.log(twice(2), text);`,
      "text.js": 'import text from "./twice.sout" with { type: "text" }; export default text;',
    });
    await BUNDLERS[name](folder);
    assert.is(printed(folder), `4 ${TEXT}\n`);
  });
}

test('vite: with { type: "text" } is an error, since it would give the module', async () => {
  const bundle = (main) => BUNDLERS.vite(folderWith({ "fact.dude": FACTORIAL, "main.js": main }));
  const line = 'import text from "./fact.dude" with { type: "text" };';
  for (const main of [line, "import('./fact.dude', { with: { type: 'text' } });"])
    assert.match(await bundle(main).then(String, String), 'import "./fact.dude?raw" instead');
  await bundle(`// ${line}\n/*\n * ${line}\n */\nconsole.log('${line}');`);
});

test("webpack: an asset is the file itself, and a worker is compiled", async () => {
  const folder = folderWith({
    "twice.sout": TEXT,
    "worker.pure": "printn(6 * 7)",
    "main.js": `import { Worker } from "worker_threads"; import inline from "./twice.sout?inline";
console.log(inline.split(",")[1], new URL("./twice.sout", import.meta.url).pathname.endsWith(".sout"));
new Worker(new URL("./worker.pure", import.meta.url));`,
  });
  const rules = [
    { resourceQuery: /inline/, type: "asset/inline", generator: { dataUrl: { mimetype: "text/plain" } } },
  ];
  await BUNDLERS.webpack(folder, { target: "node", module: { rules } });
  assert.is(printed(folder), `${btoa(TEXT)} true\n42\n`);
  const asset = readdirSync(folder).find((file) => /^[\da-f]+\.sout$/.test(file));
  assert.is(readFileSync(join(folder, asset), "utf8"), TEXT);
});

test.run();
