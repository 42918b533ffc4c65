// `node --import tailspring/register app.mjs`
import module from "node:module";

/** From Node 22.15. These hooks run in this thread, and serve `require` too. */
const { registerHooks } = module as { registerHooks?: (hooks: object) => void };

if (registerHooks) registerHooks(module.createRequire(import.meta.url)("./node-hooks.js") as object);
else module.register("./node-hooks.js", import.meta.url);
