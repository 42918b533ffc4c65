import { frontEnd } from "../../../src/compiler/languages/impure/index.ts";

/** The top-level expressions of a file, with its macros unexpanded. */
export const itemsOfFile = (source) => frontEnd.parse(source, "Program").tree;
