// The extension's grammars, run by the engine that VS Code uses.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "uvu";
import * as assert from "uvu/assert";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { textMateGrammar } from "../scripts/vscode/textmate.ts";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { HIGHLIGHTS } from "./support/highlights.js";

const SCOPES = {
  keyword: /^keyword\.control/,
  comment: /^comment/,
  string: /^string/,
  number: /^constant\.numeric/,
  atom: /^(constant\.language|variable\.parameter)/,
  function: /^entity\.name\.function/,
};

const engine = readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm"));

for (const language of LANGUAGES) {
  test(`${language.name} is highlighted`, async () => {
    await oniguruma.loadWASM(engine);
    const raw = textMateGrammar(language);
    const registry = new textmate.Registry({
      onigLib: Promise.resolve(oniguruma),
      loadGrammar: async () => raw,
    });
    const grammar = await registry.loadGrammar(raw.scopeName);
    const [source, expected] = HIGHLIGHTS[language.name];
    let state = textmate.INITIAL;
    const tokens = source.split("\n").flatMap((line) => {
      const result = grammar.tokenizeLine(line, state);
      state = result.ruleStack;
      return result.tokens.map(({ startIndex, endIndex, scopes }) => [
        line.slice(startIndex, endIndex),
        scopes.at(-1),
      ]);
    });
    for (const [kind, scope] of Object.entries(SCOPES)) {
      const found = tokens.filter((token) => scope.test(token[1])).map(([text]) => text);
      assert.is(
        found.join("").replaceAll(" ", ""),
        (expected[kind] ?? []).join("").replaceAll(" ", ""),
        kind,
      );
    }
  });
}

test.run();
