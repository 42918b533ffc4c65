import { describeKeywords } from "../../names/library.ts";
import { NAME_BEFORE_BRACKET } from "../../syntax/tokens.ts";
import { callInBrackets } from "../describing.ts";
import type { Language } from "../language.ts";

const keywords = describeKeywords({
  Alg: ["Alg name; arg a, b; ... end;", "The main function. Its result is the variable with its name"],
  Sub: ["Sub name; arg a, b; ... end;", "Any other function. Its result is the variable with its name"],
  arg: ["arg a, b;", "A function's parameters. With none, write `arg;`"],
  "if then else": ["if test then ... else ... end;", "Any value but 0 passes the test. `else` is optional"],
  end: ["end;", "Closes an `if` or a function"],
});

export const dude: Language<"dude"> = {
  name: "dude",
  title: "dude",
  extensions: [".dude"],
  dialects: [],
  takes: "arguments",
  tokens: {
    lineComments: ["//"],
    number: "[0-9]+",
    keywords: [...keywords.keys()],
    functionsFollow: ["Alg", "Sub"],
    callee: NAME_BEFORE_BRACKET,
    operators: [..."<=+-*/:%"],
    separators: [",", ";"],
    brackets: [["(", ")"]],
    blocks: { opening: ["arg", "if", "else"], closing: ["else", "end"] },
    indentation: 4,
  },
  keywords,
  library: new Map(),
  writeCall: callInBrackets,
  score: (code) => (/^\s*(Alg|Sub)\s+\p{ID_Start}/iu.test(code) ? Infinity : 0),
  typings: { argument: "number | bigint", result: "number | bigint" },
};
