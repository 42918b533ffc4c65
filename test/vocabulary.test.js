// The manual says of each keyword and library name what editors and the REPL say.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { ROOT } from "./support/command.js";

/** The rows of the table that follows `<!-- table: NAME -->` in a language's page. `UPDATE=1` writes them. */
const TABLES = {
  keywords: ({ keywords }) => [
    ["Form", "Meaning"],
    ...new Map(Array.from(keywords.values(), ({ form, help }) => [`\`${form}\``, help])),
  ],
  library: ({ library, writeCall }) => [
    ["Group", "Name", "Meaning"],
    ...[...library.values()].map(({ group, name, parameters, help }, index, all) => [
      all[index - 1]?.group === group ? "" : group,
      `\`${parameters ? writeCall(name, parameters) : name}\``,
      help,
    ]),
  ],
};

function layOut([head, ...rows]) {
  const lineOf = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
  return [head, head.map(() => "---"), ...rows].map(lineOf).join("");
}

for (const language of LANGUAGES) {
  const path = join(ROOT, "docs", `${language.name}.md`);
  const read = () => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

  test(`${language.name}: the page's tables are in step`, () => {
    const table = /(<!-- table: (\w+) -->\n\n)(?:\|.*\n)*/g;
    const page = read().replace(table, (_, marker, name) => marker + layOut(TABLES[name](language)));
    if (process.env.UPDATE && page !== read()) writeFileSync(path, page);
    assert.fixture(read(), page);
  });

  test(`${language.name}: every keyword has help, and the page names every word`, () => {
    const { tokens, keywords, library } = language;
    assert.equal(
      tokens.keywords.filter((word) => !keywords.has(word)),
      [],
    );
    const quoted = new Set(
      read()
        .match(/`[^`\n]+`/g)
        .join(" ")
        .match(/\w+/g),
    );
    const words = [...tokens.keywords, ...library.keys()].filter((word) => /^\w+$/.test(word));
    assert.equal(
      words.filter((word) => !quoted.has(word)),
      [],
    );
  });
}

test.run();
