// Runs tests of the built playground in each browser.
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { serveFolder } from "../../scripts/playground/server.ts";
import { BROWSERS, launch } from "../support/browsers.js";
import { folderWith, ROOT } from "../support/command.js";
import { Playground } from "./playground.js";

/** Firefox logs these as errors, though the page has dealt with them. */
const BROWSER_REMARK = /^(Loading Worker from|Failed to read data from the ReadableStream)/;

/** Runs in the page, before its own code. */
function watchPage() {
  const live = (window.liveWorkers = new Map());
  window.Worker = class extends Worker {
    constructor(address, options) {
      super(address, options);
      live.set(this, /(\w+)\.js$/.exec(address)[1]);
    }

    terminate() {
      live.delete(this);
      super.terminate();
    }
  };
  addEventListener("securitypolicyviolation", ({ blockedURI }) =>
    reportError(new Error(`refused: ${blockedURI}`)),
  );
}

export async function openPage(context, address, { downloads, viewport, onFault = () => {} }) {
  const page = await context.newPage();
  page.setDefaultTimeout(Number(process.env.PATIENCE ?? 120_000));
  page.on("pageerror", (error) => BROWSER_REMARK.test(error.message) || onFault(error.stack));
  const folder = new URL(".", address).href;
  page.on(
    "request",
    (request) =>
      request.url().startsWith(folder) || /^(blob|data):/.test(request.url()) || onFault(request.url()),
  );
  await page.setViewport(viewport ?? { width: 1280, height: 720 });
  await page.evaluateOnNewDocument(watchPage);
  await page.goto(address);
  const playground = new Playground(page, downloads);
  await playground.compiled();
  return playground;
}

/**
 * A suite whose tests get `visit(address, options)`, which opens the page for a new user, or with `beside` in another
 * tab of the same one. Every test serves it from a sub-path, and fails on an uncaught error, a refusal by the security
 * policy or a request for anything else.
 */
export function browserSuite(name, { isDark = false, folder = () => join(ROOT, "dist") } = {}) {
  const suites = BROWSERS.map((browserName) => {
    const test = suite(`${name} (${browserName})`);
    test.before(async (shared) => {
      shared.browser = await launch(browserName, { isDark });
      shared.server = await serveFolder(folder());
    });
    test.after(({ browser, server }) => Promise.all([browser?.close(), server?.close()]));
    return test;
  });

  async function perform(body, { browser, server }) {
    const [faults, contexts] = [[], []];
    async function visit(address = `${server.address}playground/`, { beside, viewport } = {}) {
      const downloads = folderWith();
      const downloadBehavior = { policy: "allow", downloadPath: downloads };
      if (!beside) contexts.push(await browser.createBrowserContext({ downloadBehavior }));
      const context = beside?.page.browserContext() ?? contexts.at(-1);
      return openPage(context, address, { downloads, viewport, onFault: (fault) => faults.push(fault) });
    }
    try {
      await body(visit);
      assert.equal(faults, []);
    } finally {
      for (const context of contexts) await context.close();
    }
  }

  function define(title, body) {
    if (!title.includes(process.env.ONLY ?? "")) return;
    for (const test of suites) test(title, (shared) => perform(body, shared));
  }
  return Object.assign(define, { run: () => suites.forEach((test) => test.run()) });
}
