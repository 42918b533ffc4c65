// A broken file gives each of its errors once, and its good parts are still resolved.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { languageNamed } from "../src/compiler/languages/choose.ts";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { Source, lineOf } from "../src/compiler/source/source.ts";
import { commentsIn, scan } from "../src/compiler/syntax/scanner.ts";
import { checkedAnalysis } from "./fuzz/analysis.js";
import { mutantsOf } from "./fuzz/mutants.js";
import { ROOT } from "./support/command.js";
import { outcomeOf } from "./support/outcome.js";
import { sampling } from "./support/sampling.js";

const examplesOf = ({ name }) =>
  readdirSync(join(ROOT, "examples", name)).map((file) =>
    readFileSync(join(ROOT, "examples", name, file), "utf8"),
  );

function messagesOf(text, language) {
  const { errors, warnings, notes } = checkedAnalysis(text, language);
  return [...errors, ...warnings, ...notes].map(({ span, message }) => `${lineOf(span)}: ${message}`);
}

for (const language of LANGUAGES) {
  test(`${language.name}: any mutant is analysed, as a program and as an entry`, () => {
    const isAnalysed = fc.property(mutantsOf(language), ({ source }) => {
      for (const role of ["program", "entry"]) checkedAnalysis(source, language, role);
    });
    fc.assert(isAnalysed, { ...sampling(150), includeErrorInReport: true });
  });

  test(`${language.name}: a file may start with #!`, () => {
    const [text] = examplesOf(language);
    const { errors, notes, parsed } = checkedAnalysis(`#!/usr/bin/env -S transpile run\n${text}`, language);
    assert.equal(
      [errors, notes, commentsIn(parsed.source, language.tokens)[0].text],
      [[], [], "#!/usr/bin/env -S transpile run"],
    );
  });
}

for (const language of ["dude", "dl", "thisfunc"].map(languageNamed)) {
  test(`${language.name}: leaving out any one keyword, separator or closing bracket gives one message`, () => {
    let count = 0;
    for (const text of examplesOf(language)) {
      for (const { kind, text: word, start, end } of scan(new Source("", text), language.tokens)) {
        if (!/keyword|separator|close/.test(kind) || word === "else") continue;
        const broken = `${text.slice(0, start)} ${text.slice(end)}`;
        const messages = messagesOf(broken, language);
        assert.is(messages.length, 1, `${messages.join("\n")}\nin:\n${broken}`);
        count++;
      }
    }
    assert.ok(count > 50);
  });
}

const BROKEN = {
  impure: [
    `{
         twice = macro(e) {e; e};
         f(x) = { printn((x + 1) * 2;
             x + };
         g(y) = twice(f(y))
         h = [1, 2 3]
     }
     def k(z):
         return z
     printn("open)
     for(i = 0; i < 3; i++) { g(i) }
     g(k(h)))
     tota(h)`.replace(/^ {5}/gm, ""),
    [
      /^3: .*never closed/,
      /^4: expected a value/,
      /^5: a `;`/,
      /^6: expected `,`/,
      /^8: .*`def`/,
      /^10: .*string/,
      /^11: `for`/,
      /^12: .*closes nothing/,
      /^13: .*`tota`/,
    ],
    ["twice", "e", "x", "y", "f", "g", "h", "i"],
  ],
  sout: [
    `(def square {n}
       (* n n)
     (def cube {m}
       (var x (* m m)
       (* x m))
     (sout [1, 2, 3])
     (sout "open)
     (var y (if (> 1 0)) 1 2))
     (sout (cube (sqare 3)))`.replace(/^ {5}/gm, ""),
    [
      /^1: .*never closed/,
      /^4: .*never closed/,
      /^6: .*`,`/,
      /^7: .*string/,
      /^8: expected a value/,
      /^9: .*`sqare`/,
    ],
    ["square", "n", "cube", "m", "x", "y"],
  ],
  dude: [
    `Alg f;
     arg n
         x = n + 1
         if x >= 3 then f = g(x; end;
         f = sqare(x);
     end;
     Sub square; arg a b; square = 2a; end;`,
    [
      /^2: a `;`/,
      /^3: a `;`/,
      /^4: .*`>=`/,
      /^4: .*never closed/,
      /^7: .*`,`/,
      /^7: an operator/,
      /^4: .*`g`/,
      /^5: .*`sqare`/,
    ],
    ["f", "square", "n", "x", "a"],
  ],
  dl: [
    `// dialect: course
     (let f = (function n
         (if (var n) 0 (val 1)
          else (mul (var n) (var n))))
      in (block (cal (var f) (val 1))
                (add (var ff) (val 1.5)))`,
    [
      /^2: .*never closed/,
      /^3: a number/,
      /^3: expected `then`/,
      /^4: .*`mul`/,
      /^5: `cal`/,
      /^6: .*whole numbers/,
      /^6: .*`ff`/,
    ],
    ["f", "n"],
  ],
  thisfunc: [
    `square = mul(#0, #0)
     cube <- mul(#0,
     square(2)
     twice <- add(#0 #0)
     cube(twice(square(3)))
     sqroot(4)`.replace(/^ +/gm, ""),
    [/^1: .*`=`/, /^2: expected a value/, /^4: expected `,`/, /^6: .*`sqroot`/],
    ["cube", "twice"],
  ],
};

for (const [name, [text, expected, names]] of Object.entries(BROKEN)) {
  test(`${name}: one run gives every error, and the names of the good parts`, () => {
    const messages = messagesOf(text, languageNamed(name));
    assert.is(messages.length, expected.length, messages.join("\n"));
    for (const [index, pattern] of expected.entries()) assert.match(messages[index], pattern);
    const { symbols } = checkedAnalysis(text, languageNamed(name)).names();
    assert.equal(
      symbols.map(({ name }) => name),
      names,
    );
  });
}

test("a parse goes on to the end after its last reported error", () => {
  const text = `Alg f; arg;\n${"f = ;\n".repeat(500)}end;\nSub last; arg; end;`;
  const { errors, names } = checkedAnalysis(text, languageNamed("dude"));
  assert.equal([errors.length, names().symbols.map(({ name }) => name)], [100, ["f", "last"]]);
});

test("ThisFunc runs every sound line, and reports every other once", () => {
  const { stdout, stderr } = outcomeOf("add(1,\nadd(2, 3)\nsq = #0\nsq(2)\n".repeat(60), {
    filename: "a.tf",
  });
  assert.equal([stdout, stderr.match(/: error: /g).length], ["5\n".repeat(60), 120]);
});

test("an entry is unfinished while a form is open, even after an error in it", () => {
  const isUnfinished = (name, text) =>
    checkedAnalysis(text, languageNamed(name), "entry").parsed.isUnfinished;
  const open = [
    ["impure", "f(x) = {\nx +* 1;\n"],
    ["sout", '(sout "two\n'],
    ["dude", "Sub f; arg n;\nf = n >= 1;\n"],
    ["dl", "(add 1\n"],
    ["thisfunc", "add(1,\n2,\n"],
  ];
  const closed = [
    ["impure", "f(1 2)\n"],
    ["sout", "(sout 1 2)\n"],
    ["dude", "1 >\n"],
    ["dl", "(add 1 2)\n"],
    ["thisfunc", "f <-\n"],
  ];
  assert.equal(
    [...open, ...closed].map((entry) => isUnfinished(...entry)),
    [...open.map(() => true), ...closed.map(() => false)],
  );
});

test.run();
