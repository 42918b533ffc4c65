import * as assert from "uvu/assert";
import { browserSuite } from "./support.js";

const test = browserSuite("playground: keyboard, colours and phones");

const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);

test("Tab reaches every control in order, and no editor traps it", async (visit) => {
  const { page } = await visit();
  const order = [
    "language",
    "file",
    "share",
    "Source",
    "run",
    "arguments",
    "output",
    "runtime",
    "download",
    "Emitted JavaScript",
  ];
  for (const expected of order) {
    await page.keyboard.press("Tab");
    assert.is(await focused(page), expected);
  }
  await page.keyboard.press("Shift+Tab");
  assert.is(await focused(page), "download");
});

test("keys run and stop a program without changing it", async (visit) => {
  const playground = await visit();
  await playground.page.fill("#arguments", "5");
  await playground.page.keyboard.press("Enter");
  assert.is((await playground.ended()).output, "120\n");

  const source = "(def spin {} (spin)) (spin)";
  await playground.write("sout", source);
  await playground.source.press("Control+Enter");
  await playground.shows("#status", "Running");
  await playground.page.keyboard.press("Escape");
  assert.is((await playground.ended()).status, "Stopped");
  assert.is(await playground.sourceText(), source);

  await playground.button("Run").press("Enter");
  await playground.button("Stop").press("Enter");
  assert.is(await focused(playground.page), "run");
});

test("the page follows the system's colour scheme", async (visit) => {
  const brightness = async (colorScheme) => {
    const { page } = await visit(undefined, { colorScheme });
    const colours = await page.locator("#source-pane").evaluate((pane) => {
      const { color, backgroundColor } = getComputedStyle(pane);
      return [color, backgroundColor];
    });
    return colours.map((colour) => (Number(/\d+/.exec(colour)) > 128 ? "light" : "dark")).join(" on ");
  };
  assert.is(await brightness("light"), "dark on light");
  assert.is(await brightness("dark"), "light on dark");
});

test("at a phone's width, nothing is cut off at the side", async (visit) => {
  const playground = await visit(undefined, { viewport: { width: 320, height: 640 }, hasTouch: true });
  const languages = await playground.page
    .locator("#language option")
    .evaluateAll((options) => options.map(({ value }) => value));
  for (const language of languages) {
    await playground.pick(language);
    await playground.run();
    const overflowing = await playground.page
      .locator("html, .bar, #output, .cm-scroller")
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.cloneNode().outerHTML),
      );
    assert.equal(overflowing, [], language);
  }
});

test("a compiler that cannot be loaded is reported", async (visit) => {
  const playground = await visit();
  await playground.page.context().route("**/workers/*", (route) => route.abort());
  assert.match((await playground.run()).output, "could not be loaded");
  await playground.page.reload();
  await playground.shows("#notice", "could not be loaded");
});

test.run();
