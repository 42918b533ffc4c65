// The package as it is published, installed into an empty project.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FACTORIAL, folderWith, node, ROOT, run } from "./support/command.js";
import { packedArchive } from "./support/package.js";

const CONSUMER = `import { compile, CompileError, type Diagnostic } from "tailspring";
import factorial, { factorial as named } from "./fact.mjs";
import common from "./fact.cjs";
import { factorial as fromSource } from "./fact.dude";
import "tailspring/register";
import { apply, new as reserved, then_ } from "./parts.mjs";

const results: (number | bigint)[] = [factorial(5), named(5n), common(1), common.factorial(2), fromSource(3)];
const warnings: Diagnostic[] = compile("1", { lang: "sout", format: "esm" }).diagnostics;
export const used = [results, warnings, CompileError, apply((n: number) => [n, null], 1, "two"), reserved, then_()];

// @ts-expect-error -- dude has only integers
factorial("5");
// @ts-expect-error -- in a source file too
fromSource("5");
// @ts-expect-error -- the count is checked
factorial(1, 2);
// @ts-expect-error -- there is no such format
compile("1", { format: "amd" });
`;

const project = folderWith({
  "package.json": '{ "private": true }',
  "fact.dude": FACTORIAL,
  "parts.pure": "apply(function, rest..) = function(rest..)\nthen() = 1\nnew = 2",
  "consumer.mts": CONSUMER,
  "consumer.cts": 'import { compile } from "tailspring"; export const code: string = compile("1").code;',
});

function succeed(result) {
  assert.is(result.status, 0, result.stdout + result.stderr);
  return result.stdout;
}

const transpile = (...words) => succeed(run("npx", ["--no", "--", "transpile", ...words], project));

test.before(() => {
  succeed(run("npm", ["install", "--offline", "--no-audit", packedArchive()], project));
});

test("the command, the library, the loader and the plugins work from there", () => {
  assert.is(transpile("run", "fact.dude", "5"), "120\n");
  const script = `import { compile } from "tailspring"; import { factorial } from "./fact.dude";
const plugins = await Promise.all(["vite", "rollup", "esbuild", "webpack"].map((name) => import("tailspring/" + name)));
console.log(factorial(4), compile("1", { lang: "sout" }).map.version, plugins.map((plugin) => typeof plugin.default).join());`;
  assert.is(
    succeed(node(["--import", "tailspring/register", "--input-type=module", "-e", script], project)),
    "24 3 function,function,function,function\n",
  );
  assert.is(succeed(node(["-p", 'require("tailspring/esbuild")().name'], project)), "tailspring\n");
});

test("a strict TypeScript consumer compiles against its declarations and those of --dts and `types`", () => {
  for (const [input, output] of [
    ["fact.dude", "fact.mjs"],
    ["fact.dude", "fact.cjs"],
    ["parts.pure", "parts.mjs"],
  ]) {
    transpile(input, "--dts", "-o", output);
  }
  transpile("types", "*.dude");
  const flags = [
    "--allowArbitraryExtensions",
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--lib",
    "es2022",
  ];
  assert.is(
    succeed(
      node(
        [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "consumer.mts", "consumer.cts"],
        project,
      ),
    ),
    "",
  );
  assert.match(readFileSync(join(project, "fact.d.mts"), "utf8"), "function factorial(n: Argument): Result;");
});

test("every link in its README and manual leads to a file that it holds", () => {
  const installed = join(project, "node_modules/tailspring");
  const pages = readdirSync(installed, { recursive: true }).filter((name) => name.endsWith(".md"));
  assert.ok(pages.includes("README.md"));
  for (const page of pages) {
    const prose = readFileSync(join(installed, page), "utf8").replace(/(`+)[^]*?\1/g, "");
    for (const [, target] of prose.matchAll(/]\((?!\w+:)([^)#]+)/g))
      assert.ok(existsSync(join(installed, dirname(page), target)), `${page} links to ${target}`);
  }
});

test.run();
