import { readFileSync } from "node:fs";
import expected from "../../examples/expected.json" with { type: "json" };
import { LANGUAGES } from "../../src/compiler/languages/index.ts";
import { blankProgram, type LanguageEntry, type LanguageName } from "../../src/tools/playground/program.ts";

const EXAMPLES: Record<string, { args?: string[]; input?: string; prints: string }> = expected;

/** Each language with its examples, in the order of examples/expected.json. */
export function readCatalogue(): LanguageEntry[] {
  return LANGUAGES.map(({ name, title, extensions, dialects }) => {
    const language = name as LanguageName;
    const examples = Object.entries(EXAMPLES)
      .filter(([path]) => path.startsWith(`${name}/`))
      .map(([path, { args = [], input = "" }]) => {
        const source = readFileSync(`examples/${path}`, "utf8").replaceAll("\r\n", "\n");
        const program = { ...blankProgram(language), source, arguments: args.join(" "), input };
        return { name: path.slice(name.length + 1), program };
      });
    const others = dialects.slice(1).map(({ name }) => name);
    return { name: language, title, extension: extensions[0]!, dialects: others, examples };
  });
}
