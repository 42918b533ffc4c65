// Drives the built playground in Chromium.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { serveFolder } from "../../scripts/playground/server.ts";
import { ROOT } from "../support/command.js";

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("these tests need Chromium: put it on PATH, or set CHROMIUM to its path");
  return found;
}

export function launchChromium() {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
}

/** The page, as a user works it. */
export class Playground {
  constructor(page) {
    this.page = page;
    this.source = page.getByRole("textbox", { name: "Source" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  /** Waits until an element has the text. */
  shows(selector, hasText) {
    return this.page.locator(selector, { hasText }).first().waitFor();
  }

  async sourceText() {
    return (await this.texts("#source .cm-line")).join("\n");
  }

  compiled() {
    return this.page.locator('#javascript-pane:not([data-state="compiling"])').waitFor();
  }

  async pick(language, file) {
    await this.page.selectOption("#language", language);
    if (file) await this.page.selectOption("#file", file);
    await this.compiled();
  }

  /** Pastes over the whole source. */
  async replace(source) {
    await this.source.press("ControlOrMeta+a");
    await this.source.evaluate((editor, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, source);
  }

  /** Puts `source` in the language's untitled file. */
  async write(language, source) {
    await this.page.selectOption("#language", language);
    await this.page.selectOption(
      "#file",
      (await this.texts("#file option")).find((name) => name.startsWith("untitled")),
    );
    await this.replace(source);
    await this.compiled();
  }

  async run() {
    await this.button("Run").click();
    return this.ended();
  }

  async ended() {
    await this.page.locator("#stop:disabled").waitFor();
    return { status: await this.text("#status"), output: await this.text("#output") };
  }

  /** Moves the pointer onto the first character of `text`, in the editor `#source` or `#javascript`. */
  async pointAt(editor, text) {
    const line = this.page.locator(`${editor} .cm-line`, { hasText: text }).first();
    const { x, y, width, height } = await line.evaluate((element, wanted) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      let offset = element.textContent.indexOf(wanted);
      while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
      const range = new Range();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      return range.getBoundingClientRect().toJSON();
    }, text);
    await this.page.mouse.move(x + width / 2, y + height / 2);
  }

  async link() {
    await this.button("Share").click();
    await this.page.locator("dialog[open]").waitFor();
    const link = await this.page.inputValue("#link");
    await this.button("Done").click();
    return link;
  }
}

/**
 * A suite whose tests get `visit(address, options)`, which opens the page for a new user. Every test serves it from a
 * sub-path, and fails on an uncaught error, a refusal by the security policy or a request for anything else.
 */
export function browserSuite(name) {
  const test = suite(name);
  let server, browser;
  test.before(async () => {
    browser = await launchChromium();
    server = await serveFolder(join(ROOT, "dist"));
  });
  test.after(() => Promise.all([browser?.close(), server?.close()]));

  const define = (title, body) =>
    test(title, async () => {
      const home = `${server.address}playground/`;
      const faults = [];
      const visit = async (address = home, options = {}) => {
        const context = await browser.newContext(options);
        context.setDefaultTimeout(120_000);
        context.on("request", (request) => request.url().startsWith(home) || faults.push(request.url()));
        context.on("weberror", (failure) => faults.push(failure.error().stack));
        context.on(
          "console",
          (message) => /Content Security/.test(message.text()) && faults.push(message.text()),
        );
        const playground = new Playground(await context.newPage());
        await playground.page.goto(address);
        await playground.compiled();
        return playground;
      };
      try {
        await body(visit);
        assert.equal(faults, []);
      } finally {
        await Promise.all(browser.contexts().map((context) => context.close()));
      }
    });
  return Object.assign(define, { run: test.run });
}
