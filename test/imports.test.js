// Imports run one way, and the registry and the compiler stay light.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "pathe";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { ROOT } from "./support/command.js";

const inCompiler = (...paths) => paths.map((path) => `src/compiler/${path}`);
const tools = readdirSync(join(ROOT, "src/tools")).filter((name) => !["system", "cli"].includes(name));

/** A part may import those in the layers above its own. A file belongs to the longest path that fits it. */
const LAYERS = [
  ["runtime/", "generated/", "package.json"],
  inCompiler("source/", "options.ts"),
  inCompiler("diagnostics/", "watching.ts"),
  inCompiler("core/", "source/read.ts"),
  inCompiler("flat/", "syntax/"),
  inCompiler("lower/", "names/", "layout/"),
  inCompiler("passes/", "emit/", "languages/"),
  inCompiler(...LANGUAGES.map(({ name }) => `languages/${name}/`)),
  inCompiler("languages/index.ts"),
  inCompiler("languages/choose.ts", "languages/front-ends.ts", "languages/layouts.ts"),
  inCompiler(""),
  ["src/service/"],
  ["src/tools/system/"],
  tools.map((name) => `src/tools/${name}/`),
  ["src/tools/cli/"],
];

const partOf = (file) =>
  LAYERS.flat()
    .filter((path) => file.startsWith(path))
    .sort((first, second) => second.length - first.length)[0];
const layerOf = (part) => LAYERS.findIndex((parts) => parts.includes(part));

function importsOf(file) {
  if (!file.endsWith(".ts") || file.startsWith("generated/")) return [];
  const statements = /^(?:import|export) (type )?(?:[^;"]* from )?"([^"]+)";|\bimport\("([^"]+)"\)/gm;
  return Array.from(readFileSync(join(ROOT, file), "utf8").matchAll(statements), ([, type, ...paths]) => {
    const path = paths[0] ?? paths[1];
    return { isType: type !== undefined, path: path.startsWith(".") ? join(dirname(file), path) : path };
  });
}

function loadedBy(file) {
  const loaded = new Set([file]);
  for (const one of loaded) for (const { isType, path } of importsOf(one)) if (!isType) loaded.add(path);
  return [...loaded];
}

const files = ["src", "runtime"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
);
const edges = files.flatMap((file) => importsOf(file).map(({ path }) => [file, path]));
const assertNone = (wrong) =>
  assert.equal(
    wrong.map((edge) => edge.join(" imports ")),
    [],
  );

test("no part imports a later layer, nor a language another, nor a tool another", () => {
  const inside = edges.filter(([, path]) => partOf(path) !== undefined);
  assert.ok(inside.length > 1000);
  assertNone(
    inside.filter(
      ([file, path]) => partOf(file) !== partOf(path) && layerOf(partOf(file)) <= layerOf(partOf(path)),
    ),
  );
});

test("only the lists of languages import a language's folder", () => {
  const isLanguage = (path) => /^src\/compiler\/languages\/\w+\//.test(path);
  const isList = (path) => /^src\/compiler\/languages\/(index|front-ends|layouts)\.ts$/.test(path);
  assertNone(edges.filter(([file, path]) => isLanguage(path) && !isLanguage(file) && !isList(file)));
});

test("the compiler and the language service import nothing of Node's", () => {
  assertNone(
    edges.filter(([file, path]) => /^src\/(compiler|service)\//.test(file) && path.startsWith("node:")),
  );
});

test("the registry loads no parser or package, and the compiler no formatter", () => {
  const registry = loadedBy("src/compiler/languages/index.ts");
  assert.equal(
    registry.filter((path) => !/^src\/compiler\/(languages|names|syntax)\//.test(path)),
    [],
  );
  const compiler = loadedBy("src/compiler/index.ts");
  assert.ok(compiler.includes("generated/parsers/dude.js"));
  assert.equal(
    compiler.filter((path) => /layouts?\.ts$|\/layout\/|^prettier/.test(path) && !/\/emit\//.test(path)),
    [],
  );
});

test.run();
