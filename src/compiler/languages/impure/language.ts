import { NAME_BEFORE_BRACKET } from "../../syntax/tokens.ts";
import { callInBrackets, count } from "../describing.ts";
import type { Language } from "../language.ts";
import { ATTRIBUTES, KEYWORDS, LIBRARY } from "./vocabulary.ts";

const DIGITS = "[0-9]+(?:_[0-9]+)*";
const DECIMAL = String.raw`(?:${DIGITS}(?:\.(?!\.)(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][-+]?[0-9]+)?`;

const MARK =
  /\b(lambda|macro|print[nf]?|import|call_cc)\s*\(|^[ \t]*\p{ID_Continue}+(\([^()\n]*\))?[ \t]*=[^=]|\b(if|while)\s[^\n]*:/gmu;

export const impure: Language<"impure"> = {
  name: "impure",
  title: "impure",
  extensions: [".pure", ".impure", ".pue"],
  dialects: [],
  takes: "input",
  tokens: {
    lineComments: ["#"],
    blockComment: ["/*", "*/"],
    quotes: ['"', "'"],
    number: `0[xX][0-9a-fA-F]+|0[oO][0-7]+|0[bB][01]+|${DECIMAL}`,
    keywords: "if while lambda var class try catch finally raise const macro is in".split(" "),
    constants: ["None", "True", "False"],
    callee: NAME_BEFORE_BRACKET,
    operators:
      "+ - * / // % ** << >> & | ^ ~ ! !! && || < <= > >= == != = += -= *= /= //= %= <<= >>= ++ -- ..".split(
        " ",
      ),
    separators: [",", ";", ":", "."],
    brackets: [
      ["(", ")"],
      ["[", "]"],
      ["{", "}"],
    ],
    indentation: 4,
  },
  keywords: KEYWORDS,
  library: LIBRARY,
  attributes: ATTRIBUTES,
  writeCall: callInBrackets,
  score: (code) => count(code, MARK),
  continuation: /^\s*(:|(catch|finally)(?!\p{ID_Continue}))/u,
  typings: {
    argument:
      "number | bigint | string | boolean | null | readonly Argument[] | ReadonlyMap<Argument, Argument> | ((...values: Result[]) => Argument | void)",
    result: "any",
  },
};
