// Paths with drive letters and backslashes, on any system.
import { win32 } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { publicName } from "../src/compiler/emit/paths.ts";
import { compile } from "../src/compiler/index.ts";
import { outputName } from "../src/tools/cli/destinations.ts";
import { isDependency, parseRequest } from "../src/tools/plugins/requests.ts";
import { declarationsPathFor } from "../src/tools/system/declarations.ts";
import { splitPattern } from "../src/tools/system/inputs.ts";

test("a pattern's backslashes part folders, and its existing folder is taken literally", () => {
  const folders = ["C:\\", "C:\\Labs [2]", "\\\\school\\share\\", "labs", "."];
  const split = (name) => Object.values(splitPattern(name, (folder) => folders.includes(folder), win32));
  assert.equal(split("C:\\Labs [2]\\*\\main.dude"), ["C:\\Labs [2]", "*/main.dude"]);
  assert.equal(split("C:\\*.dl"), ["C:\\", "*.dl"]);
  assert.equal(split("\\\\school\\share\\**\\*.tf"), ["\\\\school\\share\\", "**/*.tf"]);
  assert.equal(split("labs\\ann/*.pure"), ["labs", "ann/*.pure"]);
  assert.equal(split(".\\*.sout"), [".", "*.sout"]);
  assert.equal(split("Z:\\none\\*.dl"), ["Z:\\", "none/*.dl"]);
});

test("an output keeps its place below a named folder, but not across drives", () => {
  assert.is(outputName("C:\\Labs\\ann\\main.dude", ["c:/labs/"], win32), "ann\\main.js");
  assert.is(outputName("D:\\Labs\\ann\\main.dude", ["C:\\Labs"], win32), "main.js");
  assert.is(outputName("C:\\Labs 2\\ann\\main.dude", ["C:\\Labs"], win32), "main.js");
});

test("declarations go beside their source", () => {
  assert.is(declarationsPathFor("C:\\v1.2\\fact.DUDE"), "C:\\v1.2\\fact.d.DUDE.ts");
});

test("emitted code names a file with slashes, and never by its drive", () => {
  assert.is(publicName("labs\\ann\\f.dude", "labs\\ann\\f.dude", "C:\\work"), "labs/ann/f.dude");
  assert.is(publicName("c:\\work\\src\\f.dude", "c:\\work\\src\\f.dude", "C:\\work"), "src/f.dude");
  assert.is(publicName("D:\\lab\\lib\\a.pure", "D:\\lab\\main.pure", "C:\\work"), "lib/a.pure");
  assert.is(publicName("E:\\lib\\a.pure", "D:\\lab\\main.pure", "C:\\work"), "a.pure");
  assert.is(publicName("\\\\school\\share\\f.dude", "\\\\school\\share\\f.dude", "C:\\work"), "f.dude");
});

test("impure finds an import beside its importer, on a drive or a share", () => {
  for (const [filename, imported, expected] of [
    ["C:\\lab\\main.pure", "lib\\\\a.pure", "C:/lab/lib/a.pure"],
    ["C:\\main.pure", "a.pure", "C:/a.pure"],
    ["C:\\lab\\main.pure", "D:/a.pure", "D:/a.pure"],
    ["\\\\school\\share\\lab\\main.pure", "../a.pure", "//school/share/a.pure"],
  ]) {
    const asked = [];
    const readFile = (path) => (asked.push(path), "f(x) = 1 / x");
    const { code, map } = compile(`import("${imported}")\nf(1)`, { filename, readFile });
    assert.equal(asked, [expected]);
    const emitted = `${code} ${map.sources}`.replaceAll(imported, "");
    assert.not.match(emitted, /\b[CD]:[\\/]|school/);
  }
});

test("a plugin reads a request, and knows a dependency", () => {
  assert.equal(parseRequest("C:\\a.dl\\f.Dude?v=1"), { path: "C:\\a.dl\\f.Dude", query: "?v=1" });
  assert.equal(parseRequest("\\\\?\\C:\\f.tf"), { path: "\\\\?\\C:\\f.tf", query: "" });
  assert.is(parseRequest("C:\\a.dl\\index.js"), undefined);
  assert.ok(isDependency("C:\\app\\node_modules\\maths\\f.dude"));
  assert.not.ok(isDependency("C:\\my_node_modules\\f.dude"));
});

test.run();
