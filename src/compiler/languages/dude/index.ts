import type { Language } from "../language.ts";
import { translateProgram } from "./program.ts";
import { DudeSession } from "./session.ts";

export const dude: Language = {
  name: "dude",
  title: "dude",
  extensions: [".dude"],
  dialects: [],
  recognises: (code) => /^\s*(Alg|Sub)\s+\p{ID_Start}/iu.test(code),
  translate: translateProgram,
  startSession: () => new DudeSession(),
  typings: { argument: "number | bigint", result: "number | bigint" },
};
