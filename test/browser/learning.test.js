import * as assert from "uvu/assert";
import { readTour } from "../../scripts/playground/tour.ts";
import { LANGUAGES } from "../../src/compiler/languages/index.ts";
import { browserSuite } from "./support.js";

const test = browserSuite("playground: the trace, the tour and the reference");

const FIBONACCI = "fib(n) = if n < 2: n: fib(n - 1) + fib(n - 2)\n";

async function traced(visit, source) {
  const playground = await visit();
  await playground.write("impure", source);
  await playground.run("#trace");
  return playground;
}

test("a trace is a tree of calls and results, which folds", async (visit) => {
  const playground = await traced(visit, `${FIBONACCI}fib(3)`);
  const rows = () =>
    playground.page.$$eval(".call", (calls) => calls.map((call) => `${call.ariaLevel} ${call.textContent}`));
  assert.is(await playground.text("#output"), "2\n");
  assert.equal(await rows(), [
    "1 fib(3) = 2",
    "2 fib(2) = 1",
    "3 fib(1) = 1",
    "3 fib(0) = 0",
    "2 fib(1) = 1",
  ]);
  await playground.click("#call-1 .twist");
  assert.equal(await rows(), ["1 fib(3) = 2", "2 fib(2) = 1", "2 fib(1) = 1"]);
  await playground.press("ArrowRight", "ArrowRight");
  assert.is(await playground.text("#step-words"), "fib(2) = 1");
  await playground.press("Enter");
  assert.is((await rows()).length, 5);
});

test("the keys step through it, with the call lit and the waiting calls beside it", async (visit) => {
  const playground = await traced(visit, `${FIBONACCI}fib(3)`);
  const scene = async () => [
    await playground.text("#step-words"),
    (await playground.texts("#source .current-call")).join(""),
    await playground.texts("#waiting li"),
  ];
  assert.equal(await scene(), ["Call fib(3)", "fib(3)", []]);
  await playground.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight");
  assert.equal(await scene(), ["Call fib(0)", "fib(n - 2)", ["fib(2)", "fib(3)"]]);
  await playground.press("ArrowLeft");
  assert.equal(await scene(), ["fib(1) = 1", "fib(n - 1)", ["fib(2)", "fib(3)"]]);
  await playground.press("End", "ArrowRight");
  assert.equal(await scene(), ["fib(3) = 2", "fib(3)", []]);

  // After an edit the places are no longer true.
  await playground.replace(`\n${FIBONACCI}fib(3)`);
  await playground.click("#step-back");
  assert.equal(await playground.texts("#source .current-call"), []);
});

test("an error opens at the call where it arose, and not at one that was caught", async (visit) => {
  const source =
    "down(n) = 1 / n + down(n - 1)\ntidy() = 0\ntry down(1) catch e: e.kind\ntop() = try down(500) finally tidy()\ntop()";
  const playground = await traced(visit, source);
  assert.is(await playground.text("#step-words"), "down(0) ! error: division by zero");
  assert.ok(await playground.isInSight(".call[aria-selected=true]"));
  assert.is((await playground.texts("#waiting li")).at(-1), "and 451 more");
  assert.is((await playground.texts("#source .current-call")).join(""), "n");
});

for (const [shape, source, last] of [
  ["wide", `${FIBONACCI}fib(24)`, "fib(24) = 46368"],
  ["deep", "down(n) = if n == 0: 0: 1 + down(n - 1)\ndown(150000)", "down(150000) = 150000"],
]) {
  test(`100,000 calls, ${shape}, are drawn a screen at a time`, async (visit) => {
    const playground = await traced(visit, source);
    assert.match(await playground.text("#trace-cut"), "first 100,000 calls");
    await playground.press("End");
    assert.is(await playground.text("#step-words"), last);
    await playground.fill("#step", "100000");
    assert.ok(await playground.isInSight(".call[aria-selected=true] .text"));
    assert.ok((await playground.texts(".call")).length < 50);
  });
}

test("an endless tail call is drawn as it runs", async (visit) => {
  const playground = await visit();
  await playground.write("thisfunc", "spin <- spin(add(#0, 1))\nspin(0)");
  await playground.press("Control+Shift+Enter");
  await playground.shows(".call", "-> spin(5)");
  assert.is((await playground.run("#stop")).status, "Stopped");
  assert.ok(await playground.isVisible("#calls"));
});

test("a new user starts at a lesson, and its exercise is checked", async (visit) => {
  const playground = await visit();
  assert.ok(await playground.isInSight("#lesson-title"));
  await playground.click("#check");
  await playground.shows("#marks", /wrong answer: the cube of 2expected: 8\s+but got: +4/);
  await playground.replace("Alg f; arg n; f = f(n); end;");
  await playground.click("#check");
  await playground.shows("#marks", "still running");
  await playground.replace("Alg f; arg n; f = n * n * n; end;");
  await playground.click("#check");
  await playground.shows("#marks", "Well done");
  await playground.click("#next-lesson");
  await playground.reload();
  assert.is(await playground.text("#lesson-title"), "Choosing");
  assert.equal(await playground.texts("#lessons .passed"), ["1. A first program"]);
});

test("each language's last lesson can be solved, and the example in its reference opened", async (visit) => {
  const playground = await visit();
  for (const language of LANGUAGES) {
    await playground.pick(language.name);
    await playground.click("#lesson-tab");
    await playground.click("#lessons > :last-child");
    await playground.replace(readTour(language).at(-1).solution.text);
    await playground.click("#check");
    await playground.shows("#marks", "Well done");

    await playground.click("#reference-tab");
    assert.is(await playground.text("#reference-pane h2"), language.title);
    await playground.click("#reference-pane .try");
    assert.is((await playground.run()).output, `${await playground.text("#reference-pane .printed")}\n`);
  }
});

test.run();
