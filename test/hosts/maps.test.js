// The tools that read source maps: test runners and c8.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { node } from "../support/command.js";
import { tool } from "../support/tools.js";
import { compiled, DEEP, runTool } from "./support.js";

const firstFrameIn = (text) => /^\s*(?:at|❯) .*?([\w.]+:\d+):\d+\)?$/m.exec(text)?.[1];

test("under vitest, an error's first frame is the user's line", () => {
  const spec = 'import { f } from "./deep.mjs";\ntest("divides", () => f(3, 0));';
  const folder = compiled({ "deep.dude": DEEP, "a.test.mjs": spec }, ["deep.dude", "-o", "deep.mjs"]);
  const { stderr } = runTool("vitest", ["run", "--globals", "--no-color"], folder);
  assert.is(firstFrameIn(stderr), "deep.dude:8", stderr);
});

test("under jest, an error's first frame is the user's line, and a Map of another realm is a dictionary", () => {
  const spec = `test("divides", () => require("./deep.js").f(3, 0));
    test("counts", () => expect(require("./size.js").size(structuredClone(new Map([[1, [2]]])))).toBe(1));`;
  const folder = compiled(
    { "package.json": "{}", "deep.dude": DEEP, "size.pure": "size(d) = len(d[1])", "a.test.js": spec },
    ["deep.dude", "size.pure", "-o", "."],
  );
  const { stderr } = runTool("jest", ["--no-colors", "--no-cache"], folder);
  assert.is(firstFrameIn(stderr), "deep.dude:8", stderr);
  assert.match(stderr, "1 failed, 1 passed");
});

/** In each, the lines that never run say `dead`. One that only opens or closes such code says `either`. */
const COVERED = {
  "a.dude": `Alg f; arg n;
  if n < 0 then
    m = 0 - n;  // dead
    f = g(m);  // dead
  else
    f = fact(n);
  end;
end;
Sub fact; arg n;
  if 1 < n then
    fact = n * fact(n - 1);
  else
    fact = 1;
  end;
end;
Sub g; arg n;  // dead
  if n then  // dead
    g = 2 * g(n - 1);  // dead
  end;  // dead
end;  // dead
Sub unused; arg;  // dead
  unused = 3;  // dead
end;  // dead`,
  "a.pure": `sign(n) = {
  if n < 0: {
    printn("negative");  # dead
    -1  # dead
  }: {  # either
    printn("not negative");
    1
  }
}
unused(n) = {  # dead
  printn(n)  # dead
}  # dead
total = 0
for_int(line, [input(), "b"], {
  if line == "a":
    printn("first");  # dead
  total += sign(len(line))
})
if total > 5:
  printn("large")  # dead
printn(total)`,
  "a.sout": `(def show {n}
  (if (< n 0)
    (sout "negative")  ; dead
    (sout "not negative")))
(def unused {n}  ; dead
  (sout n))  ; dead
(def each {n} (show n) (if (> n 0) (each (- n 1))))
(each 2)`,
  "a.tf": `count <- if(le(#0, 0),
  if(le(#0, -5),
    div(1, #0),  // dead
    0),
  add(1, count(sub(#0, 1))))
unused <- add(#0,  // dead
  1)  // dead
count(3)`,
  "a.dl": `(let f = (function n
    (if (var n) (val -1)
     then (add (var n)  // dead
               (val 1))  // either
     else (add (var n)
               (val 2))))
 in (gen (val 3) (var f)))`,
};

const INLINED = { "a.pure": [3, 4], "a.dl": [3] };

function uncoveredLines(filename, flags) {
  const folder = compiled({ [filename]: COVERED[filename] }, [filename, ...flags, "-o", "a.cjs"]);
  const args = [tool("c8"), "--reporter=json", process.execPath, "a.cjs", "5"];
  const { status, stderr } = node(args, folder, { input: "c\n" });
  assert.is(status, 0, stderr);
  const report = JSON.parse(readFileSync(join(folder, "coverage/coverage-final.json"), "utf8"));
  const counts = Object.values(report[join(folder, filename)].s);
  return counts.flatMap((count, index) => (count === 0 ? [index + 1] : []));
}

for (const [filename, source] of Object.entries(COVERED)) {
  const linesThatSay = (word) =>
    source.split("\n").flatMap((line, index) => (line.endsWith(word) ? [index + 1] : []));
  const sure = (lines) => lines.filter((line) => !linesThatSay("either").includes(line));

  test(`${filename}: c8 reports just the lines that never ran, less any that have been inlined`, () => {
    assert.equal(sure(uncoveredLines(filename, ["--debug"])), linesThatSay("dead"));
    const expected = linesThatSay("dead").filter((line) => !INLINED[filename]?.includes(line));
    assert.equal(sure(uncoveredLines(filename, [])), expected);
  });
}

test.run();
