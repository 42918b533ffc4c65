// Compiled modules, imported by a page.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { BROWSERS, launch } from "../support/browsers.js";
import { compiled, DEEP } from "./support.js";

const folder = compiled(
  {
    "index.html": "<!doctype html>",
    "deep.dude": DEEP,
    "calls.pure": "down(back) = 1 + back()\npower(n) = 2 ** n > 0",
    "program.pure": "f(n) = if n > 0: 1 + g(n - 1): 1 // n\ng(n) = 2 * f(n)\nf(3)",
  },
  ["deep.dude", "-o", "deep.mjs"],
  ["calls.pure", "-o", "calls.mjs"],
  ["program.pure", "--program", "-o", "program.mjs"],
);

for (const name of BROWSERS) {
  const test = suite(name);
  const server = createServer(({ url }, response) => {
    if (!/^\/(\w+\.mjs)?$/.test(url)) return response.writeHead(404).end();
    response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript");
    response.end(readFileSync(join(folder, url === "/" ? "index.html" : url)));
  });
  let browser, page;

  test.before(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await launch(name);
    page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
  });

  test.after(async () => {
    await browser?.close();
    server.close();
  });

  /** Gives the result of an expression that has a module's exports in scope as `it`, or the error's fields. */
  const attempt = (file, expression) =>
    page.evaluate(`import("/${file}").then((it) => ${expression}).catch(({ message, file, line, stack }) =>
      ({ message, file, line, stack }))`);

  test("recursion goes 1,000,000 deep", async () => {
    assert.is(await attempt("deep.mjs", "it.f(500000, 5)"), 1_000_003);
  });

  test("an error has its place, and a stack that starts in the function that failed", async () => {
    const { message, file, line, stack } = await attempt("deep.mjs", "it.f(3, 0)");
    assert.equal([message, file, line], ["division by zero", "deep.dude", 8]);
    assert.match(stack.split("\n")[1], /^( +at )?g\b/);
  });

  test("recursion through callbacks, and too large an integer, are errors at their lines", async () => {
    const deep = await attempt("calls.mjs", "(function back() { return it.down(back); })()");
    assert.equal([deep.message, deep.line], ["recursion too deep", 1]);
    const large = await attempt("calls.mjs", `it.power(2 ** ${name === "firefox" ? 21 : 31})`);
    assert.equal([/too large/.test(large.message), large.line], [true, 2]);
    assert.is(await attempt("calls.mjs", "it.power(1000000)"), true);
  });

  test("a program reports its error on the console, with the chain", async () => {
    const report = await page.evaluate(
      `new Promise((resolve) => { console.error = resolve; import("/program.mjs"); })`,
    );
    assert.equal(report.split("\n").slice(3), [
      "  at f (program.pure:1:37)",
      "  at g (program.pure:2:12), repeated 3 times",
      "  at f (program.pure:1:22), repeated 3 times",
      "  at top level (program.pure:3:1)",
    ]);
  });

  test.run();
}
