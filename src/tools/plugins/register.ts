// `node --import tailspring/register app.mjs`
import module from "node:module";
import { LANGUAGES } from "../../compiler/languages/index.ts";

interface Compilable {
  _compile(code: string, path: string, format: "module"): void;
}

const require = module.createRequire(import.meta.url);
const loadHooks = (): typeof import("./node-hooks.ts") => require("./node-hooks.js");

const { registerHooks } = module as { registerHooks?: (hooks: object) => void };

if (registerHooks) {
  registerHooks(loadHooks());
} else {
  // Before Node 22.15 hooks run in a thread of their own, and `require` does not ask them.
  module.register("./node-hooks.js", import.meta.url);
  for (const extension of LANGUAGES.flatMap(({ extensions }) => extensions)) {
    require.extensions[extension] = (required, path) =>
      (required as unknown as Compilable)._compile(
        loadHooks().compiled(path, required.id === "."),
        path,
        "module",
      );
  }
}
