import { DECIMAL, NAME } from "../../syntax/tokens.ts";
import { count } from "../describing.ts";
import type { Language } from "../language.ts";
import { KEYWORDS, LIBRARY } from "./vocabulary.ts";

export const sout: Language<"sout"> = {
  name: "sout",
  title: "Sout",
  extensions: [".sout", ".x"],
  dialects: [],
  tokens: {
    lineComments: [";", "#"],
    blockComment: ["$", "$"],
    quotes: ['"'],
    stringsSpanLines: true,
    number: `-?${DECIMAL}`,
    keywords: "var put def sout if then else not".split(" "),
    constants: ["true", "false"],
    functionsFollow: ["def"],
    callee: String.raw`(?<=\()${NAME}`,
    operators: "+ - * / % < > <= >= = & |".split(" "),
    separators: [],
    brackets: [
      ["(", ")"],
      ["[", "]"],
      ["{", "}"],
    ],
    indentation: 2,
  },
  keywords: KEYWORDS,
  library: LIBRARY,
  writeCall: (name, operands) => `(${[name, ...operands].join(" ")})`,
  score: (code) =>
    /^\s*\(/.test(code)
      ? 10 * count(code, /\(\s*((def|sout|put|writeFile)\s|var\s+\p{ID_Continue}+\s+[^\s)]|[-+*/<>=%]=?\s)/gu)
      : 0,
  typings: {
    argument: "number | string | boolean | readonly Argument[] | ((...values: Result[]) => Argument | void)",
    result: "any",
  },
};
