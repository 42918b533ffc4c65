import { cpSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../../src/compiler/languages/index.ts";
import { folderWith, ROOT } from "../support/command.js";
import { browserSuite } from "./support.js";

const test = browserSuite("playground: keyboard, colours and phones");

const PHONE = { viewport: { width: 320, height: 640 } };

test("Tab reaches every control in order, and no editor traps it", async (visit) => {
  const playground = await visit();
  await playground.pick("dude", "fact.dude");
  await playground.click("#javascript-tab");
  await playground.page.focus("#language");
  const order =
    "file open save share format Source run trace arguments output javascript-tab runtime download";
  for (const expected of [...order.split(" "), "Emitted JavaScript"]) {
    await playground.press("Tab");
    assert.is(await playground.focused(), expected);
  }
  await playground.press("Shift+Tab", "Shift+Tab", "Shift+Tab", "ArrowLeft");
  assert.is(await playground.focused(), "reference-tab");
  assert.ok(await playground.isVisible("#reference-pane"));
});

test("keys run and stop a program without changing it", async (visit) => {
  const playground = await visit();
  await playground.fill("#arguments", "5");
  await playground.press("Enter");
  assert.is((await playground.ended()).output, "25\n");

  const source = "(def spin {} (spin)) (spin)";
  await playground.write("sout", source);
  await playground.press("Control+Enter");
  await playground.shows("#status", "Running");
  await playground.press("Escape");
  assert.is((await playground.ended()).status, "Stopped");
  assert.is(await playground.sourceText(), source);

  await playground.page.focus("#run");
  await playground.press("Enter", "Tab", "Tab", "Enter");
  assert.is(await playground.focused(), "run");
});

async function brightness(visit) {
  const { page } = await visit();
  const colours = await page.$eval("#source-pane", (pane) => {
    const { color, backgroundColor } = getComputedStyle(pane);
    return [color, backgroundColor];
  });
  return colours.map((colour) => (Number(/\d+/.exec(colour)) > 128 ? "light" : "dark")).join(" on ");
}

test("the page is light on a light system", async (visit) =>
  assert.is(await brightness(visit), "dark on light"));

test("at a phone's width, nothing is cut off at the side", async (visit) => {
  const playground = await visit(undefined, PHONE);
  for (const { name } of LANGUAGES) {
    await playground.pick(name);
    await playground.run("#trace");
    for (const tab of ["lesson", "trace", "reference", "javascript"]) {
      await playground.click(`#${tab}-tab`);
      const overflowing = await playground.page.$$eval(
        "html, .bar, #output, .cm-scroller, [role=tabpanel]",
        (boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.cloneNode().outerHTML),
      );
      assert.equal(overflowing, [], `${name}: ${tab}`);
    }
  }
});

test("the first of several errors is in view, down to its caret on a phone", async (visit) => {
  const playground = await visit(undefined, PHONE);
  await playground.write(
    "thisfunc",
    `add(1, add(2, add(3, add(4, add(5, add(6, div(7, 0)))))))\n${"head([])\n".repeat(9)}`,
  );
  await playground.run();
  assert.match(await playground.text("#output .error"), "division by zero");
  assert.ok(await playground.isInSight("#output .error .headline"));
  assert.ok(await playground.isInSight("#output .error .carets"));
});

test.run();

const dark = browserSuite("playground: a dark system, and workers that are missing", {
  isDark: true,
  folder() {
    const folder = folderWith();
    cpSync(join(ROOT, "dist/playground"), join(folder, "playground"), {
      recursive: true,
      filter: (path) => !/(run|check)\.js$/.test(path),
    });
    return folder;
  },
});

dark("the page is dark", async (visit) => assert.is(await brightness(visit), "light on dark"));

dark("a compiler that cannot be loaded is reported", async (visit) => {
  const playground = await visit();
  assert.match((await playground.run()).output, "could not be loaded");
  await playground.click("#check");
  await playground.shows("#marks", "could not be loaded");
});

dark.run();
