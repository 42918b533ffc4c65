// A real client drives the language server, set up as docs/editors.md says.
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { COMMAND, environment, folderWith, ROOT, run } from "../support/command.js";

const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, "docs/editors.md"), "utf8"));

// Each misspells `double` on its last line, under a comment on the first.
const PROGRAMS = {
  "a.dude": [
    "// Doubles.\nSub double;arg n;double=n+n;end;\nAlg f;arg;f=doubel(2);end;",
    "// Doubles.\nSub twice;\narg n;\n    twice = n + n;\nend;\n\nAlg f;\narg;\n    f = twice(2);\nend;",
  ],
  "a.dl": [
    "; Doubles.\n(let double=(function n(add(var n)(var n)))\nin(call(var doubel)(val 2)))",
    "; Doubles.\n(let twice = (function n (add (var n) (var n)))\n in (call (var twice) (val 2)))",
  ],
  "a.tf": ["// Doubles.\ndouble<-add(#0,#0)\ndoubel(2)", "// Doubles.\ntwice <- add(#0, #0)\ntwice(2)"],
  "a.sout": [
    '; Doubles.\n(def double{n}(+ n n))\n(sout "😀")(sout(doubel 2))',
    '; Doubles.\n(def twice {n}\n  (+ n n)\n)\n(sout "😀")\n(sout (twice 2))',
  ],
  "a.pure": ['# Doubles.\ndouble(n)=n+n\n["😀",doubel(2)]', '# Doubles.\ntwice(n) = n + n\n["😀", twice(2)]'],
};

const withCrlf = (text) => `${text}\n`.replaceAll("\n", "\r\n");

for (const [name, [before, after]] of Object.entries(PROGRAMS)) {
  test(`Neovim mends, explores, renames and formats ${name}`, () => {
    const folder = folderWith({ [name]: withCrlf(before), "init.lua": setUp });
    symlinkSync(COMMAND, join(folder, "transpile"));
    symlinkSync(process.execPath, join(folder, "node"));
    const env = { ...environment, HOME: folder, PATH: folder + delimiter + process.env.PATH };
    const script = join(ROOT, "test/hosts/editors/neovim.lua");
    const { stdout, stderr } = run(
      "nvim",
      ["--headless", "-n", "-u", "init.lua", name, "-S", script],
      folder,
      { env },
    );
    const { hover, ...seen } = JSON.parse(stdout);
    assert.equal(seen, { underlined: "doubel", completes: true, definition: 1 }, stderr);
    assert.match(hover, /double.*\n```\nDoubles\.$/);
    assert.is(readFileSync(join(folder, name), "utf8"), withCrlf(after));
  });
}

test.run();
