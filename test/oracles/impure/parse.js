import { grammar } from "../../../src/compiler/languages/impure/mistakes.ts";
import { parse } from "../../../src/compiler/syntax/parse.ts";

/** The top-level expressions of a file, with its macros unexpanded. */
export const itemsOfFile = (source) => parse(grammar, source, "Program")[0];
