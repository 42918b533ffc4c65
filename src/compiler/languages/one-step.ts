// Lets a language that only translates stand where a front end is wanted.
import type { Source } from "../source/source.ts";
import type { Context, FrontEnd, Session } from "./language.ts";
import type { Program } from "../core/ir.ts";

export function inOneStep(
  translate: (source: Source, context: Context) => Program,
  startSession: () => Session,
): FrontEnd<Source, Session | undefined> {
  return {
    parse: (source) => ({ source, tree: source, comments: [], errors: [], breaks: [], isUnfinished: false }),
    resolve: (_, { role }, earlier) => (role === "program" ? undefined : (earlier ?? startSession())),
    translate: (source, session, context) =>
      session ? session.translate(source, context) : translate(source, context),
  };
}
