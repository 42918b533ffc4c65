// The page, as a user works it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, waitFor } from "../support/command.js";

const SOURCE = "#source .cm-content";

export class Playground {
  constructor(page, downloads) {
    this.page = page;
    this.downloads = downloads;
  }

  /** Waits until `condition`, which runs in the page, is true. */
  until(condition, ...values) {
    return this.page.waitForFunction(condition, { polling: 25 }, ...values);
  }

  has(selector) {
    return this.until((wanted) => document.querySelector(wanted) !== null, selector);
  }

  /** Waits until an element has the text, or matches the pattern. */
  shows(selector, wanted) {
    const pattern = wanted.source ?? wanted.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const found = (where, text) =>
      [...document.querySelectorAll(where)].some((one) => new RegExp(text).test(one.textContent));
    return this.until(found, selector, pattern);
  }

  texts(selector) {
    return this.page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent));
  }

  text(selector) {
    return this.get(selector, "textContent");
  }

  get(selector, property) {
    return this.page.$eval(selector, (element, name) => element[name], property);
  }

  isVisible(selector) {
    return this.page.$eval(selector, (element) => element.checkVisibility());
  }

  /** Whether the middle of an element is on the screen, with nothing over it. */
  isInSight(selector) {
    return this.page.$eval(selector, (element) => {
      const { x, y, width, height } = element.getClientRects()[0];
      return element.contains(document.elementFromPoint(x + width / 2, y + Math.min(height / 2, 10)));
    });
  }

  focused() {
    return this.page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
  }

  /** The workers that the page has started and not ended, by name. */
  workers() {
    return this.page.evaluate(() => [...window.liveWorkers.values()]);
  }

  async sourceText() {
    return (await this.texts("#source .cm-line")).join("\n");
  }

  click(selector) {
    return this.page.click(selector);
  }

  /** Presses the button with this label, outside the row of tabs. */
  async button(label) {
    const find = (wanted) =>
      [...document.querySelectorAll("button:not([role=tab])")].find(
        (one) => one.textContent === wanted && one.checkVisibility(),
      );
    await (await this.until(find, label)).click();
  }

  /** Takes keys such as "Control+Enter". */
  async press(...chords) {
    for (const keys of chords.map((chord) => chord.split("+"))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.toReversed()) await this.page.keyboard.up(key);
    }
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  async fill(selector, text) {
    await this.page.focus(selector);
    const enter = (field, value) => Object.assign(field, { value }).dispatchEvent(new Event("input"));
    await this.page.$eval(selector, enter, text);
  }

  compiled() {
    return this.has('main:has(#problems[aria-busy="false"]) #javascript-pane:not([data-state="compiling"])');
  }

  async reload() {
    await this.page.reload();
    await this.compiled();
  }

  async pick(language, file) {
    await this.page.select("#language", language);
    if (file) await this.page.select("#file", file);
    await this.compiled();
  }

  /** Pastes over the whole source. */
  async replace(source) {
    await this.page.focus(SOURCE);
    await this.press("Control+a");
    const paste = (editor, text) => {
      // Firefox gives a made-up event no data of its own.
      const event = Object.assign(new Event("paste", { bubbles: true, cancelable: true }), {
        clipboardData: new DataTransfer(),
      });
      event.clipboardData.setData("text/plain", text);
      editor.dispatchEvent(event);
    };
    await this.page.$eval(SOURCE, paste, source);
  }

  /** Puts `source` in the language's untitled file. */
  async write(language, source) {
    await this.page.select("#language", language);
    await this.page.select("#file", await this.get('#file [value^="untitled."]', "value"));
    await this.replace(source);
    await this.compiled();
  }

  async run(button = "#run") {
    await this.click(button);
    return this.ended();
  }

  async ended() {
    await this.has("#stop:disabled");
    return { status: await this.text("#status"), output: await this.text("#output") };
  }

  /** Moves the pointer onto the first character of `text`, in the editor `#source` or `#javascript`. */
  async pointAt(editor, text) {
    await this.shows(`${editor} .cm-line`, text);
    const locate = (lines, wanted) => {
      const line = lines.find(({ textContent }) => textContent.includes(wanted));
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      let offset = line.textContent.indexOf(wanted);
      while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
      const range = new Range();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      return range.getBoundingClientRect().toJSON();
    };
    const { x, y, width, height } = await this.page.$$eval(`${editor} .cm-line`, locate, text);
    await this.page.mouse.move(x + width / 4, y + height / 2);
  }

  async link() {
    await this.click("#share");
    await this.has("dialog[open]");
    const link = await this.get("#link", "value");
    await this.button("Done");
    return link;
  }

  /** Answers the next question of the browser's own. */
  willConfirm(isAccepted) {
    this.page.once("dialog", (dialog) => (isAccepted ? dialog.accept() : dialog.dismiss()));
  }

  async openFromDisk(name, contents) {
    await (await this.page.$("#chooser")).uploadFile(join(folderWith({ [name]: contents }), name));
  }

  /** Presses a button, and gives the text of the file that it downloads. */
  async download(button, name) {
    await this.click(button);
    const read = () => readFileSync(join(this.downloads, name), "utf8");
    const isWhole = (names) =>
      names.includes(name) && !names.some((other) => /\.(part|crdownload)$/.test(other));
    await waitFor(() => isWhole(readdirSync(this.downloads)) && read() !== "");
    return read();
  }
}
