import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import peggy from "peggy";
import { quickParsers } from "./peggy/plugin.ts";

const DECLARATION = `import type { ParserOptions, Reading } from "../../src/compiler/syntax/run-grammar.ts";
export function parse(text: string, options: ParserOptions): Reading;
`;

/** Writes a parser for each language's grammar, joined with the rules that all of them share. */
export function generateParsers(): void {
  const read = (name: string): peggy.SourceText => ({
    source: `grammars/${name}`,
    text: readFileSync(`grammars/${name}`, "utf8"),
  });
  mkdirSync("generated/parsers", { recursive: true });
  for (const name of readdirSync("grammars").filter((name) => name !== "common.peggy")) {
    const grammar = [read(name), read("common.peggy")];
    const target = `generated/parsers/${basename(name, ".peggy")}`;
    const allowedStartRules = ["Program", "Entry"];
    try {
      writeFileSync(
        `${target}.js`,
        peggy.generate(grammar, { output: "source", allowedStartRules, plugins: [quickParsers] }),
      );
    } catch (error) {
      throw error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError
        ? new Error(error.format(grammar))
        : error;
    }
    writeFileSync(`${target}.d.ts`, DECLARATION);
  }
}
