import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import peggy from "peggy";

const DECLARATION = `import type { ParserOptions } from "../../src/compiler/syntax/run-grammar.ts";
export function parse(text: string, options: ParserOptions): unknown;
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
        peggy.generate(grammar, { output: "source", format: "es", allowedStartRules }),
      );
    } catch (error) {
      throw error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError
        ? new Error(error.format(grammar))
        : error;
    }
    writeFileSync(`${target}.d.ts`, DECLARATION);
  }
}
