// @babel/types is CommonJS, so a bundle gets all of it, and loading that takes as long as Node's own start.
// Its builders also check every field, which the tests want but a user need not wait for.
// So a bundle gets the same functions as an ES module, without those checks, and keeps the few that it uses.
import * as types from "@babel/types";
import type { Plugin } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";

const LIBRARY = dirname(createRequire(import.meta.url).resolve("@babel/types"));

const TABLES = ["VISITOR_KEYS", "FLIPPED_ALIAS_KEYS"] as const;

/** A builder or a test for a kind of node, which are generated and stand alone. */
const GENERATED = /^function \w+\(.*\) \{\n(.*\bconst node = \{| +if \(!node\) return false;| +return \{\n)/s;

function slimModule(): string {
  const files = readdirSync(LIBRARY, { recursive: true, encoding: "utf8" });
  const ownFiles = new Map(files.map((file) => [basename(file, ".js"), join(LIBRARY, file)]));
  const functions = Object.entries(types).flatMap(([name, value]) => {
    if (typeof value !== "function") return [];
    if (ownFiles.has(name))
      return `export { default as ${name} } from ${JSON.stringify(ownFiles.get(name))};`;
    if (!GENERATED.test(String(value))) return [];
    // With room for a `loc` from the start, a node keeps its shape when it is given one.
    const unchecked = String(value)
      .replace(/^ *(const defs =|validate\().*\n/gm, "")
      .replace(/^ +type: "/m, "loc: null, $&");
    return `const _${name} = ${unchecked}; export { _${name} as ${name} };`;
  });
  return [
    `import * as _shallowEqual from ${JSON.stringify(ownFiles.get("shallowEqual"))};`,
    ...TABLES.map((name) => `export const ${name} = ${JSON.stringify(types[name])};`),
    ...functions,
  ].join("\n");
}

/** As an import, the generator's `require` says which names it needs. */
function withNamedImports(code: string): string {
  return code
    .replace('var _t = require("@babel/types");', "")
    .replace(/const (\{[^}]*\}) = _t;/, 'import $1 from "@babel/types";');
}

export const slimBabel: Plugin = {
  name: "slim-babel",
  setup(build) {
    const namespace = "slim-babel";
    build.onResolve({ filter: /^@babel\/types$/ }, ({ path }) => ({ path, namespace }));
    build.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, sideEffects: false }));
    build.onLoad({ filter: /./, namespace }, () => ({ contents: slimModule() }));
    // It serves only `experimental_preserveFormat`, and would bring in the definition of every node.
    build.onLoad({ filter: /@babel.generator.lib.token-map/ }, () => ({ contents: "" }));
    build.onLoad({ filter: /@babel.generator.lib/ }, ({ path }) => ({
      contents: withNamedImports(readFileSync(path, "utf8")),
    }));
  },
};
