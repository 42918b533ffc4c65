import { runGrammar } from "../../syntax/run-grammar.ts";
import type { FrontEnd } from "../language.ts";
import { grammar } from "./mistakes.ts";
import { resolve, type Bindings } from "./resolve.ts";
import { isStep } from "./steps.ts";
import type { Tree } from "./syntax.ts";
import { translate } from "./translate.ts";

export const frontEnd: FrontEnd<Tree, Bindings> = {
  parse: (source, rule) => runGrammar(grammar, source, rule),
  resolve,
  translate,
  isStep,
  // Course test files hold malformed lines on purpose.
  runsPastErrors: true,
};
