// Runs the examples of the README and the manual. A page has a scratch folder, which starts with examples/.
//   ```dude fact.dude     a file in that folder
//   ```output 5           what `transpile run` prints for the program above, given these arguments
//   ```console            commands after `$ `, each above all that it prints; a line `...` stands for any lines
// On a language's page, the words "`program` prints `text`" are an example too.
import { marked } from "marked";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { languageNamed } from "../src/compiler/languages/choose.ts";
import { literally } from "../src/compiler/syntax/tokens.ts";
import { COMMAND, environment, folderWith, ROOT, run } from "./support/command.js";
import { execute } from "./support/execute.js";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

const commands = folderWith();
symlinkSync(COMMAND, join(commands, "transpile"));
symlinkSync(process.execPath, join(commands, "node"));

function tokensOf(page) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), "utf8")), (token) => void tokens.push(token));
  return tokens;
}

function assertPrints(command, expected, folder) {
  const env = { ...environment, PATH: commands + delimiter + process.env.PATH };
  const { stdout } = run("sh", ["-c", `exec 2>&1\n${command}`], folder, { env });
  const lines = expected.map((line) => (line === "..." ? "(?:.*\n)*" : `${literally(line)}\n`));
  if (!new RegExp(`^${lines.join("")}$`).test(stdout))
    assert.fixture(stdout, `${expected.join("\n")}\n`, command);
}

for (const page of PAGES) {
  const blocks = tokensOf(page).filter(({ type }) => type === "code");
  if (blocks.some(({ lang }) => /^(output|console)/.test(lang))) {
    test(`${page} shows what its examples print`, () => {
      const folder = folderWith();
      cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
      mkdirSync(join(folder, "node_modules"));
      symlinkSync(ROOT, join(folder, "node_modules/tailspring"));
      const write = (name, text) => {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), `${text}\n`);
      };
      for (const [index, { lang = "", text }] of blocks.entries()) {
        const [kind, ...words] = lang.split(" ");
        if (kind === "console") {
          for (const session of text.split(/^\$ /m).slice(1)) {
            const [command, ...printed] = session.trimEnd().split("\n");
            assertPrints(command, printed, folder);
          }
        } else if (kind === "output") {
          const [language, name = `example${languageNamed(language).extensions[0]}`] =
            blocks[index - 1].lang.split(" ");
          write(name, blocks[index - 1].text);
          assertPrints(["transpile run", name, ...words].join(" "), text.split("\n"), folder);
        } else if (words.length > 0) write(words[0], text);
      }
    });
  }

  test(`${page} has no broken link, and no block of an unknown kind`, () => {
    assert.equal(
      blocks.filter(({ lang }) => !lang).map(({ text }) => text),
      [],
    );
    const anchorOf = ({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
    for (const { href } of tokensOf(page).filter(({ href }) => href && !/^https?:/.test(href))) {
      const [path, anchor] = href.split("#");
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(ROOT, target)), href);
      if (anchor)
        assert.ok(
          tokensOf(target).some((token) => token.type === "heading" && anchorOf(token) === anchor),
          href,
        );
    }
  });
}

test("the examples within a line print what they say", () => {
  const examples = LANGUAGES.flatMap(({ name }) => {
    const text = readFileSync(join(ROOT, `docs/${name}.md`), "utf8").replaceAll("\\|", "|");
    return Array.from(text.matchAll(/`([^`\n]+)` prints `([^`\n]+)`/g), ([, source, printed]) => [
      name,
      source,
      printed,
    ]);
  });
  assert.ok(examples.length > 10);
  for (const [lang, source, printed] of examples)
    assert.is(execute(source, { lang }).stdout, `${printed}\n`, source);
});

test.run();
