// Workers, queries, assets and dependencies in Vite's server and its build, in a real browser.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import tailspring from "tailspring/vite";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { launch } from "../support/browsers.js";
import { FACTORIAL, folderWith, waitFor } from "../support/command.js";
import { toolFolder } from "../support/tools.js";

const PROJECT = {
  "package.json": "{}",
  "index.html": '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
  "main.js": `import { factorial } from "./fact.dude?v=1";
import text from "./fact.dude?raw";
import url from "./fact.dude?url";
import { factorial as reexported } from "maths";
import direct from "direct";
import SourceWorker from "./first.pure?worker";
import ScriptWorker from "./worker.js?worker";

console.log("modules", factorial(3), reexported(4), direct(5));
const read = async (url) => (await fetch(url)).text();
Promise.all([url, new URL("./fact.dude", import.meta.url)].map(read)).then((assets) =>
  console.log("assets", text.includes("Alg factorial"), ...assets.map((asset) => asset === text)));
new SourceWorker();
new Worker(new URL("./second.pure", import.meta.url), { type: "module" });
new ScriptWorker();`,
  "fact.dude": FACTORIAL,
  "first.pure": 'printn("first", 6 * 7)',
  "second.pure": 'printn("second", 7 / 2)',
  "worker.js": 'import factorial from "./fact.dude"; console.log("script", factorial(6));',
  "node_modules/maths/package.json": '{ "type": "module", "exports": "./index.js" }',
  "node_modules/maths/index.js": 'export { factorial } from "./fact.dude";',
  "node_modules/maths/fact.dude": FACTORIAL,
  "node_modules/direct/package.json": '{ "type": "module", "exports": "./fact.dude" }',
  "node_modules/direct/fact.dude": FACTORIAL,
};

const EXPECTED = ["assets true true true", "first 42", "modules 6 24 120", "script 720", "second 7/2"];

const SERVERS = {
  async "dev server"(vite, config) {
    return (await vite.createServer(config)).listen();
  },
  async build(vite, config) {
    await vite.build(config);
    return vite.preview(config);
  },
};

const VITES = {
  7: () => import(pathToFileURL(join(toolFolder("vite-7"), "dist/node/index.js"))),
  8: () => import("vite"),
};

let browser;
test.before(async () => void (browser = await launch("chromium")));
test.after(() => browser.close());

/** Gives the lines that the page and its workers print, once there are enough of them or the time is up. */
async function linesAt(url) {
  const page = await browser.newPage();
  const lines = new Set();
  page.on("pageerror", ({ message }) => lines.add(message));
  page.on("console", (message) => message.text().startsWith("[vite]") || lines.add(message.text()));
  await page.goto(url, { timeout: 120_000 });
  await waitFor(() => lines.size >= EXPECTED.length).catch(({ message }) => lines.add(message));
  await page.close();
  return [...lines].sort();
}

for (const [version, importVite] of Object.entries(VITES)) {
  for (const [name, serve] of Object.entries(SERVERS)) {
    test(`Vite ${version}'s ${name}`, async () => {
      const address = { host: "127.0.0.1", port: 0 };
      const config = { root: folderWith(PROJECT), logLevel: "warn", server: address, preview: address };
      const server = await serve(await importVite(), { ...config, plugins: [tailspring()] });
      try {
        assert.equal(await linesAt(server.resolvedUrls.local[0]), EXPECTED);
      } finally {
        await server.close();
      }
    });
  }
}

test.run();
